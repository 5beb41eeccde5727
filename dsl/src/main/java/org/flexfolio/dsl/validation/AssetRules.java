package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Conformance;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Interval;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.Term;

/** A series keeps to its property's range, and the properties of one block fit each other. */
final class AssetRules {
    private final Samples samples;
    private final Report report;

    AssetRules(Samples samples, Report report) {
        this.samples = samples;
        this.report = report;
    }

    void check(Instance instance) {
        instance.stated()
                .forEach(property -> instance.term(property.name())
                        .filter(term ->
                                !term.isConstant() && !property.measure().isList())
                        .ifPresent(term -> checkRange(instance, property, term)));
        switch (instance.kind()) {
            case STORAGE -> checkStorage(instance);
            case GENERATOR -> checkGenerator(instance);
            case HYDRO -> checkHydro(instance);
            case CLUSTER -> checkConnection(instance);
            case AFRR, MFRR -> checkSocBounds(instance);
            default -> {}
        }
    }

    private void checkRange(Instance instance, Property property, Term term) {
        if (samples.bound(term)
                .filter(values -> Conformance.admits(values.low(), term.dimension(), property)
                        && Conformance.admits(values.high(), term.dimension(), property))
                .isPresent()) {
            return;
        }
        samples.of(term)
                .ifPresent(signal -> samples.first(
                                t -> !Conformance.admits(signal.at(t), term.dimension(), property), signal)
                        .ifPresent(t -> new Conformance(report)
                                .isInRange(
                                        signal.at(t),
                                        term.dimension(),
                                        property,
                                        instance.statement(property.name())
                                                .orElseThrow()
                                                .getValue(),
                                        samples.when(t, signal))));
    }

    /** A band that varies binds at the ends of steps, so the start may lie outside it. */
    private void checkStorage(Instance storage) {
        if (!isOrdered(storage, "soc_min", "soc_max")) {
            return;
        }
        for (String state : List.of("soc_initial", "soc_final")) {
            if (state.equals("soc_initial") || storage.statement(state).isPresent()) {
                if (isConstant(storage, "soc_min")) {
                    isOrdered(storage, "soc_min", state);
                }
                if (isConstant(storage, "soc_max")) {
                    isOrdered(storage, state, "soc_max");
                }
            }
        }
    }

    private void checkSocBounds(Instance market) {
        if (market.is("dispatch", "reactive")) {
            isOrdered(market, "hard_min", "soft_min");
            isOrdered(market, "soft_min", "soft_max");
            isOrdered(market, "soft_max", "hard_max");
        }
    }

    /** A capacity that varies may fall below the minimum or the schedule: that is an outage. */
    private void checkGenerator(Instance generator) {
        if (generator
                .term("capacity")
                .filter(term -> term.isConstant() && term.constant() > 0)
                .isPresent()) {
            isOrdered(generator, "min_output", "capacity");
            isOrdered(generator, "schedule", "capacity");
        }
        isOrdered(generator, "down_price", "up_price");
    }

    private void checkHydro(Instance hydro) {
        checkGenerator(hydro);
        if (isOrdered(hydro, "volume_min", "volume_max")) {
            if (isConstant(hydro, "volume_min")) {
                isOrdered(hydro, "volume_min", "volume_initial");
            }
            if (isConstant(hydro, "volume_max")) {
                isOrdered(hydro, "volume_initial", "volume_max");
            }
        }
    }

    private void checkConnection(Instance cluster) {
        List<Instance> loads =
                cluster.tree().filter(inner -> inner.kind() == BlockKind.LOAD).toList();
        Optional<Signal> limit = samples.bound(cluster, "import_limit")
                .filter(allowed -> !totalDemand(loads).isAtMost(allowed))
                .flatMap(tight -> samples.of(cluster, "import_limit"));
        if (limit.isEmpty()) {
            return;
        }
        Signal load = loads.stream()
                .flatMap(inner -> samples.of(inner, "demand").stream())
                .reduce(Signal.of(0), Signal::plus);
        Signal exceeds = load.greaterThan(limit.get());
        samples.first(exceeds::holdsAt, exceeds)
                .ifPresent(t -> report.add(
                        Code.SMALL_CONNECTION,
                        cluster.place("import_limit"),
                        "the load behind " + cluster.name() + " is " + Quantities.show(load.at(t), Dimension.POWER)
                                + samples.when(t, exceeds) + ", more than its import_limit of "
                                + Quantities.show(limit.get().at(t), Dimension.POWER),
                        "storage or generation behind the connection must cover the rest"));
    }

    private Interval totalDemand(List<Instance> loads) {
        return loads.stream()
                .flatMap(load -> samples.bound(load, "demand").stream())
                .reduce(Interval.ZERO, Interval::plus);
    }

    private static boolean isConstant(Instance instance, String property) {
        return instance.term(property).filter(Term::isConstant).isPresent();
    }

    private boolean isOrdered(Instance instance, String lower, String upper) {
        Optional<Signal> low = samples.of(instance, lower);
        Optional<Signal> high = samples.of(instance, upper);
        if (low.isEmpty() || high.isEmpty()) {
            return true;
        }
        Signal crossed = low.get().greaterThan(high.get());
        OptionalInt step = samples.first(crossed::holdsAt, crossed);
        step.ifPresent(t -> report.add(
                Code.INCONSISTENT_LIMITS,
                instance.place(instance.statement(lower).isPresent() && !isState(upper, instance) ? lower : upper),
                "in " + instance.name() + ", "
                        + shown(instance, lower, low.get().at(t)) + " is above "
                        + shown(instance, upper, high.get().at(t)) + samples.when(t, crossed),
                "lower " + lower + ", or raise " + upper));
        return step.isEmpty();
    }

    private static boolean isState(String property, Instance instance) {
        return (property.equals("soc_initial") || property.equals("soc_final"))
                && instance.statement(property).isPresent();
    }

    private static String shown(Instance instance, String name, double value) {
        Property property = instance.kind().property(name).orElseThrow();
        String quantity =
                Quantities.show(value, instance.term(name).orElseThrow().dimension(), property.measure());
        return name + " (" + quantity + (instance.statement(name).isPresent() ? ")" : " by default)");
    }
}
