package org.flexfolio.dsl.diagnostics;

import java.util.List;
import org.flexfolio.data.fault.Fault;

/**
 * A fault in a model, tied to its text and its element.
 *
 * @param suggestions texts that could replace the place's text; for a missing property, the names to add
 */
public record Diagnostic(Fault fault, Place place, List<String> suggestions) {
    public static Diagnostic of(Code code, Place place, String message, String hint, List<String> suggestions) {
        return new Diagnostic(
                new Fault(code.severity(), code.code(), place.origin(), message, hint), place, suggestions);
    }

    public boolean is(Code code) {
        return fault.code().equals(code.code());
    }
}
