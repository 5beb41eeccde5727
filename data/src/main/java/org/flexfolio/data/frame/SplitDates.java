package org.flexfolio.data.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;
import org.flexfolio.data.table.Table;

/** Joins separate columns for year, month and day into one date, which takes the year's place. */
record SplitDates(Table table, int year, int month, int day) implements Table {
    private static final Set<String> YEAR = Words.set("year yyyy jahr jaar annee anno ano");
    private static final Set<String> MONTH = Words.set("month mo mm monat maand mois mese mes");
    private static final Set<String> DAY = Words.set("day dy dd tag dag jour giorno dia");

    /** The tables that have such columns. */
    static List<Table> joined(List<Table> tables) throws IOException {
        List<Table> joined = new ArrayList<>();
        for (Table table : tables) {
            for (Row row : table.head(100)) {
                SplitDates split = new SplitDates(table, find(row, YEAR), find(row, MONTH), find(row, DAY));
                if (split.year >= 0 && split.month >= 0 && split.day >= 0) {
                    joined.add(split);
                    break;
                }
            }
        }
        return joined;
    }

    private static int find(Row row, Set<String> names) {
        for (int i = 0; i < row.size(); i++) {
            if (names.contains(Words.folded(row.text(i)))) {
                return i;
            }
        }
        return -1;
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
        return new ChangedRows(table.open(), this::join);
    }

    private Row join(Row split) {
        if (split.isEmpty(year) || split.isEmpty(month) || split.isEmpty(day)) {
            return split;
        }
        Row row = Row.of(split.line(), List.of());
        for (int i = 0; i < split.size(); i++) {
            if (i == year) {
                row.append(split.text(year) + "-" + split.text(month) + "-" + split.text(day), false);
            } else {
                row.append(i == month || i == day ? "" : split.text(i), split.isTyped(i));
            }
        }
        return row;
    }
}
