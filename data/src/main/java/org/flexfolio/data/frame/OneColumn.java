package org.flexfolio.data.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;
import org.flexfolio.data.table.Table;

/** Splits lines that a spreadsheet put whole into its first column, because it expected another separator. */
record OneColumn(Table table, char separator) implements Table {

    static List<Table> split(List<Table> tables) {
        List<Table> split = new ArrayList<>();
        for (Table table : tables) {
            split.add(new OneColumn(table, ';'));
            split.add(new OneColumn(table, ','));
        }
        return split;
    }

    @Override
    public Format format() {
        return separator == ',' ? Format.COMMA_SEPARATED : Format.TEXT;
    }

    @Override
    public String description() {
        return "whole lines in the first column";
    }

    @Override
    public Rows open() throws IOException {
        return new ChangedRows(table.open(), this::split);
    }

    private Row split(Row whole) {
        if (whole.filled() != 1) {
            return whole;
        }
        String line = whole.text(0);
        Row row = Row.of(whole.line(), List.of());
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                row.append(cell.toString().strip(), false);
                cell.setLength(0);
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(i));
            }
        }
        return row;
    }
}
