package org.flexfolio.dsl.validation;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Asset;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** Runs every rule on a file: on its text, on each of its scenarios, and on what no scenario uses. */
public final class Validation {
    private final SourceFile file;
    private final DataFiles files;
    private final Report general = new Report();
    private final Map<Diagnostic, List<String>> byScenario = new LinkedHashMap<>();
    private final Map<Scenario, List<Diagnostic>> inScenario = new HashMap<>();
    private final List<ResolvedScenario> scenarios = new ArrayList<>();
    private Optional<Sampler> lastSampler = Optional.empty();

    private Validation(SourceFile file, DataFiles files) {
        this.file = file;
        this.files = files;
    }

    public static Analysis of(SourceFile file, DataFiles files) {
        return new Validation(file, files).run();
    }

    private Analysis run() {
        List<SourceFile> visible = file.visible();
        visible.forEach(this::checkText);
        file.overrideTexts().forEach(this::checkOverrideText);
        List<Diagnostic> ofText = general.diagnostics();
        visible.forEach(new StructureRules(general)::check);
        visible.forEach(each -> CommaRules.check(each, general));
        new NameRules(general).check(file);
        if (general.diagnostics().stream().noneMatch(found -> found.is(Code.TOO_LARGE))) {
            for (Member member : file.model().getMembers()) {
                if (member instanceof Scenario scenario) {
                    checkScenario(scenario);
                }
            }
        }
        file.overrides().forEach(this::checkOverrideEffect);
        Evaluator asWritten = checkAsWritten();
        boolean sound = visible.stream().allMatch(each -> each.syntax().hasSoundStructure());
        List<Path> order = visible.stream().map(SourceFile::path).toList();
        List<Diagnostic> diagnostics = (sound ? merged() : ofText)
                .stream()
                        .sorted(Comparator.comparingInt((Diagnostic found) ->
                                        order.indexOf(found.place().file()))
                                .thenComparingInt(found -> found.place().offset()))
                        .toList();
        return new Analysis(file, diagnostics, List.copyOf(scenarios), Map.copyOf(inScenario), asWritten);
    }

    private void checkText(SourceFile each) {
        each.syntaxFaults().forEach(general::add);
        each.importFaults().forEach(general::add);
    }

    private void checkOverrideText(SourceFile text) {
        text.syntaxFaults().forEach(general::add);
        if (text.syntaxFaults().isEmpty() && text.model().getMembers().size() > 1) {
            general.add(
                    Code.SYNTAX,
                    Places.of(text.model().getMembers().get(1)),
                    "one --set replaces one value",
                    "give each its own --set");
        }
    }

    private void checkOverrideEffect(Replacement override) {
        boolean sound = !scenarios.isEmpty()
                && Stream.concat(general.diagnostics().stream(), byScenario.keySet().stream())
                        .noneMatch(found -> found.fault().isError());
        if (sound
                && scenarios.stream().noneMatch(scenario -> scenario.evaluator().hasUsed(override))) {
            general.add(
                    Code.NO_EFFECT,
                    Places.ofName(override),
                    "this has no effect: no scenario uses it",
                    "check its name, and that no later --set replaces it");
        }
    }

    /** The errors that the numbers of one point can cause; those of series are left to its run. */
    private List<Diagnostic> errorsAt(Scenario block, Map<Slot, Double> trial) {
        Report report = new Report();
        ResolvedScenario scenario = ResolvedScenario.of(block, trial, files, report);
        Samples constants = new Samples(Optional.empty());
        scenario.instances().forEach(instance -> checkInstance(instance, scenario.evaluator(), constants, report));
        new LengthRules(scenario, samples(scenario, report), report).check();
        checkSettings(scenario, constants, report);
        return report.diagnostics().stream()
                .filter(found -> found.fault().isError())
                .toList();
    }

    private Samples samples(ResolvedScenario scenario, Report report) {
        lastSampler = scenario.timing()
                .map(timing -> lastSampler
                        .filter(last -> last.grid().equals(timing.grid()))
                        .map(last -> last.reportingTo(report))
                        .orElseGet(() -> new Sampler(timing.grid(), files, report)));
        return new Samples(lastSampler);
    }

    private static void checkSettings(ResolvedScenario scenario, Samples samples, Report report) {
        scenario.uncertainty().ifPresent(uncertainty -> new UncertaintyRules(scenario, uncertainty, report).check());
        scenario.finance().ifPresent(finance -> new FinanceRules(scenario, finance, report).check());
        new AgeingRules(samples, report).checkApplied(scenario);
    }

    /** A sweep is judged at one point, and may well be meant to start where nothing is built or nothing fits. */
    private static Stream<Diagnostic> inSweep(Diagnostic found) {
        Fault fault = found.fault();
        if (found.is(Code.UNDELIVERABLE_BID)) {
            return Stream.of(new Diagnostic(
                    Fault.warning(
                            fault.code(), fault.origin(), "at a point of the sweep, " + fault.message(), fault.hint()),
                    found.place(),
                    List.of()));
        }
        return found.is(Code.UNSERVED_MARKET) || found.is(Code.UNREACHABLE_BID) ? Stream.empty() : Stream.of(found);
    }

    private void checkScenario(Scenario block) {
        Report report = new Report();
        ResolvedScenario scenario = ResolvedScenario.of(block, files, report);
        Samples samples = samples(scenario, report);
        CompletenessRules.check(block, scenario.evaluator().bindings(), Code.MISSING_PROPERTY, report);
        scenario.instances().forEach(instance -> checkInstance(instance, scenario.evaluator(), samples, report));
        new SystemRules(report).check(scenario);
        new RedispatchRules(report).check(scenario);
        new MarketRules(scenario, samples, report).check();
        new LengthRules(scenario, samples, report).check();
        samples.grid().ifPresent(grid -> new CalendarRules(scenario, grid, report).check());
        new ReserveRules(scenario, samples, report).check();
        new BidRules(scenario, samples, report).check();
        new ReactiveRules(scenario, report).check();
        new HomeRules(scenario, report).check();
        RowRules.checkShares(scenario, report);
        new AuctionRules(scenario, samples, report).check();
        checkSettings(scenario, samples, report);
        new ScenarioRules(scenario, samples, report).check();
        if (scenario.variations().stream().anyMatch(variation -> variation.kind() == VariationKind.SWEEP)) {
            report.replaceEach(Validation::inSweep);
        }
        new VariationRules(scenario, report, trial -> errorsAt(block, trial)).check();
        scenarios.add(scenario);
        List<Diagnostic> faults = report.diagnostics().stream()
                .map(found -> outsidePresets(found, scenario))
                .toList();
        inScenario.put(block, faults);
        faults.forEach(found ->
                byScenario.computeIfAbsent(found, key -> new ArrayList<>()).add(block.getName()));
    }

    /** The user cannot mend a preset, so a fault in one stands where an asset extends it, or the scenario lists it. */
    private static Diagnostic outsidePresets(Diagnostic found, ResolvedScenario scenario) {
        if (!SourceFile.of(found.place().element()).isStandard()) {
            return found;
        }
        Fault fault = found.fault();
        Block preset =
                Blocks.outermost(EcoreUtil2.getContainerOfType(found.place().element(), Block.class));
        Place place = scenario.instances().stream()
                .map(Instance::block)
                .filter(block ->
                        preset instanceof Asset && Blocks.lineage(block).contains(preset))
                .findFirst()
                .map(Places::ofName)
                .orElseGet(() -> scenario.settings().place("markets"));
        String hint = found.is(Code.MISSING_PROPERTY) ? "extend the preset, and there " + fault.hint() : fault.hint();
        return new Diagnostic(
                new Fault(fault.severity(), fault.code(), place.origin(), fault.message(), hint), place, List.of());
    }

    private static void checkInstance(Instance instance, Evaluator evaluator, Samples samples, Report report) {
        CompletenessRules.check(instance.block(), evaluator.bindings(), Code.MISSING_PROPERTY, report);
        new AssetRules(samples, report).check(instance);
        RowRules.check(instance, samples, report);
        new SystemRules(report).check(instance);
        new RedispatchRules(report).check(instance);
        if (instance.kind() == BlockKind.STORAGE) {
            new AgeingRules(samples, report).check(instance);
        }
    }

    /** Types all that the file declares. What a scenario uses is complete or not in that scenario, not here. */
    private Evaluator checkAsWritten() {
        ZoneId zone = scenarios.stream()
                .flatMap(scenario -> scenario.evaluator().zone().stream())
                .findFirst()
                .orElse(ZoneId.of("UTC"));
        Evaluator evaluator = Evaluator.asWritten(zone, files, general);
        Set<Block> used = new HashSet<>();
        for (ResolvedScenario scenario : scenarios) {
            scenario.instances().forEach(instance -> used.add(instance.block()));
        }
        for (Member member : file.model().getMembers()) {
            if (member instanceof Market market) {
                Blocks.declaredBase(market).ifPresent(used::add);
            }
        }
        for (Member member : file.model().getMembers()) {
            if (member instanceof Let let) {
                evaluator.value(new Slot.OfLet(let));
            } else if (member instanceof Block block && !(block instanceof Scenario)) {
                Instance instance = new Instance(block, evaluator);
                if (block instanceof Portfolio && !used.contains(block)) {
                    instance.tree()
                            .forEach(each -> checkInstance(each, evaluator, new Samples(Optional.empty()), general));
                } else if (block instanceof Market && !used.contains(block) && !file.isStandard()) {
                    CompletenessRules.check(block, evaluator.bindings(), Code.INCOMPLETE_MARKET, general);
                }
            }
        }
        return evaluator;
    }

    /** A fault that only some scenarios have says which. */
    private List<Diagnostic> merged() {
        List<Diagnostic> merged = new ArrayList<>(general.diagnostics());
        general.diagnostics().forEach(byScenario::remove);
        byScenario.forEach((found, names) -> {
            boolean evident = names.size() == scenarios.size() || names.contains(enclosingScenario(found));
            merged.add(evident ? found : inScenarios(found, names));
        });
        return merged;
    }

    private static String enclosingScenario(Diagnostic found) {
        Scenario scenario = EcoreUtil2.getContainerOfType(found.place().element(), Scenario.class);
        return scenario == null ? "" : scenario.getName();
    }

    private static Diagnostic inScenarios(Diagnostic found, List<String> names) {
        Fault fault = found.fault();
        String which = names.size() <= 3
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, 3)) + " and " + (names.size() - 3) + " more";
        String message = fault.message() + " (in scenario" + (names.size() > 1 ? "s " : " ") + which + ")";
        return new Diagnostic(
                new Fault(fault.severity(), fault.code(), fault.origin(), message, fault.hint()),
                found.place(),
                found.suggestions());
    }
}
