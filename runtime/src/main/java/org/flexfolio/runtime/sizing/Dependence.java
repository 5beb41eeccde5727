package org.flexfolio.runtime.sizing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.formulation.OpenSize;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.model.Storage;

/** How a scenario's limits and fixed costs follow its open sizes, read from the model at a few sizes. */
final class Dependence {
    private static final Set<String> FOLLOWING = Set.of(
            "capacity",
            "power",
            "charge_power",
            "discharge_power",
            "available",
            "rated",
            "import_limit",
            "export_limit",
            "capex",
            "opex");

    /** Points at which the straight lines are put to the test; the fractions differ from one size to the next. */
    private static final double[] PROBES = {0, 0.06, 0.29, 0.53, 0.77, 0.94};

    private static final double ROUNDING = 1e-9;

    private final Sizing sizing;
    private final Scenario largest;
    private final Map<OpenSize.Limit, Signal> limits;
    private final double idleValue;
    private final double worth;
    private final List<OpenSize> sizes = new ArrayList<>();

    Dependence(Sizing sizing, Scenario largest) throws NotLinear {
        this.sizing = sizing;
        this.largest = largest;
        limits = limits(largest);
        idleValue = Appraisal.ofIdle(largest);
        worth = Appraisal.worthOfPeriod(largest);
        for (int place = 0; place < sizing.sizes().size(); place++) {
            sizes.add(open(place));
        }
        for (int probe = 0; probe < PROBES.length; probe++) {
            int first = probe;
            test(IntStream.range(0, sizes.size())
                    .mapToDouble(place -> first == 0 ? 0 : PROBES[(first + 2 * place) % PROBES.length])
                    .toArray());
        }
    }

    Stage.Investment investment() {
        return new Stage.Investment(sizes, idleValue / worth);
    }

    /** What one unit of the period's cash adds to the net present value. */
    double worth() {
        return worth;
    }

    private static Map<OpenSize.Limit, Signal> limits(Scenario scenario) {
        Map<OpenSize.Limit, Signal> limits = new LinkedHashMap<>();
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            BiConsumer<OpenSize.Kind, Signal> put =
                    (kind, values) -> limits.put(new OpenSize.Limit(kind, placed.path()), values);
            if (placed.member() instanceof Storage storage) {
                put.accept(OpenSize.Kind.CAPACITY, Signal.of(storage.capacity()));
                put.accept(OpenSize.Kind.CHARGE_POWER, storage.chargePower());
                put.accept(OpenSize.Kind.DISCHARGE_POWER, storage.dischargePower());
            } else if (placed.member() instanceof Renewable plant) {
                put.accept(OpenSize.Kind.POTENTIAL, plant.available().min(plant.rated()));
            } else if (placed.member() instanceof Cluster cluster) {
                put.accept(OpenSize.Kind.IMPORT_LIMIT, cluster.importLimit());
                put.accept(OpenSize.Kind.EXPORT_LIMIT, cluster.exportLimit());
            }
        }
        return limits;
    }

    private Scenario at(double[] fractions) throws NotLinear {
        Scenario scenario = sizing.model().apply(sizing.at(fractions));
        NotLinear.unless(
                largest.differsOnlyIn(FOLLOWING, scenario)
                        && largest.finance()
                                .orElseThrow()
                                .hasTermsOf(scenario.finance().orElseThrow()),
                "more than powers, capacities, limits and fixed costs depend on a size");
        return scenario;
    }

    private OpenSize open(int place) throws NotLinear {
        Sizing.Size size = sizing.sizes().get(place);
        double range = size.high() - size.low();
        Scenario smaller = at(IntStream.range(0, sizing.sizes().size())
                .mapToDouble(other -> other == place ? 0 : 1)
                .toArray());
        Map<OpenSize.Limit, Signal> slopes = new LinkedHashMap<>();
        for (Map.Entry<OpenSize.Limit, Signal> limit : limits(smaller).entrySet()) {
            Signal most = Objects.requireNonNull(limits.get(limit.getKey()));
            if (!most.isSameAs(limit.getValue(), largest.grid().steps())) {
                Signal slope = most.minus(limit.getValue()).over(range);
                NotLinear.unless(everyStep(t -> slope.at(t) >= 0), "a limit falls as a size grows");
                slopes.put(limit.getKey(), slope);
            }
        }
        return new OpenSize(
                size.name(), range, range > 0 ? (Appraisal.ofIdle(smaller) - idleValue) / range / worth : 0, slopes);
    }

    void test(double[] fractions) throws NotLinear {
        Scenario scenario = at(fractions);
        Map<OpenSize.Limit, Signal> expected = new HashMap<>(limits);
        double value = idleValue;
        for (int place = 0; place < sizes.size(); place++) {
            OpenSize size = sizes.get(place);
            double unbuilt = (1 - fractions[place]) * size.range();
            size.slopes().forEach((limit, slope) -> expected.merge(limit, slope.times(unbuilt), Signal::minus));
            value += unbuilt * size.saving() * worth;
        }
        NotLinear.unless(
                isClose(value, Appraisal.ofIdle(scenario), idleValue), "a cost is no straight line in the sizes");
        for (Map.Entry<OpenSize.Limit, Signal> limit : limits(scenario).entrySet()) {
            Signal line = Objects.requireNonNull(expected.get(limit.getKey()));
            Signal most = Objects.requireNonNull(limits.get(limit.getKey()));
            NotLinear.unless(
                    everyStep(t -> isClose(line.at(t), limit.getValue().at(t), most.at(t))),
                    "a limit of " + limit.getKey().path() + " is no straight line in the sizes");
        }
    }

    private static boolean isClose(double one, double other, double size) {
        return one == other || Math.abs(one - other) <= ROUNDING * (Math.abs(size) + Math.abs(other));
    }

    private boolean everyStep(IntPredicate holds) {
        return IntStream.range(0, largest.grid().steps()).allMatch(holds);
    }
}
