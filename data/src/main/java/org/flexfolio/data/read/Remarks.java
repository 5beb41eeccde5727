package org.flexfolio.data.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.flexfolio.data.fault.Fault;

/** What a reading has to tell besides its series: notes on what it assumed, and warnings. */
final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Fault> warnings = new ArrayList<>();

    void note(String note) {
        notes.add(note);
    }

    void warn(Fault warning) {
        warnings.add(warning);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<Fault> warnings() {
        return List.copyOf(warnings);
    }
}
