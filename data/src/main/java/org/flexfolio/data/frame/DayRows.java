package org.flexfolio.data.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.TimeCell;
import org.flexfolio.data.cell.TimeCell.Notation;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.table.Rows;
import org.flexfolio.data.table.Table;
import org.flexfolio.data.time.Times;

/** Turns a table with a row a day and a column an hour into one with a row for each of those cells. */
final class DayRows implements Table {
    private static final int FEWEST_CLOCKS = 3;
    private static final int FEWEST_NUMBERS = 23;

    private final Frame frame;
    private final List<Integer> slots;
    private final List<Integer> others = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();

    private DayRows(Frame frame, List<Integer> slots, String kind) {
        this.frame = frame;
        this.slots = slots;
        List<String> old = frame.head().headings();
        for (int i = 0; i < old.size(); i++) {
            if (slots.contains(i)) {
                labels.add(UnitText.name(old.get(i)));
            } else {
                others.add(i);
                headings.add(old.get(i));
            }
        }
        String unit = old.get(slots.get(0)).substring(labels.get(0).length())
                + frame.head().units().get(slots.get(0));
        headings.add(kind);
        headings.add(unit.isBlank() ? "value" : "value [" + unit.strip().replaceAll("[\\[\\]]", "") + "]");
    }

    static Optional<DayRows> of(Frame frame) {
        if (frame.time().clock() >= 0 || frame.time().period() >= 0) {
            return Optional.empty();
        }
        TimeCell cell = new TimeCell(Notation.TEXT_RANGE, Optional.empty());
        Row names =
                Row.of(0, frame.head().headings().stream().map(UnitText::name).toList());
        List<Integer> clocks = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        List<Integer> seconds = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (cell.readClock(names, i, false)) {
                clocks.add(i);
                seconds.add(cell.isRange() ? -1 : cell.start().clock());
            } else if (cell.readPeriod(names, i) >= 0
                    && HeadingWords.isPeriod("h " + names.text(i).replaceAll("[ABab]$", ""))) {
                numbers.add(i);
            }
        }
        if (clocks.size() >= FEWEST_CLOCKS) {
            // Labels that rise from one step after midnight to midnight are ends: 00:30, 01:00 ... 00:00.
            int midnight = seconds.contains(Times.DAY) ? seconds.indexOf(Times.DAY) : seconds.size() - 1;
            boolean rising = seconds.get(0) > 0 && seconds.get(1) == 2 * seconds.get(0);
            boolean ends = seconds.contains(Times.DAY) ? !seconds.contains(0) : rising && seconds.get(midnight) == 0;
            DayRows table = new DayRows(frame, clocks, ends ? "end time" : "time");
            if (ends) {
                table.labels.set(midnight, "24:00");
            }
            return Optional.of(table);
        }
        return numbers.size() >= FEWEST_NUMBERS ? Optional.of(new DayRows(frame, numbers, "period")) : Optional.empty();
    }

    int valueColumn() {
        return headings.size() - 1;
    }

    @Override
    public Format format() {
        return frame.table().format();
    }

    @Override
    public String description() {
        return frame.table().description() + ", a row a day";
    }

    @Override
    public Rows open() throws IOException {
        return new Cells(frame.table().open());
    }

    private final class Cells implements Rows {
        private final Rows days;
        private final Row header = frame.header().orElseThrow();
        private int above = frame.above().size();
        private int slot = slots.size();
        private Row row = new Row();

        Cells(Rows days) {
            this.days = days;
        }

        @Override
        public boolean next() throws IOException {
            while (slot == slots.size()) {
                if (!days.next()) {
                    return false;
                }
                Row day = days.row();
                if (day.filled() == 0) {
                    continue;
                }
                boolean isHeader = day.texts().equals(header.texts());
                if (above > 0 && (day.line() <= header.line() || isHeader)) {
                    above--;
                    row = isHeader ? Row.of(day.line(), headings) : day;
                    return true;
                }
                slot = above > 0 || isHeader ? slot : 0;
                above = Math.max(0, above - 1);
            }
            row = cell(days.row(), slot++);
            return true;
        }

        private Row cell(Row day, int index) {
            Row cell = Row.of(day.line(), List.of());
            for (int column : others) {
                cell.append(day.text(column), day.isTyped(column));
            }
            cell.append(labels.get(index), false);
            cell.append(day.text(slots.get(index)), day.isTyped(slots.get(index)));
            for (int column = others.size() + slots.size(); index == 0 && column < day.size(); column++) {
                cell.append(day.text(column), false);
            }
            return cell;
        }

        @Override
        public Row row() {
            return row;
        }

        @Override
        public void close() throws IOException {
            days.close();
        }
    }
}
