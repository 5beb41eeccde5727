package org.flexfolio.runtime.launch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.input.Usage;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.flexfolio.runtime.Study;

/** The {@code --set} options of a standalone simulation, which has no language and so replaces numbers only. */
final class Overrides {
    private static final Pattern SET =
            Pattern.compile("\\s*([^=\\s]+)\\s*=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(\\S*)\\s*");
    private static final Unit PLAIN = new Unit("", 1, Dimension.NONE);

    private final Map<String, Map<String, Usage.Quantity>> numbers = new HashMap<>();
    private final Map<String, Map<String, Double>> replacements = new HashMap<>();
    private final Set<String> choices = new LinkedHashSet<>();
    private Optional<String> mistake = Optional.empty();

    /**
     * Builds each study, if there is anything to set, to learn which numbers it has. One that breaks half-way has not
     * asked for them all, so that is repeated while the numbers set so far lead to further ones.
     */
    Overrides(List<String> sets, List<Study> studies, Function<Study, Inputs> inputs) {
        int known = -1;
        while (!sets.isEmpty() && count() > known) {
            known = count();
            studies.forEach(study -> survey(study, inputs));
            replacements.clear();
            List<String> mistakes = new ArrayList<>();
            sets.forEach(set -> apply(set).ifPresent(what -> mistakes.add("--set " + set + ": " + what)));
            mistake = mistakes.stream()
                    .findFirst()
                    .map(what -> what + "\n  hint: "
                            + (choices.isEmpty()
                                    ? "this model has no number to set"
                                    : "these can be set:\n    " + String.join("\n    ", choices)));
        }
    }

    private int count() {
        return numbers.values().stream().mapToInt(Map::size).sum();
    }

    /** What makes this a wrong call. */
    Optional<String> mistake() {
        return mistake;
    }

    /** By the numbers' full names, in base units. */
    Map<String, Double> of(Study study) {
        return replacements.getOrDefault(study.name(), Map.of());
    }

    private void survey(Study study, Function<Study, Inputs> inputs) {
        Optional<Inputs> asked = Optional.empty();
        try {
            asked = Optional.of(inputs.apply(study).with(of(study)));
            study.scenario(asked.get());
        } catch (RuntimeException broken) {
            // Unless a number that it got as far as asking for mends it, its run meets the same fault and reports it.
        }
        Map<String, Usage.Quantity> found =
                asked.map(each -> each.usage().numbers()).orElse(Map.of());
        numbers.computeIfAbsent(study.name(), first -> new LinkedHashMap<>()).putAll(found);
        found.forEach(
                (name, number) -> choices.add(name + (number.unit().equals("1") ? "" : " [" + number.unit() + "]")));
    }

    private Optional<String> apply(String set) {
        Matcher parts = SET.matcher(set);
        if (!parts.matches()) {
            return Optional.of("write a name, a number and its unit, as in \"Bess.capacity=4 MWh\"");
        }
        String name = parts.group(1);
        Optional<Unit> unit = parts.group(3).isEmpty() ? Optional.of(PLAIN) : Unit.parse(parts.group(3));
        if (unit.isEmpty()) {
            return Optional.of(parts.group(3) + " is not a unit");
        }
        double value = unit.get().toBase(Double.parseDouble(parts.group(2)));
        if (!Double.isFinite(value)) {
            return Optional.of("the number is too large");
        }
        boolean known = false;
        for (Map.Entry<String, Map<String, Usage.Quantity>> study : numbers.entrySet()) {
            List<Map.Entry<String, Usage.Quantity>> meant = meant(name, study.getValue());
            if (meant.size() > 1) {
                return Optional.of(name + " may be "
                        + String.join(
                                " or ", meant.stream().map(Map.Entry::getKey).toList()));
            }
            for (Map.Entry<String, Usage.Quantity> target : meant) {
                String due = target.getValue().unit();
                if (!fits(unit.get().dimension(), due)) {
                    return Optional.of(target.getKey()
                            + (due.equals("1")
                                    ? " is a plain number or a share in %"
                                    : " needs a unit such as " + due));
                }
                replacements
                        .computeIfAbsent(study.getKey(), first -> new HashMap<>())
                        .put(target.getKey(), value);
                known = true;
            }
        }
        return known ? Optional.empty() : Optional.of("there is no number " + name);
    }

    /** A whole name wins over the end of a longer one. */
    private static List<Map.Entry<String, Usage.Quantity>> meant(String name, Map<String, Usage.Quantity> numbers) {
        boolean whole = numbers.containsKey(name);
        return numbers.entrySet().stream()
                .filter(number ->
                        whole ? number.getKey().equals(name) : number.getKey().endsWith("." + name))
                .toList();
    }

    private static boolean fits(Dimension given, String due) {
        return due.equals("1")
                ? given.isNone()
                : Unit.parse(due).map(unit -> unit.dimension().equals(given)).orElse(due.equals(given.symbol()));
    }
}
