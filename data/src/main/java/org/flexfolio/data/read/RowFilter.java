package org.flexfolio.data.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.Row;

/** The rows that {@code where} and the publisher's layout keep. */
final class RowFilter {
    static final RowFilter ALL = new RowFilter(List.of());
    private static final int MOST_LISTED = 25;

    /** The parts are the folded text between the stars. */
    private record Condition(int column, String wanted, List<String> parts, double number) {

        static Condition of(int column, String wanted) {
            List<String> parts = List.of(Words.folded(wanted).split("\\*", -1));
            return new Condition(column, wanted, parts, Numbers.parse(wanted, '.'));
        }

        boolean holds(Row row) {
            // A spreadsheet may have saved 1 as 1.0; long codes differ in digits that a double does not hold.
            if (Math.abs(number) < 1e9
                    && (Numbers.parse(row, column, '.') == number || Numbers.parse(row, column, ',') == number)) {
                return true;
            }
            String cell = Words.folded(row.text(column));
            if (parts.size() == 1 || !cell.startsWith(parts.get(0))) {
                return cell.equals(parts.get(0));
            }
            int at = parts.get(0).length();
            for (String part : parts.subList(1, parts.size() - 1)) {
                int found = cell.indexOf(part, at);
                if (found < 0) {
                    return false;
                }
                at = found + part.length();
            }
            return cell.substring(at).endsWith(parts.get(parts.size() - 1));
        }
    }

    private final List<Condition> conditions;

    private RowFilter(List<Condition> conditions) {
        this.conditions = conditions;
    }

    static RowFilter of(Optional<String> where, List<String> headings, Origin atHeadings) {
        List<Condition> conditions = new ArrayList<>();
        if (where.isPresent()) {
            for (String condition : where.get().split(";", -1)) {
                conditions.add(parse(condition, headings, atHeadings));
            }
        }
        return new RowFilter(conditions);
    }

    static RowFilter of(Job job) {
        RowFilter filter = of(job.options().where(), job.head().headings(), job.atHeadings());
        for (Map.Entry<String, String> kept : job.layout().rowsToKeep().entrySet()) {
            int column = job.head().column(kept.getKey());
            if (column >= 0 && !filter.uses(column)) {
                filter.conditions.add(Condition.of(column, kept.getValue()));
                job.remarks().note("only the rows with " + kept.getKey() + " " + kept.getValue() + " are read");
            }
        }
        return filter;
    }

    private static Condition parse(String condition, List<String> headings, Origin atHeadings) {
        int equals = condition.indexOf('=');
        if (equals < 0) {
            throw DataCode.BAD_ARGUMENT.error(
                    atHeadings,
                    Words.quoted(condition) + " is no condition on a column",
                    "write where = \"REGIONID=NSW1\"; * matches anything, and ; joins conditions");
        }
        String name = condition.substring(0, equals).strip();
        List<Integer> found = Headings.matching(name, headings, Headings.all(headings));
        if (found.size() != 1) {
            throw DataCode.WHICH_ROWS.error(
                    atHeadings,
                    Words.quoted(name) + " in where matches " + (found.isEmpty() ? "no column" : "several columns"),
                    "take one of " + Headings.listed(headings, found.isEmpty() ? Headings.all(headings) : found));
        }
        return Condition.of(found.get(0), condition.substring(equals + 1).strip());
    }

    boolean uses(int column) {
        for (Condition condition : conditions) {
            if (condition.column() == column) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return conditions.isEmpty();
    }

    boolean keeps(Row row) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).holds(row)) {
                return false;
            }
        }
        return true;
    }

    FaultException keptNothing(Job job) throws IOException {
        List<String> asked = new ArrayList<>();
        List<String> present = new ArrayList<>();
        for (Condition condition : conditions) {
            asked.add(job.heading(condition.column()) + "=" + condition.wanted());
            present.add(job.heading(condition.column()) + " holds " + ALL.values(job, condition.column()));
        }
        return DataCode.WHICH_ROWS.error(
                job.atHeadings(),
                "no row has " + String.join(" and ", asked),
                "change where = \"...\": " + String.join("; ", present));
    }

    /** The first different cells of a column among the rows that are kept. */
    String values(Job job, int column) throws IOException {
        Set<String> values = new LinkedHashSet<>();
        try (Body body = new Body(job, this, -1)) {
            while (values.size() < MOST_LISTED && body.next()) {
                values.add(Words.quoted(body.row().text(column)));
            }
        }
        return String.join(", ", values) + (values.size() < MOST_LISTED ? "" : ", ...");
    }
}
