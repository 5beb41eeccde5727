package org.flexfolio.dsl.resolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.UnitColumn;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** Types {@code table} and {@code column} by reading the file, and keeps what a row gives inside its block. */
final class Columns {
    private final Evaluator evaluator;
    private final DataFiles files;
    private final Report report;

    Columns(Evaluator evaluator, DataFiles files, Report report) {
        this.evaluator = evaluator;
        this.files = files;
        this.report = report;
    }

    Value table(Call call, Arguments arguments) {
        Place place = Places.of(call);
        Optional<Path> file = arguments.unnamed().get(0) instanceof Value.Text name
                        && !name.text().isBlank()
                ? SourceFile.of(call).locate(name.text())
                : Optional.empty();
        if (file.isEmpty()) {
            return arguments.refuse(Code.WRONG_TYPE, place, "table takes a file name in quotes");
        }
        ReadOptions options = Reads.options(arguments);
        options = arguments.text("name").map(options::column).orElse(options);
        if (arguments.isFaulty()) {
            return Value.Missing.FAULTY;
        }
        try {
            return new Value.Rows(place, file.get(), options, files.table(place.origin(), file.get(), options));
        } catch (FaultException e) {
            report.addInTable(e.fault(), place);
            return Value.Missing.FAULTY;
        }
    }

    Value column(Call call, Arguments arguments, Viewpoint viewpoint) {
        Place place = Places.of(call);
        Optional<String> unit = arguments.text("unit");
        if (!(arguments.unnamed().get(0) instanceof Value.Text heading)) {
            return arguments.refuse(Code.WRONG_TYPE, place, "column takes a heading in quotes");
        }
        Optional<Block> holder = holder(viewpoint);
        Optional<Block> group = holder.flatMap(evaluator::groupAround);
        if (group.isEmpty()) {
            // As written, a scenario or the block around an heir may yet give the rows.
            boolean mayCome = holder.filter(block -> takesRows(block)
                            && (evaluator.bindings().scenario().isEmpty()
                                    || !Blocks.outward(block).stream().allMatch(Blocks::isWhole)))
                    .isPresent();
            if (!mayCome) {
                report.add(
                        Code.MISPLACED_COLUMN,
                        place,
                        "column(...) stands in no block that has rows",
                        "use it in a property of an asset, and give that or its site or cluster rows = table(\"units.csv\")");
            }
            return Value.Missing.FAULTY;
        }
        if (arguments.isFaulty() || !(evaluator.value(group.get(), Property.ROWS) instanceof Value.Rows rows)) {
            return Value.Missing.FAULTY;
        }
        try {
            UnitColumn column = rows.table().column(heading.text(), unit);
            column.faults().forEach(fault -> report.addInTable(fault, place));
            return column.faults().isEmpty()
                    ? Term.varying(
                            new Form.Column(group.get(), rows, heading.text(), unit, column),
                            Shape.ROW,
                            column.unit().dimension())
                    : Value.Missing.FAULTY;
        } catch (FaultException e) {
            report.addInTable(e.fault(), place);
            return Value.Missing.FAULTY;
        }
    }

    private static boolean takesRows(Block block) {
        return BlockKind.of(block).property(Property.ROWS).isPresent();
    }

    /** The block whose property is being worked out. For a {@code set}, that is not where the text stands. */
    private static Optional<Block> holder(Viewpoint viewpoint) {
        return viewpoint.defining().isEmpty()
                ? viewpoint.block().map(Blocks::owner)
                : viewpoint
                        .defining()
                        .filter(Slot.OfBlock.class::isInstance)
                        .map(slot -> ((Slot.OfBlock) slot).block());
    }

    /** The value of a name, unless it differs from row to row and is used where there is no row. */
    Value seen(Value value, Reference reference, Viewpoint viewpoint) {
        Optional<Block> group = value instanceof Term term ? term.group() : Optional.empty();
        List<Block> around = holder(viewpoint).map(Blocks::outward).orElse(List.of());
        return group.isEmpty() || around.contains(group.get()) ? value : outside(reference, group.get());
    }

    /** Reports that a name has no single value outside a group. */
    Value outside(Reference reference, Block group) {
        report.add(
                Code.MISPLACED_COLUMN,
                Places.of(reference),
                String.join(".", reference.getPath()) + " differs from row to row of " + Blocks.title(group)
                        + ", so it has no value here",
                "use it inside " + group.getName() + ", or write the unit that is meant as a block of its own");
        return Value.Missing.FAULTY;
    }
}
