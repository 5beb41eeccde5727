package org.flexfolio.data.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;
import org.flexfolio.data.table.Table;
import org.flexfolio.data.units.Unit;

/**
 * Takes the unit out of cells such as "12.5 kWh" and "€12.50". A cell with another unit than its column's first keeps
 * it, and is then refused as not a number.
 *
 * @param affixes for each column, the text beside its numbers; or empty
 */
record UnitCells(Table table, List<String> affixes) implements Table {

    static Frame stripped(Frame frame) {
        Head head = frame.head();
        List<String> affixes = new ArrayList<>();
        List<String> units = new ArrayList<>(head.units());
        for (int column = 0; column < units.size(); column++) {
            String affix = frame.time().all().contains(column) ? "" : affix(frame.sample(), column);
            Optional<Unit> unit = affix.isEmpty() ? Optional.empty() : UnitText.in("[" + affix + "]");
            Optional<Unit> stated = unit.isEmpty()
                    ? Optional.empty()
                    : UnitText.in(head.headings().get(column) + " [" + units.get(column) + "]");
            boolean agrees = stated.isEmpty()
                    || stated.equals(unit)
                    || stated.get().symbol().startsWith(unit.orElseThrow().symbol() + "/");
            affixes.add(agrees && (unit.isPresent() || affix.equals("$")) ? affix : "");
            if (unit.isPresent() && stated.isEmpty()) {
                units.set(column, affix);
            }
        }
        if (String.join("", affixes).isEmpty()) {
            return frame;
        }
        UnitCells table = new UnitCells(frame.table(), affixes);
        return new Frame(
                table,
                new Head(head.format(), head.titles(), head.headings(), units),
                frame.above(),
                frame.header(),
                frame.sample().stream().map(table::strip).toList(),
                frame.time(),
                frame.onlyValues());
    }

    private static String affix(List<Row> sample, int column) {
        for (Row row : sample) {
            if (!Numbers.isNoValue(row, column)) {
                return Numbers.isNumber(row, column)
                        ? ""
                        : row.text(column).replaceFirst("^[-+]?([€£$]?) ?[-+]?\\d[\\d.,' ]{0,30}", "$1");
            }
        }
        return "";
    }

    private Row strip(Row row) {
        Row stripped = Row.of(row.line(), List.of());
        for (int column = 0; column < row.size(); column++) {
            String affix = column < affixes.size() ? affixes.get(column) : "";
            String text = row.text(column);
            int at = text.indexOf(affix);
            String rest = at < 0 ? text : (text.substring(0, at) + text.substring(at + affix.length())).strip();
            boolean number = !Double.isNaN(Numbers.parse(rest, '.')) || !Double.isNaN(Numbers.parse(rest, ','));
            stripped.append(number ? rest : text, row.isTyped(column));
        }
        return stripped;
    }

    @Override
    public Format format() {
        return table.format();
    }

    @Override
    public String description() {
        return table.description();
    }

    @Override
    public Rows open() throws IOException {
        return new ChangedRows(table.open(), this::strip);
    }
}
