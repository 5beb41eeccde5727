package org.flexfolio.dsl.resolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.data.input.Reading;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.UnitColumn;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.scoping.Slot;

/** How a term is made. */
public sealed interface Form {
    /** The terms that it is made of. */
    default List<Term> parts() {
        return List.of();
    }

    /** A number or a truth; {@code written} is its text where that is in another unit than the base unit. */
    record Literal(String written) implements Form {}

    /** The value of a {@code let} or a property. All that refer to one slot share one term. */
    record Named(Slot slot, Term term) implements Form {
        @Override
        public List<Term> parts() {
            return List.of(term);
        }
    }

    record Applied(Operator operator, List<Term> parts) implements Form {}

    /** A size that is to be chosen. Until then it counts as its upper bound. */
    record Sized(Place place, Term low, Term high) implements Form {
        @Override
        public List<Term> parts() {
            return List.of(low, high);
        }
    }

    record Calendar(CalendarValue value) implements Form {}

    /** One constant a step or, with {@code each}, one for every such duration. */
    record Listed(Place place, List<Term> values, Optional<Term> each) implements Form {
        @Override
        public List<Term> parts() {
            return Stream.concat(values.stream(), each.stream()).toList();
        }
    }

    record Read(Place place, List<Path> files, ReadOptions options, Reading reading, Optional<Replay> replay)
            implements Form {}

    /** Each row's number in a column of the table that a block has for its rows. */
    record Column(Block group, Value.Rows rows, String heading, Optional<String> unit, UnitColumn values)
            implements Form {}

    record Replay(int year, boolean alignWeekdays) {}

    record Chosen(Block block, Decision decision) implements Form {}
}
