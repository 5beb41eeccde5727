package org.flexfolio.cli;

import java.util.List;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.RedispatchProperties;

/** What a model must have before a property may be set in it. */
enum Context {
    ANY,
    SYSTEM,
    AUCTION,
    REDISPATCH;

    static Context of(BlockKind kind, Property property) {
        if (List.of("service", "standby_output").contains(property.name())) {
            return AUCTION;
        }
        if (kind == BlockKind.HYDRO
                || kind == BlockKind.RESERVE
                || RedispatchProperties.addedTo(kind).contains(property)) {
            return REDISPATCH;
        }
        return property.name().equals("slices") ? SYSTEM : ANY;
    }
}
