package org.flexfolio.runtime.export;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.SpanModel;

/** Names such as {@code charge[Grid.Bess][12]}, in the characters that every reader of LP and MPS files accepts. */
final class Names {
    /** A column fixed at 1 that carries the objective's constant; readers disagree on the sign of MPS's own way. */
    static final String CONSTANT = "constant";

    /** Many readers stop at 255 characters. */
    private static final int LONGEST_OWNER = 200;

    private final SpanModel model;
    private final Map<String, String> owners = new HashMap<>();

    Names(SpanModel model) {
        this.model = model;
    }

    String column(int place) {
        return name(model.column(place).variable().label(), model.column(place).step());
    }

    String row(int place) {
        return name(model.row(place).label(), model.row(place).step());
    }

    private String name(Label label, int step) {
        int known = owners.size();
        return label.name() + owners.computeIfAbsent(label.owner(), owner -> bracketed(owner, known)) + "[" + step
                + "]";
    }

    /** Other characters than ASCII's letters and digits become their code point, as in {@code Caf{e9}}. */
    private static String bracketed(String owner, int serial) {
        String plain = owner.codePoints()
                .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '.')
                        ? Character.toString(c)
                        : "{" + Integer.toHexString(c) + "}")
                .collect(Collectors.joining());
        String shown = plain.length() > LONGEST_OWNER ? plain.substring(0, LONGEST_OWNER) + "~" + serial : plain;
        return shown.isEmpty() ? "" : "[" + shown + "]";
    }

    /** With every digit that the double has. */
    static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
