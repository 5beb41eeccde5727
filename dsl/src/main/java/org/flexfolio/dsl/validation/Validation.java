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
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.SourceFile;

/** Runs every rule on a file: on its text, on each of its scenarios, and on what no scenario uses. */
public final class Validation {
    private final SourceFile file;
    private final DataFiles files;
    private final Report general = new Report();
    private final Map<Diagnostic, List<String>> byScenario = new LinkedHashMap<>();
    private final Map<Scenario, List<Diagnostic>> inScenario = new HashMap<>();
    private final List<ResolvedScenario> scenarios = new ArrayList<>();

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

    private void checkScenario(Scenario block) {
        Report report = new Report();
        ResolvedScenario scenario = ResolvedScenario.of(block, files, report);
        Samples samples = new Samples(scenario.timing().map(timing -> new Sampler(timing.grid(), files, report)));
        CompletenessRules.check(block, scenario.evaluator().bindings(), Code.MISSING_PROPERTY, report);
        scenario.instances().forEach(instance -> checkInstance(instance, scenario.evaluator(), samples, report));
        new MarketRules(scenario, samples, report).check();
        new LengthRules(scenario, samples, report).check();
        samples.grid().ifPresent(grid -> new CalendarRules(scenario, grid, report).check());
        new ReserveRules(scenario, samples, report).check();
        new BidRules(scenario, samples, report).check();
        new ReactiveRules(scenario, report).check();
        scenario.uncertainty().ifPresent(uncertainty -> new UncertaintyRules(scenario, uncertainty, report).check());
        new ScenarioRules(scenario, samples, report).check();
        scenarios.add(scenario);
        List<Diagnostic> faults = report.diagnostics().stream()
                .map(found -> outsidePresets(found, scenario))
                .toList();
        inScenario.put(block, faults);
        faults.forEach(found ->
                byScenario.computeIfAbsent(found, key -> new ArrayList<>()).add(block.getName()));
    }

    /** The user cannot mend a preset, so a fault in one stands where the scenario lists it. */
    private static Diagnostic outsidePresets(Diagnostic found, ResolvedScenario scenario) {
        if (!SourceFile.of(found.place().element()).isStandard()) {
            return found;
        }
        Fault fault = found.fault();
        Place place = scenario.settings().place("markets");
        String hint = found.is(Code.MISSING_PROPERTY) ? "extend the preset, and there " + fault.hint() : fault.hint();
        return new Diagnostic(
                new Fault(fault.severity(), fault.code(), place.origin(), fault.message(), hint), place, List.of());
    }

    private static void checkInstance(Instance instance, Evaluator evaluator, Samples samples, Report report) {
        CompletenessRules.check(instance.block(), evaluator.bindings(), Code.MISSING_PROPERTY, report);
        new AssetRules(samples, report).check(instance);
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
