package org.flexfolio.dsl.ide.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.dsl.ide.hover.Glossary;

/** Collects the proposals for one range, and keeps those that fit what is typed in it. */
final class Offers {
    private static final int MOST = 1000;
    private static final String BEFORE_PART = " _./-(\"";

    private final int offset;
    private final int length;
    private final String typed;
    private final Map<String, Proposal> fromStart = new LinkedHashMap<>();
    private final Map<String, Proposal> fromPart = new LinkedHashMap<>();

    Offers(int offset, int length, String typed) {
        this.offset = offset;
        this.length = length;
        this.typed = typed;
    }

    /** Whether the label, or a part of it such as the {@code min} of {@code soc_min}, starts with what is typed. */
    boolean fits(String label) {
        return IntStream.range(0, label.length())
                .anyMatch(i -> (i == 0 || BEFORE_PART.indexOf(label.charAt(i - 1)) >= 0) && isTypedAt(label, i));
    }

    void add(Proposal.Kind kind, String label, String detail, String documentation) {
        add(kind, label, detail, documentation, Snippet.of(label));
    }

    /** Of two proposals with one label, the first counts. */
    void add(Proposal.Kind kind, String label, String detail, String documentation, Snippet text) {
        if (fits(label)) {
            (isTypedAt(label, 0) ? fromStart : fromPart)
                    .putIfAbsent(
                            label, text.replacing(offset, length, kind, label, detail, Glossary.plain(documentation)));
        }
    }

    void keyword(String word, Snippet text) {
        add(Proposal.Kind.KEYWORD, word, "", Glossary.keyword(word).orElse(""), text);
    }

    void keyword(String word) {
        keyword(word, Snippet.of(word + " ").more());
    }

    List<Proposal> proposals() {
        return Stream.concat(fromStart.values().stream(), fromPart.values().stream())
                .limit(MOST)
                .toList();
    }

    private boolean isTypedAt(String label, int index) {
        return label.regionMatches(true, index, typed, 0, typed.length());
    }
}
