package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Storage;

/** One kind of reserve in one direction. */
record Service(OperatingReserve.Kind kind, Direction direction) {
    static final List<Service> ALL = Arrays.stream(OperatingReserve.Kind.values())
            .flatMap(kind -> Arrays.stream(Direction.values()).map(direction -> new Service(kind, direction)))
            .toList();

    /** The system's reserves that ask for it. */
    List<OperatingReserve> needs(PowerSystem system) {
        return system.reserves().stream()
                .filter(reserve -> reserve.kind() == kind && !isNothing(direction.of(reserve)))
                .toList();
    }

    /** Whether a unit may hold it, and some reserve would count that. */
    boolean isOpenTo(Asset unit, String zone, PowerSystem system) {
        return !isNothing(band(unit))
                && needs(system).stream().anyMatch(reserve -> reserve.overLines() || reserve.covers(zone));
    }

    /** The most MW that a unit offers of it. */
    Signal band(Asset unit) {
        boolean secondary = kind == OperatingReserve.Kind.SECONDARY;
        if (unit instanceof Generator plant) {
            return secondary ? plant.offer().secondaryBand() : plant.offer().tertiaryBand();
        }
        if (unit instanceof Storage store) {
            return (secondary ? store.offer().secondaryBand() : store.offer().tertiaryBand())
                    .min(direction == Direction.UP ? store.dischargePower() : store.chargePower());
        }
        return Signal.of(0);
    }

    private static boolean isNothing(Signal mw) {
        return mw.isConstant() && mw.at(0) == 0;
    }

    /** As in row names and results, such as {@code secondary_up}. */
    String key() {
        return kind.name().toLowerCase(Locale.ROOT) + "_" + direction.word();
    }
}
