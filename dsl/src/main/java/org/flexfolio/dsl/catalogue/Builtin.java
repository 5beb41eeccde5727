package org.flexfolio.dsl.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.Stamps;

/** The functions of the language. */
public enum Builtin {
    MIN("min(a, b)", "The smallest of two or more values, step by step."),
    MAX("max(a, b)", "The largest of two or more values, step by step."),
    ABS("abs(a)", "The value without its sign."),
    READ("read(\"prices.csv\")", "A series from a data file, or from a list of files joined in time."),
    HOLD("hold([40, 60] EUR/MWh, each = 1 h)", "A list whose values each last a given time, whatever the step."),
    REPLAY("replay(profile, year = 2019)", "One year of a read series, laid over the scenario's dates."),
    TABLE("table(\"units.csv\")", "For `rows`: a file with headings, and a row for each unit."),
    COLUMN(
            "column(\"capacity\")",
            "In a block with `rows`: each row's number under a heading, or a unique part of one."),
    OPTIMISE("optimise(0 MWh, 10 MWh)", "A size between two bounds, chosen for the highest NPV."),
    TOTAL("total(Bess.discharge)", "In a `require`: the sum over time, which makes a power an energy.");

    /**
     * An argument that is given by name.
     *
     * @param words the bare words that it takes, if it is a choice
     */
    public record Parameter(String name, String example, List<String> words, String meaning) {
        Parameter(String name, String example, String meaning) {
            this(name, example, List.of(), meaning);
        }
    }

    private final String example;
    private final String meaning;

    Builtin(String example, String meaning) {
        this.example = example;
        this.meaning = meaning;
    }

    public static Optional<Builtin> named(String word) {
        return Arrays.stream(values())
                .filter(value -> value.word().equals(word))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String example() {
        return example;
    }

    public String meaning() {
        return meaning;
    }

    public boolean takesFile() {
        return this == READ || this == TABLE;
    }

    public List<Parameter> parameters() {
        return switch (this) {
            case READ ->
                List.of(
                        new Parameter("column", "\"PV\"", "The column's heading, or a unique part of it."),
                        new Parameter("unit", "\"kW\"", "The unit of the values, where the file does not say."),
                        new Parameter("timezone", "\"Europe/Amsterdam\"", "The zone, where the file does not say."),
                        new Parameter("stamps", "end", words(Stamps.values()), "Which end of a row its time marks."),
                        new Parameter("where", "\"REGIONID=NSW1\"", "Keeps the rows that match; `*` matches anything."),
                        new Parameter("sheet", "\"Prices\"", "The sheet of a workbook."),
                        new Parameter("date_format", "\"dd/MM/yyyy HH:mm\"", "The pattern of the times."),
                        new Parameter("decimal", "\",\"", "The decimal mark, where the numbers do not show it."),
                        new Parameter("gaps", "hold", words(Gaps.values()), "How to fill a gap inside the period."));
            case TABLE ->
                List.of(
                        new Parameter(
                                "name", "\"id\"", "The column that names the rows; without it they are numbered."),
                        new Parameter("where", "\"zone=North\"", "Keeps the rows that match; `*` matches anything."),
                        new Parameter("sheet", "\"Units\"", "The sheet of a workbook."),
                        new Parameter("decimal", "\",\"", "The decimal mark, where the numbers do not show it."));
            case COLUMN ->
                List.of(new Parameter("unit", "\"kW\"", "The unit of the values, where the heading does not say."));
            case HOLD -> List.of(new Parameter("each", "1 h", "How long each value lasts."));
            case REPLAY ->
                List.of(
                        new Parameter("year", "2019", "The year of the series to take."),
                        new Parameter("align_weekdays", "true", "Shifts the year so that Mondays fall on Mondays."));
            default -> List.of();
        };
    }

    public Optional<Parameter> parameter(String name) {
        return parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }

    private static List<String> words(Enum<?>[] choices) {
        return Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
