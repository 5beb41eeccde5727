package org.flexfolio.dsl.ide.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Binary;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.ide.completion.Completion;
import org.flexfolio.dsl.ide.completion.Examples;
import org.flexfolio.dsl.ide.structure.Section;
import org.flexfolio.dsl.ide.text.Lines;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;

/** Finds the fixes for a file's problems. */
public final class QuickFixes {
    private static final int MOST_PER_PROBLEM = 12;
    private static final int LONGEST_IN_TITLE = 60;

    private final SourceFile file;
    private final DataFiles data;
    private final Diagnostic found;
    private final Lines lines;
    private final Examples examples;
    private final List<QuickFix> fixes = new ArrayList<>();

    private QuickFixes(SourceFile file, DataFiles data, Diagnostic found, Lines lines, Examples examples) {
        this.file = file;
        this.data = data;
        this.found = found;
        this.lines = lines;
        this.examples = examples;
    }

    public static List<QuickFix> within(Analysis analysis, int offset, int length, DataFiles data) {
        SourceFile file = analysis.file();
        Lines lines = new Lines(file.text());
        Examples examples = new Examples(file, analysis.asWritten());
        return analysis.diagnostics().stream()
                .filter(found -> found.place().file().equals(file.path())
                        && found.place().offset() <= offset + length
                        && offset <= found.place().offset() + found.place().length())
                .flatMap(found -> new QuickFixes(file, data, found, lines, examples)
                        .fixes().stream().limit(MOST_PER_PROBLEM))
                .toList();
    }

    private List<QuickFix> fixes() {
        EObject element = found.place().element();
        boolean missing = found.is(Code.MISSING_PROPERTY) || found.is(Code.INCOMPLETE_MARKET);
        if (missing && element instanceof Block block) {
            addMissing(block);
        } else if (found.is(Code.NO_MARKET) && element instanceof Scenario scenario) {
            Declarations.at(scenario)
                    .ownMarkets()
                    .forEach(market -> addSettings(scenario, List.of("markets = [" + market.getName() + "]")));
        } else if (found.is(Code.UNBALANCED_BRACE)) {
            balanceBraces();
        } else if (found.is(Code.MISSING_UNIT) && found.suggestions().isEmpty()) {
            addUnitToOperand(element);
        } else if (found.is(Code.MISSING_UNIT)) {
            found.suggestions().forEach(text -> replace(found.place(), examples.inCurrency(text)));
        } else if (found.suggestions().isEmpty()) {
            new FileFixes(file, data).of(found).forEach(fix -> add(fix.title(), List.of(fix.edit())));
        } else {
            found.suggestions().forEach(text -> replace(found.place(), text));
        }
        return fixes;
    }

    private void addMissing(Block block) {
        List<String> settings = found.suggestions().stream()
                .flatMap(name -> BlockKind.of(block).property(name).stream())
                .map(property -> property.name() + " = " + examples.of(property, Optional.of(block)))
                .toList();
        if (!settings.isEmpty()) {
            addSettings(block, settings);
        } else if (block instanceof Scenario) {
            int afterName = Location.of(Places.ofName(block)).end();
            for (Portfolio portfolio : Declarations.at(block).topBlocks(Portfolio.class)) {
                String clause = "for " + portfolio.getName();
                add("Add '" + clause + "'", List.of(new TextEdit(afterName, 0, " " + clause)));
            }
        }
    }

    private void addSettings(Block block, List<String> settings) {
        Place place = Places.of(block);
        List<Section> around =
                Section.around(Section.of(file.syntax().layout(), file.text()), place.offset() + place.length() - 1);
        if (!around.isEmpty()) {
            add(
                    "Add '" + String.join("; ", settings) + "'",
                    List.of(appended(around.get(around.size() - 1), settings)));
        }
    }

    /** The settings go after the block's last statement, on one line or on several as the block has it. */
    private TextEdit appended(Section block, List<String> settings) {
        List<Section> children = block.children();
        int brace = block.bodyEnd();
        String outer = lines.indentation(block.statement().offset());
        int last = children.isEmpty()
                ? block.bodyStart()
                : children.get(children.size() - 1).end();
        if (!children.isEmpty() && !lines.beginsLine(brace)) {
            return new TextEdit(last, 0, "; " + String.join("; ", settings));
        }
        boolean ownLine = !children.isEmpty()
                && lines.beginsLine(children.get(0).statement().offset());
        String inner = ownLine ? lines.indentation(children.get(0).statement().offset()) : outer + "  ";
        String added = settings.stream()
                .map(setting -> lines.lineBreak() + inner + setting)
                .collect(Collectors.joining());
        if (lines.beginsLine(brace)) {
            return new TextEdit(lines.end(lines.lineOf(brace) - 1), 0, added);
        }
        int start = file.text().substring(0, brace).stripTrailing().length();
        return new TextEdit(start, brace - start, added + lines.lineBreak() + outer);
    }

    private void balanceBraces() {
        Place place = found.place();
        if (Places.text(place).equals("}")) {
            add("Remove this '}'", List.of(new TextEdit(place.offset(), place.length(), "")));
            return;
        }
        Map<Integer, String> braces = new TreeMap<>();
        Section.of(file.syntax().layout(), file.text()).forEach(section -> close(section, braces));
        add(
                "Add the missing '}'",
                braces.entrySet().stream()
                        .map(brace -> new TextEdit(brace.getKey(), 0, brace.getValue()))
                        .toList());
    }

    private void close(Section section, Map<Integer, String> braces) {
        section.children().forEach(child -> close(child, braces));
        if (section.isBlock() && !section.isClosed()) {
            int at = Math.min(lines.end(lines.lineOf(section.end())), section.bodyEnd());
            braces.merge(
                    at,
                    lines.lineBreak() + lines.indentation(section.statement().offset()) + "}",
                    String::concat);
        }
    }

    /** In {@code Bess.charge <= 1} the fault is the whole comparison's, and completion knows the units that fit. */
    private void addUnitToOperand(EObject element) {
        if (element instanceof Binary binary && binary.getRight() instanceof Quantity bare && bare.getUnit() == null) {
            int end = Location.of(Places.of(bare, FolioPackage.Literals.QUANTITY__NUMBER))
                    .end();
            for (String unit : Completion.unitsDue(file, end, data)) {
                add("Change to '" + bare.getNumber() + " " + unit + "'", List.of(new TextEdit(end, 0, " " + unit)));
            }
        }
    }

    private void replace(Place place, String text) {
        String shown =
                text.length() <= LONGEST_IN_TITLE ? text : "..." + text.substring(text.length() - LONGEST_IN_TITLE);
        add(
                "Change to '" + shown.replaceAll("\\s+", " ") + "'",
                List.of(new TextEdit(place.offset(), place.length(), text)));
    }

    private void add(String title, List<TextEdit> edits) {
        fixes.add(new QuickFix(title, Problems.own(found, file), edits));
    }
}
