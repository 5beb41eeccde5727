package org.flexfolio.dsl.ide.diagram.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Shape;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Bindings;

/** Puts a property's value in a few words. */
final class Values {
    private static final MathContext ROUGH = new MathContext(3);
    private static final MathContext MILLIHERTZ = new MathContext(5);

    private final Optional<Sampler> sampler;

    /** Without a sampler, a series is shown as it is written. */
    Values(Optional<Sampler> sampler) {
        this.sampler = sampler;
    }

    String show(Value value, Property property, Definition statement, Bindings bindings) {
        String written = Written.value(statement).replaceAll("\\s+", " ");
        if (value instanceof Term term && term.unnamed().form() instanceof Form.Sized size) {
            return statement.getValue() instanceof Call
                    ? "optimise " + Quantities.range(size)
                    : written + ", optimised";
        } else if (value instanceof Term term
                && !VariationKind.probes(statement)
                && (Terms.followsSize(term) || Terms.followsSweep(term, bindings))) {
            return written;
        }
        if (value instanceof Term term
                && !(statement.getValue() instanceof Quantity)
                && !property.measure().isList()) {
            if (term.isConstant()) {
                return term.isCondition()
                        ? Boolean.toString(term.constant() != 0)
                        : Quantities.show(term.constant(), term.dimension(), property.measureOf(term.dimension()));
            }
            if (term.shape() == Shape.ROW && !term.isCondition()) {
                return Quantities.overRows(term, property.measureOf(term.dimension()));
            }
            return sampler.flatMap(on -> on.sample(term).map(signal -> range(signal, on, term, property)))
                    .orElse(written);
        }
        if (value instanceof Value.Rows rows) {
            return String.format(
                    Locale.ROOT, "%,d from %s", rows.table().size(), rows.file().getFileName());
        }
        if (value instanceof Value.Word word) {
            return word.word();
        }
        return value instanceof Value.Text text ? text.text() : written.isEmpty() ? "?" : written;
    }

    /** The lowest and highest value in the period, to three digits; a frequency to the mHz. */
    private static String range(Signal signal, Sampler sampler, Term term, Property property) {
        DoubleSummaryStatistics values = IntStream.range(
                        0, signal.isConstant() ? 1 : sampler.grid().steps())
                .mapToDouble(signal::at)
                .summaryStatistics();
        if (values.getMin() == values.getMax()) {
            return Quantities.show(values.getMax(), term.dimension(), property.measure());
        }
        String low = Quantities.show(rough(values.getMin(), property), term.dimension(), property.measure());
        String high = Quantities.show(rough(values.getMax(), property), term.dimension(), property.measure());
        String unit = high.substring(Math.max(0, high.indexOf(' ')));
        if (values.getMin() == 0) {
            return "0 to " + high;
        }
        return (unit.startsWith(" ") && low.endsWith(unit) ? low.substring(0, low.indexOf(' ')) : low) + " to " + high;
    }

    private static double rough(double value, Property property) {
        MathContext digits = property.measure() == Measure.FREQUENCY ? MILLIHERTZ : ROUGH;
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(digits).doubleValue() : value;
    }
}
