package org.flexfolio.runtime.redispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.clearing.Status;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.model.AncillaryMarket;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Caveat;
import org.flexfolio.runtime.results.SystemAccount;
import org.flexfolio.runtime.results.SystemSections;
import org.flexfolio.runtime.sizing.Choice;

/** Turns a comparison into a system's results. The storage's revenue is what it saves the rest of the system. */
record RedispatchAccount(AncillaryMarket market, Comparison comparison) {
    /** A saving that the gaps may have moved by more than this share of it gets a warning. */
    private static final double NOTABLE_DOUBT = 0.25;

    SystemAccount account(double dayAheadGap, String solver) {
        Replay replay = comparison.with().replay();
        double revenue = comparison.without().isPresent() ? comparison.grossSaving() : marketValue(replay);
        Conclusion conclusion = conclusion(dayAheadGap, solver);
        Optional<Appraisal> appraisal =
                replay.scenario().finance().map(finance -> Appraisal.ofSaving(replay, market.name(), revenue));
        SystemAccount usual = SystemSections.account(
                new Choice(Map.of(), new Valuation(conclusion, appraisal, List.of()), Optional.empty()));
        RedispatchSections sections = new RedispatchSections(market.name(), comparison, usual.sections());
        List<Fault> warnings = new ArrayList<>(usual.warnings());
        caveat(replay.scenario()).ifPresent(warnings::add);
        return new SystemAccount(
                conclusion.status(),
                conclusion.gap(),
                solver,
                comparison.with().bill().systemCost(),
                revenue,
                revenue - replay.wear(),
                sections.all(),
                usual.tables(),
                warnings);
    }

    private Conclusion conclusion(double dayAheadGap, String solver) {
        Settled run = comparison.with();
        double gap = Math.max(
                Math.max(dayAheadGap, run.cleared().gap()),
                comparison.without().map(other -> other.cleared().gap()).orElse(0.0));
        boolean proven = gap <= run.replay().scenario().gap();
        return new Conclusion(
                run.replay(),
                run.cleared().dispatch().schedule(),
                run.cleared().windows() > 1 ? Status.SIMULATED : proven ? Status.OPTIMAL : Status.FEASIBLE,
                Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty(),
                !proven,
                solver,
                OptionalDouble.empty(),
                List.of());
    }

    private static double marketValue(Replay replay) {
        double money = 0;
        for (Placed<?> store : replay.scenario().portfolio().stores()) {
            for (int t = 0; t < replay.scenario().grid().steps(); t++) {
                money += replay.asset(store.path()).net(t)
                        * replay.meter(store.path()).price(t)
                        * replay.scenario().grid().hours(t);
            }
        }
        return money;
    }

    private Optional<Fault> caveat(Scenario scenario) {
        if (comparison.without().isEmpty()) {
            return Optional.of(
                    Caveat.NO_COMPARISON.about(
                            scenario,
                            " has no schedule without its storage, so the saving is unknown and revenue is the storage's energy at the zones' prices: "
                                    + comparison.obstacle(),
                            "to value the storage, give the system a dear way to do without it, such as an unserved_price or a standby generator"));
        }
        return comparison.savingMargin() > NOTABLE_DOUBT * Math.abs(comparison.saving())
                ? Optional.of(Caveat.SAVING_IN_DOUBT.about(
                        scenario,
                        String.format(
                                Locale.ROOT,
                                ": the storage saves %.0f %s, but the gap leaves that open by up to %.0f %2$s either way",
                                comparison.saving(),
                                scenario.currency(),
                                comparison.savingMargin()),
                        "lower the gap"))
                : Optional.empty();
    }
}
