package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Broken;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Zone;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;

/** A list that names zones of a system, as a line's {@code between} does. */
public final class ZoneLists {
    private ZoneLists() {}

    /** The zones that a block's list may name: those of its own system or, in a scenario, of the one that it is for. */
    public static List<Zone> inReach(Block block) {
        Block top = Blocks.outermost(block);
        Optional<? extends Block> system =
                top instanceof Scenario scenario ? Blocks.portfolio(scenario) : Optional.of(top);
        return system.map(found -> Blocks.members(found, Zone.class)).orElse(List.of());
    }

    static Value of(Expression source, Slot.OfBlock slot, Report report) {
        if (source instanceof Broken) {
            return Value.Missing.FAULTY;
        }
        Property property = slot.property();
        if (!(source instanceof ListLiteral list) || list.getUnit() != null) {
            report.add(
                    Code.WRONG_TYPE,
                    Places.of(source),
                    property.name() + " must be a list of zones",
                    "as in " + property.name() + " = " + property.example());
            return Value.Missing.FAULTY;
        }
        List<Zone> zones = new ArrayList<>();
        for (Expression element : list.getElements()) {
            zone(element, slot.block(), report).ifPresent(zone -> {
                if (zones.contains(zone)) {
                    report.add(
                            Code.DUPLICATE_NAME,
                            Places.of(element),
                            zone.getName() + " is listed twice",
                            "name another zone");
                } else {
                    zones.add(zone);
                }
            });
        }
        return zones.size() == list.getElements().size()
                ? new Value.ZoneList(List.copyOf(zones))
                : Value.Missing.FAULTY;
    }

    private static Optional<Zone> zone(Expression element, Block owner, Report report) {
        String name = element instanceof Reference reference ? String.join(".", reference.getPath()) : "";
        List<Zone> zones = inReach(owner);
        Optional<Zone> named =
                zones.stream().filter(zone -> zone.getName().equals(name)).findFirst();
        if (named.isEmpty() && Blocks.isWhole(Blocks.outermost(owner))) {
            List<String> known = zones.stream().map(Zone::getName).toList();
            String message = name.isEmpty() ? "this is not a zone's name" : "there is no zone '" + name + "'";
            String hint = known.isEmpty()
                    ? "declare one in the system, as in zone North { demand = 100 MW }"
                    : "the zones are " + String.join(", ", known);
            report.unknown(Code.UNKNOWN_NAME, Places.of(element), message, name, known, hint);
        }
        return named;
    }
}
