package org.flexfolio.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The broken statements of one text, and the ranges that the parser is to skip for them. */
final class Damage {
    private final String text;
    private final List<SyntaxFault> faults = new ArrayList<>();
    private final Map<Integer, Integer> unparsed = new HashMap<>();
    private final Set<Integer> statements = new HashSet<>();
    private final Set<String> doubtfulNames = new HashSet<>();

    Damage(String text) {
        this.text = text;
    }

    void note(SyntaxFault fault) {
        faults.add(fault);
    }

    /** A setting keeps its name and loses only its value, so that nothing else reports it as missing. */
    void add(Statement statement, SyntaxFault fault) {
        if (!statements.add(statement.offset())) {
            return;
        }
        faults.add(fault);
        int assignment = statement.opensBlock() ? -1 : statement.assignment();
        if (statement.first().is("{")) {
            // A brace with no heading leaves no way to tell what its block holds.
            unparsed.put(0, text.length());
        } else if (assignment >= 0) {
            unparsed.put(statement.tokens().get(assignment).offset(), statement.end());
        } else {
            unparsed.putIfAbsent(statement.offset(), statement.end());
            statement.tokens().forEach(token -> doubtfulNames.add(token.text()));
        }
    }

    void addWholeText(SyntaxFault fault) {
        faults.add(fault);
        unparsed.put(0, text.length());
    }

    boolean covers(Statement statement) {
        return statements.contains(statement.offset());
    }

    List<SyntaxFault> faults() {
        return faults;
    }

    Map<Integer, Integer> unparsed() {
        return unparsed;
    }

    Set<String> doubtfulNames() {
        return doubtfulNames;
    }
}
