package org.flexfolio.dsl.xmi;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Timing;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.dsl.validation.Trading;

/** What validation knows and the syntax tree does not say, as annotations that refer into the exported model. */
final class Annotations {
    /** The {@code text} of a value is for labels; the tree has all of it. */
    private static final int LONGEST_TEXT = 120;

    private final Analysis analysis;
    private final DataFiles files;
    private final Map<EObject, EObject> copies;
    private final Model model;
    private final List<EAnnotation> all = new ArrayList<>();

    Annotations(Analysis analysis, DataFiles files, Map<EObject, EObject> copies, Model model) {
        this.analysis = analysis;
        this.files = files;
        this.copies = copies;
        this.model = model;
    }

    List<EAnnotation> all() {
        analysis.diagnostics().forEach(this::addFault);
        analysis.scenarios().forEach(this::addScenario);
        for (SourceFile file : analysis.file().visible()) {
            EcoreUtil2.getAllContentsOfType(file.model(), Definition.class).forEach(this::addText);
        }
        return all;
    }

    /** Refers to the element at fault, its statement and its block; or to the model if it is in no block. */
    private void addFault(Diagnostic diagnostic) {
        Fault fault = diagnostic.fault();
        EObject element = diagnostic.place().element();
        Optional<EObject> statement = Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Member.class));
        Optional<EObject> block = Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Block.class));
        EAnnotation annotation = add(
                fault.isError() ? "error" : "warning",
                Stream.of(Optional.of(element), statement, block).flatMap(Optional::stream));
        if (block.isEmpty()) {
            annotation.getReferences().add(model);
        }
        annotation.getDetails().put("code", fault.code());
        annotation.getDetails().put("message", fault.message());
        annotation.getDetails().put("hint", fault.hint());
        annotation.getDetails().put("file", relative(diagnostic.place().file()));
        annotation.getDetails().put("line", Integer.toString(fault.origin().line()));
        annotation.getDetails().put("column", Integer.toString(fault.origin().column()));
    }

    private void addScenario(ResolvedScenario scenario) {
        Stream<Block> parts = Stream.of(
                        scenario.portfolio().stream(),
                        scenario.markets().stream(),
                        scenario.uncertainty().stream(),
                        scenario.finance().stream().flatMap(Instance::tree))
                .flatMap(each -> each.map(Instance::block));
        EAnnotation annotation = add("scenario", Stream.concat(Stream.of(scenario.scenario()), parts));
        Optional<TimeGrid> grid = scenario.timing().map(Timing::grid);
        grid.ifPresent(steps ->
                annotation.getDetails().put("period", span(steps.start(0), steps.start(steps.steps()), steps.zone())));
        scenario.variations().stream()
                .filter(variation -> !scenario.scenario().getMembers().contains(variation.statement()))
                .forEach(variation -> annotation
                        .getDetails()
                        .put(
                                variation.kind().keyword() + " " + variation.label(),
                                Places.text(Places.of(variation.statement().getValue()))
                                        .replaceAll("\\s+", " ")));
        Trading trading = new Trading(grid.map(steps -> new Sampler(steps, files, new Report())));
        for (Instance market : scenario.markets()) {
            Stream<Block> assets = scenario.portfolio().stream()
                    .flatMap(portfolio -> trading.servers(portfolio, market.kind()).stream())
                    .map(Instance::block);
            EAnnotation trade = add("trade", Stream.concat(Stream.of(scenario.scenario(), market.block()), assets));
            for (Property property : market.stated()) {
                market.term(property.name())
                        .map(term -> dataSpans(term, grid.map(TimeGrid::zone).orElse(ZoneId.of("UTC"))))
                        .filter(spans -> !spans.isEmpty())
                        .ifPresent(spans -> trade.getDetails().put(property.name(), spans));
            }
        }
    }

    private void addText(Definition statement) {
        String text = Places.text(Places.of(statement.getValue()))
                .replaceFirst("^=", "")
                .replaceAll("\\s+", " ")
                .strip();
        add("value", Stream.of(statement.getValue()))
                .getDetails()
                .put("text", text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text);
    }

    /** From the first to the last value of each file that a term reads. */
    private static String dataSpans(Term term, ZoneId zone) {
        return Terms.within(term).stream()
                .flatMap(part -> part.form() instanceof Form.Read read ? Stream.of(read) : Stream.empty())
                .map(read -> span(
                                read.reading().statistics().start(),
                                read.reading().statistics().end(),
                                zone)
                        + read.replay()
                                .map(replay -> ", replaying " + replay.year())
                                .orElse(""))
                .collect(Collectors.joining("; "));
    }

    private static String span(long from, long until, ZoneId zone) {
        return Times.text(from, zone) + " to " + Times.text(until, zone);
    }

    /** From the model's folder, so that it holds wherever that folder is moved. */
    private String relative(Path file) {
        Path folder = analysis.file().path().resolveSibling("");
        boolean related = Objects.equals(folder.getRoot(), file.getRoot());
        return (related ? folder.relativize(file) : file).toString().replace('\\', '/');
    }

    private EAnnotation add(String source, Stream<? extends EObject> originals) {
        EAnnotation annotation = EcoreFactory.eINSTANCE.createEAnnotation();
        annotation.setSource(source);
        annotation
                .getReferences()
                .addAll(originals
                        .distinct()
                        .map(copies::get)
                        .filter(Objects::nonNull)
                        .toList());
        all.add(annotation);
        return annotation;
    }
}
