package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flexfolio.data.input.UnitRow;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.data.time.TimeGrid;

/** A block that stands for one unit for each row of a table. Its holder takes them all in its place. */
public final class Units<T extends Member> {
    private final String name;
    private final UnitTable table;
    private final TimeGrid grid;
    private final TimeGrid firstStep;
    private final Function<UnitRow, T> builder;

    private Units(String name, UnitTable table, TimeGrid grid, Function<UnitRow, T> builder) {
        this.name = name;
        this.table = table;
        this.grid = grid;
        firstStep = grid.slice(0, 1);
        this.builder = builder;
    }

    /** The builder names each unit by {@link UnitRow#name}, and may be called often and on any thread. */
    public static <T extends Member> Units<T> of(
            String name, UnitTable table, TimeGrid grid, Function<UnitRow, T> builder) {
        return new Units<>(name, table, grid, builder);
    }

    String name() {
        return name;
    }

    int size() {
        return table.size();
    }

    /** Each unit; or, for more than a few homes, one group that builds them when they are needed. */
    List<Member> members() {
        if (size() > UnitTable.FEW_ROWS && Home.isOne(unit(0, 0, 1))) {
            return List.of(HomeGroup.of(this));
        } else if (size() > UnitTable.MOST_SEPARATE_ROWS) {
            throw new InvalidModelException(
                    String.format(
                            Locale.ROOT,
                            "%s has more than %,d rows, which only homes may have",
                            name,
                            UnitTable.MOST_SEPARATE_ROWS),
                    table.origin(UnitTable.MOST_SEPARATE_ROWS));
        }
        return IntStream.range(0, size())
                .mapToObj(row -> each(row, grid.steps(), member -> {
                    member.check(grid);
                    Consistency.check(member, grid);
                }))
                .toList();
    }

    /** With the steps from {@code from} up to {@code until} of its series. */
    Member unit(int row, int from, int until) {
        return located(row, () -> builder.apply(new UnitRow(table, row, from, until)));
    }

    /** Over the whole period, if all its values have a meaning. */
    Member checked(int row) {
        return each(row, grid.steps(), member -> member.check(grid));
    }

    /** Over the first step alone, if its properties fit each other there. */
    Member consistent(int row) {
        return each(row, 1, member -> Consistency.check(member, firstStep));
    }

    private Member each(int row, int until, Consumer<Member> check) {
        Member unit = unit(row, 0, until);
        return located(row, () -> {
            new Placed<>(unit.name(), unit).andBelow().map(Placed::member).forEach(check);
            return unit;
        });
    }

    private Member located(int row, Supplier<Member> work) {
        try {
            return work.get();
        } catch (InvalidModelException invalid) {
            throw new InvalidModelException("in this row of " + name + ", " + invalid.getMessage(), table.origin(row));
        }
    }
}
