package org.flexfolio.runtime.formulation;

import java.util.List;

/** What narrows a connection's limits: the room that reserves need, and a size that is left unbuilt. */
final class RoomPart {
    private final ConnectionPart connection;
    private final Surroundings around;
    private final boolean needed;

    RoomPart(ConnectionPart connection) {
        this.connection = connection;
        around = connection.around();
        needed = !around.situation().reserves().isEmpty()
                || around.sizes().limits(connection.path(), OpenSize.Kind.IMPORT_LIMIT, OpenSize.Kind.EXPORT_LIMIT);
    }

    void write(Sheet sheet, Slot slot) {
        if (needed) {
            write(sheet, slot, 1, connection.ofDuties(Duties::heldUp), around.exportLimit(slot.last()));
            write(sheet, slot, -1, connection.ofDuties(Duties::heldDown), around.importLimit(slot.last()));
        }
    }

    /** In one direction, 1 being outward. Flow the other way frees no room for a bid. */
    private void write(Sheet sheet, Slot slot, int direction, List<Term> held, double limit) {
        int t = slot.last();
        String way = direction > 0 ? "export" : "import";
        List<Term> less = around.sizes()
                .less(connection.path(), direction > 0 ? OpenSize.Kind.EXPORT_LIMIT : OpenSize.Kind.IMPORT_LIMIT, t);
        List<Term> delivered = connection.ofDuties(duties -> duties.delivered(t));
        double mostTraded = direction > 0
                ? connection.mostNet(t) - Term.least(delivered, t)
                : Term.most(delivered, t) - connection.leastNet(t);
        double mostHeld = Term.most(held, t);
        double leastLimit = limit - Term.most(less, t);
        double side = limit + direction * around.demand().at(t);
        if (!less.isEmpty()) {
            row(sheet, slot, way + "_limit")
                    .plus(direction, connection.injection(), t)
                    .plus(less)
                    .atMost(side);
        }
        if ((mostHeld > 0 || !delivered.isEmpty()) && mostTraded + mostHeld > leastLimit) {
            row(sheet, slot, way + "_with_reserve")
                    .plus(direction, connection.injection(), t)
                    .plus(-direction, delivered, t)
                    .plus(held)
                    .plus(less)
                    .atMost(side);
        }
        if (mostHeld > leastLimit) {
            row(sheet, slot, way + "_room").plus(held).plus(less).atMost(limit);
        }
    }

    private Sheet.Row row(Sheet sheet, Slot slot, String name) {
        return sheet.row(new Label(name, connection.path()), slot);
    }
}
