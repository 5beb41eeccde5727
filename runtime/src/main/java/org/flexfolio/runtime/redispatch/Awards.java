package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Zone;

/**
 * Cuts what the units could hold down to what the reserves need. Margin that is left over costs nothing, so the solver has no
 * view on who holds it: each reserve, the smallest area first, takes what it lacks from its units in proportion.
 */
final class Awards {
    private final PowerSystem system;
    private final Dispatch dispatch;
    private final Service service;
    private final List<Zone> zones;
    private final List<OperatingReserve> needs;
    private final List<List<double[]>> held;

    private Awards(PowerSystem system, Dispatch dispatch, Service service) {
        this.system = system;
        this.dispatch = dispatch;
        this.service = service;
        zones = system.zones();
        needs = service.needs(system).stream()
                .sorted(Comparator.comparingLong(reserve -> system.zones().stream()
                        .filter(zone -> reserve.covers(zone.name()))
                        .count()))
                .toList();
        held = zones.stream()
                .map(zone -> zone.assets().stream()
                        .filter(unit -> service.isOpenTo(unit.member(), zone.name(), system))
                        .map(Placed::path)
                        .map(path -> dispatch.held(service, path))
                        .toList())
                .toList();
    }

    static void trim(PowerSystem system, Dispatch dispatch, int steps) {
        for (Service service : Service.ALL) {
            Awards awards = new Awards(system, dispatch, service);
            for (int t = 0; t < steps; t++) {
                awards.trim(t);
            }
        }
    }

    private void trim(int t) {
        double[] offered = held.stream()
                .mapToDouble(units -> units.stream().mapToDouble(mw -> mw[t]).sum())
                .toArray();
        double[] awarded = new double[offered.length];
        for (OperatingReserve reserve : needs) {
            double need = service.direction().of(reserve).at(t);
            double spare = inside(reserve, offered) - inside(reserve, awarded);
            double share = share(need - inside(reserve, awarded), spare);
            Arrays.setAll(awarded, z -> awarded[z] + (covers(reserve, z) ? share * (offered[z] - awarded[z]) : 0));
            if (reserve.overLines()) {
                borrow(reserve, need - inside(reserve, awarded), awarded, t);
            }
        }
        for (int z = 0; z < offered.length; z++) {
            double share = share(awarded[z], offered[z]);
            held.get(z).forEach(mw -> mw[t] *= share);
        }
    }

    /** Scales the solver's passages to what the zones still lack. */
    private void borrow(OperatingReserve reserve, double lacking, double[] awarded, int t) {
        double[] gained = new double[awarded.length];
        for (Line line : system.lines()) {
            double mw = dispatch.passing(reserve.name(), service.direction(), line.name())[t];
            Arrays.setAll(
                    gained, z -> gained[z] + mw * NetworkRows.into(zones.get(z).name(), line));
        }
        double share = share(lacking, inside(reserve, gained));
        system.lines().forEach(line -> dispatch.passing(reserve.name(), service.direction(), line.name())[t] *= share);
        Arrays.setAll(awarded, z -> covers(reserve, z) ? awarded[z] : Math.max(awarded[z], -share * gained[z]));
    }

    private static double share(double part, double whole) {
        return part > 0 && whole > 0 ? Math.min(1, part / whole) : 0;
    }

    private boolean covers(OperatingReserve reserve, int zone) {
        return reserve.covers(zones.get(zone).name());
    }

    private double inside(OperatingReserve reserve, double[] byZone) {
        double sum = 0;
        for (int z = 0; z < byZone.length; z++) {
            sum += covers(reserve, z) ? byZone[z] : 0;
        }
        return sum;
    }
}
