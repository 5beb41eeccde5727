package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ide.problems.Problem;
import org.flexfolio.dsl.ide.problems.Problems;
import org.flexfolio.dsl.ide.problems.QuickFix;

/**
 * What validating a model found. Fixes are worked out at once, because Eclipse asks for them on the UI thread.
 *
 * @param text what all offsets refer to
 * @param stamp the open document's, or -1
 */
public record Findings(String text, long stamp, List<Problem> problems, List<QuickFix> fixes, Set<Path> dependencies) {
    /** More than anyone reads, and as many as the editor shows without slowing down. */
    private static final int MOST_PROBLEMS = 500;

    private static final int MOST_WITH_FIXES = 100;

    static Findings of(Path file, long stamp) {
        Workspace services = Language.current();
        String text = services.text(file).orElse("");
        List<Problem> all = Language.analyse(
                file,
                analysis -> Problems.of(RunFaults.addedTo(file, analysis)),
                fault -> List.of(Problems.ofWholeFile(fault)));
        List<Problem> problems = all.stream()
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .limit(MOST_PROBLEMS)
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
        int reach = problems.size() > MOST_WITH_FIXES
                ? problems.get(MOST_WITH_FIXES).offset()
                : text.length();
        List<QuickFix> fixes = problems.isEmpty() ? List.of() : services.quickFixes(file, 0, reach);
        return new Findings(text, stamp, problems, fixes, services.dependencies(file));
    }

    /** At least one character wide where the text allows, so that it can be seen. */
    Position range(Problem problem) {
        int start = Math.max(0, Math.min(problem.offset(), text.length() - 1));
        return new Position(start, Math.min(Math.max(1, problem.length()), text.length() - start));
    }

    static String message(Problem problem) {
        String message = problem.hint().isEmpty() ? problem.message() : problem.message() + "; " + problem.hint();
        // A marker's attribute holds 64 kB.
        return message.length() > 4000 ? message.substring(0, 4000) + "..." : message;
    }

    public List<QuickFix> fixesOf(IMarker marker) {
        return fixes.stream()
                .filter(fix -> range(fix.problem()).getOffset() == marker.getAttribute(IMarker.CHAR_START, -1))
                .filter(fix -> message(fix.problem()).equals(marker.getAttribute(IMarker.MESSAGE, "")))
                .toList();
    }
}
