package org.flexfolio.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;

/** The expression that tells a run where each block, setting and rule is written, and which are computed from others. */
final class SourceTable {
    /** A place takes 8 of a method's 65,535 bytes. What comes later is reported at the scenario. */
    private static final int MOST_PLACES = 6000;

    private static final int MOST_TIES = 500;
    private static final int LONGEST_QUOTE = 200;

    /** A setting or a rule, with all that it is made of. */
    private record Formula(String label, List<Term> terms) {}

    private final FileNames files;
    private final Map<String, List<String>> byFile = new LinkedHashMap<>();
    private final Map<Slot, String> keys = new HashMap<>();
    private final List<Formula> formulas = new ArrayList<>();
    private int places;

    private SourceTable(FileNames files) {
        this.files = files;
    }

    static String of(ResolvedScenario scenario, FileNames files) {
        SourceTable table = new SourceTable(files);
        if (scenario.settings().statement("window").isPresent()) {
            table.add("window", scenario.settings().place("window"), "");
        }
        for (int r = 0; r < scenario.rules().size(); r++) {
            Rule rule = scenario.rules().get(r);
            boolean isFraction = rule.left().dimension().isNone();
            table.add(
                    "require " + r,
                    rule.place(),
                    isFraction ? "%" : rule.left().dimension().symbol());
            table.formulas.add(new Formula(
                    "the require on line " + rule.place().origin().line(), List.of(rule.left(), rule.right())));
        }
        scenario.markets().forEach(market -> table.settings(market.name(), market));
        scenario.portfolio().ifPresent(portfolio -> portfolio.children().forEach(child -> table.member("", child)));
        StringBuilder java = new StringBuilder("Sources.NONE");
        table.byFile.forEach((file, entries) -> java.append("\n        .in(")
                .append(JavaText.string(file))
                .append(",\n                ")
                .append(String.join(",\n                ", entries))
                .append(')'));
        List<String> ties = table.formulas.stream()
                .flatMap(table::ties)
                .distinct()
                .limit(MOST_TIES)
                .map(JavaText::string)
                .toList();
        if (!ties.isEmpty()) {
            java.append("\n        .tied(")
                    .append(String.join(",\n                ", ties))
                    .append(')');
        }
        return java.toString();
    }

    private Stream<String> ties(Formula formula) {
        return Terms.within(formula.terms()).stream()
                .flatMap(term -> term.form() instanceof Form.Named named
                        ? Stream.ofNullable(keys.get(named.slot()))
                        : Stream.empty())
                .map(key -> key + "|" + formula.label());
    }

    private void member(String above, Instance member) {
        String path = above + member.name();
        add(path, Places.ofName(member.block()), "");
        settings(path, member);
        member.part().ifPresent(part -> settings(path, part));
        member.children().forEach(child -> member(path + ".", child));
    }

    /** Money never limits a schedule. */
    private void settings(String path, Instance block) {
        block.stated().stream()
                .filter(property -> block.terms(property).stream()
                        .allMatch(term -> term.dimension().currencies().isEmpty()))
                .forEach(property -> setting(path + "." + property.name(), block, property));
    }

    private void setting(String key, Instance block, Property property) {
        add(key, block.ownPlace(property.name()), "");
        Slot slot = block.slot(property.name());
        keys.put(slot, key);
        List<Term> terms = block.terms(property).stream()
                .map(term -> term.form() instanceof Form.Named own && own.slot().equals(slot) ? own.term() : term)
                .toList();
        formulas.add(new Formula(slot.label(), terms));
    }

    private void add(String key, Place place, String unit) {
        if (places++ < MOST_PLACES) {
            Origin at = place.origin();
            String line = at.sourceLine().length() > LONGEST_QUOTE ? "" : at.sourceLine();
            byFile.computeIfAbsent(files.model(place), file -> new ArrayList<>())
                    .add(JavaText.string(
                            key + "|" + at.line() + "|" + at.column() + "|" + at.length() + "|" + unit + "|" + line));
        }
    }
}
