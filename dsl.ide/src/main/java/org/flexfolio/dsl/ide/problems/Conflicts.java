package org.flexfolio.dsl.ide.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;

/** The settings and rules that left a run without a schedule. They are faults of the model until its text changes. */
public final class Conflicts {
    private static final Pattern HEADING =
            Pattern.compile("(.+?\\.folio):(\\d{1,9}):(\\d{1,9}): error\\[(infeasible|conflict)]: (.*)");
    private static final Pattern CARET = Pattern.compile(" +\\| +(\\^+)");
    private static final String HINT = "  hint: ";

    /** A fault is followed by its source line, its caret and its hint, each if it has one. */
    private static final int MOST_FURTHER_LINES = 3;

    private record Mark(String file, int line, int column, int length, String code, String message, String hint) {}

    private final Map<Path, String> texts;
    private final List<Mark> marks;

    private Conflicts(Map<Path, String> texts, List<Mark> marks) {
        this.texts = texts;
        this.marks = marks;
    }

    /** None yet, of a model that is about to be run. */
    public static Conflicts before(Analysis analysis) {
        return new Conflicts(texts(analysis), List.of());
    }

    private static Map<Path, String> texts(Analysis analysis) {
        Map<Path, String> texts = new HashMap<>();
        analysis.file().visible().forEach(file -> texts.put(file.path(), file.text()));
        return texts;
    }

    /** Those in the output of that run, which was started in the model's folder. */
    public Conflicts printed(List<String> lines) {
        List<Mark> found = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Matcher heading = HEADING.matcher(lines.get(at));
            if (heading.matches()) {
                List<String> further = lines.stream()
                        .skip(at + 1L)
                        .limit(MOST_FURTHER_LINES)
                        .takeWhile(line -> !HEADING.matcher(line).matches())
                        .toList();
                found.add(mark(heading, further));
            }
        }
        return new Conflicts(texts, found);
    }

    private static Mark mark(Matcher heading, List<String> further) {
        int length = further.stream()
                .map(CARET::matcher)
                .filter(Matcher::matches)
                .mapToInt(caret -> caret.group(1).length())
                .findFirst()
                .orElse(1);
        String hint = further.stream()
                .filter(line -> line.startsWith(HINT))
                .map(line -> line.substring(HINT.length()))
                .findFirst()
                .orElse("");
        return new Mark(
                heading.group(1),
                Integer.parseInt(heading.group(2)),
                Integer.parseInt(heading.group(3)),
                length,
                heading.group(4),
                heading.group(5),
                hint);
    }

    /** The analysis with these among its faults, unless the model or an import has changed since the run. */
    public Analysis addedTo(Analysis analysis) {
        if (marks.isEmpty() || !texts.equals(texts(analysis))) {
            return analysis;
        }
        Stream<Diagnostic> found = marks.stream().flatMap(mark -> diagnostic(mark, analysis.file()).stream());
        return new Analysis(
                analysis.file(),
                Stream.concat(analysis.diagnostics().stream(), found).toList(),
                analysis.scenarios(),
                analysis.inScenario(),
                analysis.asWritten());
    }

    private static Optional<Diagnostic> diagnostic(Mark mark, SourceFile model) {
        Path named = model.path().resolveSibling(mark.file()).normalize();
        return model.visible().stream()
                .filter(file -> file.path().equals(named))
                .findFirst()
                .map(file -> place(mark, file))
                .map(place -> new Diagnostic(
                        Fault.error(mark.code(), place.origin(), mark.message(), mark.hint()), place, List.of()));
    }

    private static Place place(Mark mark, SourceFile file) {
        String text = file.text();
        int lineStart = 0;
        Matcher lineEnd = Pattern.compile("\r\n?|\n").matcher(text);
        for (int line = 1; line < mark.line() && lineEnd.find(); line++) {
            lineStart = lineEnd.end();
        }
        int offset = Math.max(0, Math.min(lineStart + mark.column() - 1, text.length() - 1));
        EObject element = NodeModelUtils.findActualSemanticObjectFor(NodeModelUtils.findLeafNodeAtOffset(
                NodeModelUtils.getNode(file.model()).getRootNode(), offset));
        return file.place(
                offset, Math.min(mark.length(), text.length() - offset), element == null ? file.model() : element);
    }
}
