package org.flexfolio.dsl.resolve;

import java.util.Optional;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.folio.Block;

/**
 * A number or a condition, typed and with all its names resolved. Numbers are in base units: MW, MWh, hours, one unit
 * of a currency, and 1 for 100 %. Terms share their parts, so they are compared by identity.
 */
public final class Term implements Value {
    private final Form form;
    private final Shape shape;
    private final Dimension dimension;
    private final boolean condition;
    private final double constant;
    private final int depth;
    private final Optional<Block> group;

    Term(Form form, Shape shape, Dimension dimension, boolean condition, double constant) {
        this.form = form;
        this.shape = shape;
        this.dimension = dimension;
        this.condition = condition;
        this.constant = constant;
        int deepest = 0;
        Optional<Block> rows = form instanceof Form.Column column ? Optional.of(column.group()) : Optional.empty();
        for (Term part : form.parts()) {
            deepest = Math.max(deepest, part.depth);
            rows = rows.isPresent() ? rows : part.group;
        }
        this.depth = deepest + 1;
        this.group = rows;
    }

    static Term literal(double value, Dimension dimension, String written) {
        return new Term(new Form.Literal(written), Shape.CONSTANT, dimension, false, value);
    }

    static Term truth(boolean holds) {
        return new Term(new Form.Literal(""), Shape.CONSTANT, Dimension.NONE, true, holds ? 1 : 0);
    }

    static Term varying(Form form, Shape shape, Dimension dimension) {
        return new Term(form, shape, dimension, false, Double.NaN);
    }

    /** The same type and value, made in another way. */
    Term as(Form other) {
        return new Term(other, shape, dimension, condition, constant);
    }

    int depth() {
        return depth;
    }

    /** The block from whose rows it takes a number, if it differs from row to row. */
    public Optional<Block> group() {
        return group;
    }

    public Form form() {
        return form;
    }

    public Shape shape() {
        return shape;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** True or false rather than a number. A condition on decisions is a rule for a {@code require}. */
    public boolean isCondition() {
        return condition;
    }

    public boolean isConstant() {
        return shape == Shape.CONSTANT;
    }

    /** The value of a constant; 1 or 0 for a condition. */
    public double constant() {
        return constant;
    }

    /** The term behind any names that it goes by. */
    public Term unnamed() {
        Term term = this;
        while (term.form instanceof Form.Named named) {
            term = named.term();
        }
        return term;
    }

    @Override
    public String description() {
        if (condition) {
            return "a condition";
        }
        return dimension.isNone() ? dimension.describe() : dimension.describe() + " (" + dimension.symbol() + ")";
    }
}
