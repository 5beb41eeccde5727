package org.flexfolio.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.source.Places;

/** The expression that tells a run where each block, setting and rule is written. */
final class SourceTable {
    /** A place takes 8 of a method's 65,535 bytes. What comes later is reported at the scenario. */
    private static final int MOST_PLACES = 6000;

    private static final int LONGEST_QUOTE = 200;

    private final FileNames files;
    private final Map<String, List<String>> byFile = new LinkedHashMap<>();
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
        }
        scenario.markets().forEach(market -> table.settings(market.name(), market));
        scenario.portfolio().ifPresent(portfolio -> portfolio.children().forEach(child -> table.member("", child)));
        StringBuilder java = new StringBuilder("Sources.NONE");
        table.byFile.forEach((file, entries) -> java.append("\n        .in(")
                .append(JavaText.string(file))
                .append(",\n                ")
                .append(String.join(",\n                ", entries))
                .append(')'));
        return java.toString();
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
                .forEach(property -> add(path + "." + property.name(), block.place(property.name()), ""));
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
