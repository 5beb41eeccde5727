package org.flexfolio.data.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;

/** Settles a column's unit. An argument may supply it, but never overrule the file. */
final class UnitChoice {
    private static final Set<String> UNIT_HEADINGS = Set.of(
            "unit",
            "units",
            "uom",
            "unit of measure",
            "unit of measurement",
            "einheit",
            "maßeinheit",
            "masseinheit",
            "eenheid",
            "unite",
            "unita",
            "unidad",
            "enhet",
            "enhed");
    private static final Pattern LIKE_A_UNIT = Pattern.compile("(?i)(?:.*/ ?)?[kmgt]?(?:wh?|varh?|vah)(?: ?/.*)?");
    private static final Pattern THOUSANDS =
            Pattern.compile("(?i)(?:[x×*] ?|\\bin )1[ .,]?000\\b|\\b(?:thousands?|tausend|tsd)\\b");
    private static final Pattern IN_TITLE = Pattern.compile("(?i)\\b(?:in|units?|einheit|eenheid)[ :,=]+([^ ,;]+)");

    private UnitChoice() {}

    static boolean holdsUnits(String foldedHeading) {
        return UNIT_HEADINGS.contains(foldedHeading);
    }

    static boolean holdsCurrency(String foldedHeading) {
        return foldedHeading.equals("currency");
    }

    static Optional<Unit> of(Job job, int column, Row firstRow) {
        String currency = job.head().has("currency") ? firstRow.text(job.head().column("currency")) : "";
        List<String> written = written(job, column, firstRow);
        Optional<Unit> stated = stated(job, column, firstRow).or(() -> priced(written, currency));
        Optional<Unit> given = job.options().unit().flatMap(UnitText::parse);
        doubt(job, column, stated, currency);
        if (given.isEmpty()) {
            return stated;
        }
        if (stated.isEmpty()) {
            return Optional.of(supplied(job, written, given.get()));
        }
        Dimension dimension = stated.get().dimension();

        // A heading "Price (EUR)" leaves open what the money buys.
        boolean completes = dimension.currencies().contains(stated.get().symbol())
                && given.get().symbol().startsWith(stated.get().symbol() + "/");
        if (!areEqual(stated.get(), given.get()) && !completes) {
            throw DataCode.WHICH_UNIT.error(
                    job.atHeadings(),
                    "the unit is given as " + given.get().symbol() + ", but the file has "
                            + Words.quoted(job.heading(column)) + " in "
                            + stated.get().symbol(),
                    "leave the unit out: values are converted from the file's own");
        }
        return given;
    }

    /** The texts that stand where a unit would. */
    private static List<String> written(Job job, int column, Row firstRow) {
        String below = job.head().units().get(column);
        List<String> texts = new ArrayList<>(UnitText.bracketed(job.heading(column) + " " + below));
        texts.add(below);
        texts.add(job.heading(column).substring(job.heading(column).lastIndexOf(' ') + 1));
        texts.add(inColumn(job, column, firstRow));
        return texts;
    }

    private static Optional<Unit> priced(List<String> written, String currency) {
        return currency.isEmpty()
                ? Optional.empty()
                : written.stream()
                        .flatMap(text -> UnitText.withCurrency(text, currency).stream())
                        .findFirst();
    }

    /** Where the file lacks only the currency, the argument gives no more than that. */
    private static Unit supplied(Job job, List<String> written, Unit given) {
        Optional<Unit> price = priced(
                written, given.dimension().currencies().stream().findFirst().orElse(""));
        if (price.isPresent()) {
            job.remarks().note("the file gives the unit, and the argument only its currency");
            return price.get();
        }
        written.stream()
                .filter(text -> LIKE_A_UNIT.matcher(text).matches())
                .findFirst()
                .ifPresent(text -> warn(
                        job,
                        "the file has the unit " + Words.quoted(text)
                                + ", which is not known; its numbers are taken to be in " + given.symbol(),
                        "if they are on another scale, multiply the series to match"));
        return given;
    }

    private static void doubt(Job job, int column, Optional<Unit> stated, String currency) {
        if (THOUSANDS.matcher(job.heading(column)).find()) {
            warn(
                    job,
                    Words.quoted(job.heading(column)) + " seems to count thousands; its numbers are read as they stand",
                    "if it does, multiply the series by 1000");
        }
        if (stated.isPresent()
                && currency.matches("[A-Z]{3}")
                && !stated.get().dimension().currencies().isEmpty()
                && !stated.get().dimension().currencies().contains(currency)) {
            warn(
                    job,
                    "the values are read in " + stated.get().symbol() + ", but the rows name the currency " + currency,
                    "if the rows are right, mend the heading");
        }
    }

    private static void warn(Job job, String message, String hint) {
        job.remarks().warn(DataCode.DOUBTFUL_DATA.warning(job.atHeadings(), message, hint));
    }

    private static Optional<Unit> stated(Job job, int column, Row firstRow) {
        String below = job.head().units().get(column);
        return job.layout()
                .unit(job.head(), column, firstRow)
                .or(() -> inHeadings(job, column))
                .or(() -> UnitText.parse(inColumn(job, column, firstRow)))
                .or(() -> below.isEmpty()
                                && UnitText.bracketed(job.heading(column)).isEmpty()
                        ? inTitle(job)
                        : Optional.empty());
    }

    private static boolean areEqual(Unit one, Unit other) {
        return one.dimension().equals(other.dimension()) && Math.abs(one.factor() / other.factor() - 1) < 1e-9;
    }

    /** The heading and a line of units below it must agree, though the line may give only a price's currency. */
    private static Optional<Unit> inHeadings(Job job, int column) {
        String line = job.head().units().get(column);
        Optional<Unit> below = UnitText.parse(line).or(() -> UnitText.in(line));
        Optional<Unit> above = UnitText.in(job.heading(column));
        if (below.isEmpty()
                || above.isEmpty()
                || below.get().symbol().startsWith(above.get().symbol() + "/")) {
            return below.or(() -> above);
        }
        if (areEqual(above.get(), below.get())
                || above.get().symbol().startsWith(below.get().symbol() + "/")) {
            return above;
        }
        Optional<Unit> given = job.options().unit().flatMap(UnitText::parse);
        return Optional.of(given.filter(unit -> areEqual(unit, above.get()) || areEqual(unit, below.get()))
                .orElseThrow(() -> DataCode.WHICH_UNIT.error(
                        job.atHeadings(),
                        Words.quoted(job.heading(column)) + " has the unit " + Words.quoted(line) + " below it",
                        "say which holds with unit = \"" + above.get().symbol() + "\" or unit = \""
                                + below.get().symbol() + "\"")));
    }

    /** With several columns of units, each belongs to the values on its left. */
    private static String inColumn(Job job, int column, Row firstRow) {
        List<Integer> columns = Headings.all(job.head().headings());
        columns.removeIf(other -> !holdsUnits(job.head().folded(other)));
        if (columns.size() == 1) {
            return firstRow.text(columns.get(0));
        }
        return columns.contains(column + 1) ? firstRow.text(column + 1) : "";
    }

    /** "Prices in EUR/MWh", "Unit: kWh" or "Load [MW]", if the titles name just one. */
    private static Optional<Unit> inTitle(Job job) {
        Set<Unit> units = new HashSet<>();
        for (String title : job.head().titles()) {
            for (Matcher matcher = IN_TITLE.matcher(title); matcher.find(); ) {
                UnitText.in("[" + matcher.group(1) + "]").ifPresent(units::add);
            }
            if (title.matches("[^:=]*[\\])][, ]*")) {
                UnitText.in(title).ifPresent(units::add);
            }
        }
        units.removeIf(unit -> unit.dimension().currencies().contains(unit.symbol()));
        if (units.size() != 1) {
            return Optional.empty();
        }
        job.remarks().note("the unit is taken from the title");
        return units.stream().findFirst();
    }
}
