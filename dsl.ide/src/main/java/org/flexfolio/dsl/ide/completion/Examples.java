package org.flexfolio.dsl.ide.completion;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.series.Statistics;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.resolve.ZoneLists;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;
import org.jspecify.annotations.Nullable;

/** The catalogue's example values, fitted to a model: its currency, its markets and the period of its data. */
public final class Examples {
    private final SourceFile file;
    private final Evaluator evaluator;
    private @Nullable String currency;

    public Examples(SourceFile file, Evaluator evaluator) {
        this.file = file;
        this.evaluator = evaluator;
    }

    /** A value for a property of the given block, or of one that is yet to be written. */
    public String of(Property property, Optional<Block> block) {
        return switch (property.measure()) {
            case MARKETS ->
                Declarations.at(file.model()).ownMarkets().stream()
                        .limit(1)
                        .map(Market::getName)
                        .collect(Collectors.joining("", "[", "]"));
            case ZONES -> zones(property, block);
            case DATE -> date(property, block).map(LocalDate::toString).orElse(property.example());
            default -> inCurrency(property.example());
        };
    }

    /** The first two zones of the system around a block. */
    public static String zones(Property property, Optional<Block> block) {
        int wanted = property.example().contains(",") ? 2 : 1;
        List<String> names = block.map(ZoneLists::inReach).orElse(List.of()).stream()
                .limit(wanted)
                .map(Block::getName)
                .toList();
        return names.size() == wanted ? "[" + String.join(", ", names) + "]" : property.example();
    }

    public String inCurrency(String example) {
        return example.contains(Measure.ANY_CURRENCY) ? example.replace(Measure.ANY_CURRENCY, currency()) : example;
    }

    /** That of the first price in a market, else of the first amount in the text or in a data file. */
    String currency() {
        if (currency == null) {
            Stream<Stream<Dimension>> amounts = Stream.of(
                    terms(Declarations.at(file.model()).topBlocks(Market.class)).map(Term::dimension),
                    file.visible().stream()
                            .flatMap(each -> each.syntax().layout().tokens().stream())
                            .filter(token -> token.kind() == Token.Kind.UNIT)
                            .flatMap(token -> Unit.parse(token.text()).stream())
                            .map(Unit::dimension),
                    lets().map(Term::dimension));
            currency = amounts.flatMap(Function.identity())
                    .flatMap(dimension -> dimension.currencies().stream())
                    .findFirst()
                    .orElse(Measure.ANY_CURRENCY);
        }
        return currency;
    }

    /** The period that the data cover, or else a year that fits the end that the scenario has. */
    private Optional<LocalDate> date(Property property, Optional<Block> block) {
        boolean start = property.name().equals("from");
        Optional<Block> scenario = block.filter(Scenario.class::isInstance);
        if (!start && !property.name().equals("until")) {
            return Optional.empty();
        }
        Optional<LocalDate> other = scenario.map(each -> evaluator.value(each, start ? "until" : "from"))
                .filter(Value.Date.class::isInstance)
                .map(date -> ((Value.Date) date).time().toLocalDate());
        ZoneId zone = scenario.map(each -> evaluator.value(each, "timezone"))
                .filter(Value.Text.class::isInstance)
                .flatMap(name -> Times.zone(((Value.Text) name).text()))
                .orElse(ZoneOffset.UTC);
        return covered(start, zone)
                .filter(date -> other.filter(end -> start ? !date.isBefore(end) : !date.isAfter(end))
                        .isEmpty())
                .or(() -> other.map(end -> end.plusYears(start ? -1 : 1)));
    }

    /** The first or the last midnight that all the model's data files cover, if they share a whole day. */
    private Optional<LocalDate> covered(boolean start, ZoneId zone) {
        List<Block> blocks = Declarations.at(file.model()).topBlocks(Block.class).stream()
                .flatMap(Blocks::tree)
                .toList();
        List<Statistics> series = Terms.within(terms(blocks).toList()).stream()
                .map(Term::form)
                .filter(form -> form instanceof Form.Read read && read.replay().isEmpty())
                .map(form -> ((Form.Read) form).reading().statistics())
                .toList();
        if (series.isEmpty()) {
            return Optional.empty();
        }
        long first = series.stream().mapToLong(Statistics::start).max().orElseThrow();
        long last = series.stream().mapToLong(Statistics::end).min().orElseThrow();
        LocalDate from =
                LocalDate.ofInstant(Instant.ofEpochSecond(first - 1), zone).plusDays(1);
        LocalDate until = LocalDate.ofInstant(Instant.ofEpochSecond(last), zone);
        return from.isBefore(until) ? Optional.of(start ? from : until) : Optional.empty();
    }

    private Stream<Term> terms(List<? extends Block> blocks) {
        return blocks.stream()
                .flatMap(block -> BlockKind.of(block).propertyNames().stream()
                        .filter(evaluator.bindings().settings(block)::containsKey)
                        .map(name -> evaluator.value(block, name)))
                .filter(Term.class::isInstance)
                .map(Term.class::cast);
    }

    private Stream<Term> lets() {
        return Declarations.at(file.model()).lets().stream()
                .map(let -> evaluator.value(new Slot.OfLet(let)))
                .filter(Term.class::isInstance)
                .map(Term.class::cast);
    }
}
