package org.flexfolio.generator

import java.util.List
import java.util.Optional
import java.util.Set
import org.flexfolio.data.read.Gaps
import org.flexfolio.data.read.ReadOptions
import org.flexfolio.dsl.catalogue.Decision
import org.flexfolio.dsl.catalogue.Limits
import org.flexfolio.dsl.diagnostics.Place
import org.flexfolio.dsl.folio.Let
import org.flexfolio.dsl.resolve.Form
import org.flexfolio.dsl.resolve.Numbers
import org.flexfolio.dsl.resolve.Operator
import org.flexfolio.dsl.resolve.Rule
import org.flexfolio.dsl.resolve.Shape
import org.flexfolio.dsl.resolve.Term
import org.flexfolio.dsl.resolve.Terms
import org.flexfolio.dsl.resolve.Value
import org.flexfolio.dsl.scoping.Blocks
import org.flexfolio.dsl.scoping.Slot

import static org.flexfolio.generator.JavaText.number
import static org.flexfolio.generator.JavaText.packed
import static org.flexfolio.generator.JavaText.string

/** Terms as Java: a constant is a double, a series or a condition a Signal, the rest Linear or Total. */
package class JavaExpressions {
    val Numbers replaceable
    val Variables variables
    val FileNames files
    val Set<Let> disturbed
    var boolean packsNumbers
    var boolean inRow

    /** The lets in {@code disturbed} pass through the variable {@code forecast}. */
    new(Variables variables, Numbers replaceable, FileNames files, Set<Let> disturbed) {
        this.replaceable = replaceable
        this.disturbed = disturbed
        this.variables = variables
        this.files = files
    }

    /** Whether any expression so far calls the method that unpacks a long list. */
    def boolean needsNumbers() {
        packsNumbers
    }

    /** What is written meanwhile stands in a method that has a table's row. */
    def String withRow(boolean hasRow, ()=>String write) {
        inRow = hasRow
        val String text = write.apply
        inRow = false
        text
    }

    def String field(Term variable) {
        if (!variables.isMethod(variable)) {
            return "final " + declaration(variable)
        }
        val String value = withRow(true)[variable.form.parts.head.java]
        '''«variable.type» «variables.name(variable)»(UnitRow row) { return «value»; }'''
    }

    def String table(Value.Rows rows) {
        '''inputs.table(«origin(rows.place)», «options(rows.options)», «string(files.data(rows.file))»)'''
    }

    def String declaration(Term variable) {
        if (!(variable.form instanceof Form.Named)) {
            return '''«variable.type» «variables.name(variable)» = «variable.spelled»;'''
        }
        val Form.Named named = variable.form as Form.Named
        val String value = switch slot : named.slot {
            Slot.OfLet case disturbed.contains(slot.let): '''forecast.of(«string(slot.label)», «named.term.java»)'''
            default: variable.asked(named.term)
        }
        '''«variable.type» «variables.name(variable)» = «value»;'''
    }

    /** As the arguments of a method that takes any number of doubles. */
    def String constants(List<Term> values) {
        if (values.size <= Limits.FOLLOWING_LIST || values.exists[Terms.within(it).exists[replaceable.nameOf(it).present]]) {
            values.map[java].join(", ")
        } else {
            numbers(values.map[constant()])
        }
    }

    /** A size's bound. One value for the size itself makes both bounds that value. */
    def String bound(Numbers.Size size, Term bound) {
        size.term.asked(bound)
    }

    /** What a run may replace, it asks its inputs for. */
    def private String asked(Term named, Term stated) {
        val Optional<String> name = replaceable.nameOf(named)
        if (name.present) '''inputs.number(«string(name.get)», «string(named.dimension.toString)», «stated.java»)'''
        else stated.java
    }

    def String numbers(List<Double> values) {
        if (values.size <= Limits.FOLLOWING_LIST) {
            return values.map[number(it)].join(", ")
        }
        packsNumbers = true
        '''numbers(«packed(values).join(",\n        ")»)'''
    }

    def String rule(Rule rule) {
        val String left = if (rule.shape == Shape.TOTAL) rule.left.total else rule.left.linear
        val String right = if (rule.shape == Shape.TOTAL) rule.right.total else rule.right.linear
        '''«left».«rule.relation.method»(«right»)'''
    }

    def String origin(Place place) {
        '''Origin.at(«string(files.model(place))», «place.origin.line»)'''
    }

    def String truth(Term condition) {
        if (condition.bare.form instanceof Form.Literal) String.valueOf(condition.constant() != 0)
        else condition.java + ".holdsAt(0)"
    }

    def String java(Term term) {
        if (!variables.has(term)) term.spelled
        else if (variables.isMethod(term)) variables.name(term) + "(row)"
        else if (inRow && term.shape == Shape.SERIES && term.group.empty) "row.steps(" + variables.name(term) + ")"
        else variables.name(term)
    }

    def private String spelled(Term term) {
        switch form : term.form {
            Form.Literal: literal(term, form)
            Form.Named: term.asked(form.term)
            Form.Sized: form.high.java
            Form.Calendar: '''inputs.«form.value.word»()'''
            Form.Listed: listed(form)
            Form.Read: read(form)
            Form.Column: '''row.column(«string(form.heading)»«form.unit.map[", " + string(it)].orElse("")»)'''
            Form.Chosen: '''Linear.«form.decision.factory»(«string(Blocks.path(form.block))»)'''
            Form.Applied case term.isDouble: arithmetic(form.operator, form.parts)
            Form.Applied case term.shape.isData: onSignals(form.operator, form.parts)
            Form.Applied: onDecisions(term.shape, form.operator, form.parts)
        }
    }

    def private String literal(Term term, Form.Literal form) {
        if (term.isCondition) '''Signal.of(«term.constant() as int»)'''
        else if (form.written.empty) number(term.constant())
        else '''«number(term.constant())» /* «form.written» */'''
    }

    def private String arithmetic(Operator operator, List<Term> parts) {
        switch operator {
            case MIN, case MAX, case ABS, case ROOT: '''Math.«operator.method»(«parts.map[java].join(", ")»)'''
            case NEGATED: '''-(«parts.head.java»)'''
            case CHOOSE: '''(«parts.head.truth» ? «parts.get(1).java» : «parts.get(2).java»)'''
            default: '''«parts.head.operand(operator.binding)» «operator.symbol» «parts.get(1).operand(operator.binding + 1)»'''
        }
    }

    def private String operand(Term term, int binding) {
        val Form form = term.bare.form
        if (form instanceof Form.Applied && (form as Form.Applied).operator.binding < binding) '''(«term.java»)'''
        else term.java
    }

    def private static int binding(Operator operator) {
        switch operator {
            case PLUS, case MINUS: 1
            case TIMES, case OVER: 2
            default: 3
        }
    }

    def private String onSignals(Operator operator, List<Term> parts) {
        val String arguments = parts.tail.map[if (operator == Operator.CHOOSE) signal else java].join(", ")
        '''«parts.head.signal».«operator.method»(«arguments»)'''
    }

    def private String onDecisions(Shape shape, Operator operator, List<Term> parts) {
        val (Term)=>String lifted = [if (shape == Shape.TOTAL) total else linear]
        val Term first = parts.head
        val Term last = parts.get(parts.size - 1)
        switch operator {
            case TOTAL: '''«first.linear».total()'''
            case NEGATED: '''«first.java».negated()'''
            case TIMES, case OVER:
                if (first.shape.isData) '''«last.java».times(«first.java»)'''
                else '''«first.java».«operator.method»(«last.java»)'''
            case CHOOSE:
                if (shape == Shape.TOTAL) '''(«first.truth» ? «parts.get(1).total» : «last.total»)'''
                else '''Linear.choose(«first.java», «parts.get(1).linear», «last.linear»)'''
            default: '''«lifted.apply(first)».«operator.method»(«lifted.apply(last)»)'''
        }
    }

    def private String listed(Form.Listed list) {
        val String values = constants(list.values)
        if (list.each.present) '''inputs.hold(«origin(list.place)», «list.each.get.java», «values»)'''
        else '''inputs.steps(«origin(list.place)», «values»)'''
    }

    def private String read(Form.Read read) {
        val String what = '''«options(read.options)», «read.files.map[string(files.data(it))].join(", ")»'''
        if (read.replay.present) {
            val Form.Replay replay = read.replay.get
            '''inputs.replay(«origin(read.place)», «replay.year», «replay.alignWeekdays», «what»)'''
        } else '''inputs.read(«origin(read.place)», «what»)'''
    }

    def private static String options(ReadOptions given) {
        "ReadOptions.none()" + text("column", given.column) + text("unit", given.unit) +
            text("timezone", given.timezone) + text("where", given.where) + text("sheet", given.sheet) +
            text("dateFormat", given.dateFormat) + text("decimal", given.decimal) +
            given.stamps.map[".stamps(Stamps." + name + ")"].orElse("") +
            (if (given.gaps == Gaps.ERROR) "" else ".gaps(Gaps." + given.gaps.name + ")")
    }

    def private static String text(String option, Optional<String> value) {
        value.map["." + option + "(" + string(it) + ")"].orElse("")
    }

    def private String signal(Term term) {
        if (term.isDouble) '''Signal.of(«term.java»)''' else term.java
    }

    def private String linear(Term term) {
        if (term.shape.isData) '''Linear.of(«term.java»)''' else term.java
    }

    def private String total(Term term) {
        if (term.isConstant) '''Total.of(«term.java»)''' else term.java
    }

    /** The term that is written out for this one: itself, unless it is a name without a variable. */
    def private Term bare(Term term) {
        if (term.form instanceof Form.Named && !variables.has(term)) term.form.parts.head.bare else term
    }

    def private static boolean isDouble(Term term) {
        (term.isConstant || term.shape == Shape.ROW) && !term.isCondition
    }

    def private static String type(Term term) {
        switch term.shape {
            case LINEAR: "Linear"
            case TOTAL: "Total"
            default: if (term.isDouble) "double" else "Signal"
        }
    }

    def private static String factory(Decision decision) {
        if (decision == Decision.IMPORT || decision == Decision.EXPORT) decision.word + "s"
        else Identifiers.method(decision.word)
    }
}
