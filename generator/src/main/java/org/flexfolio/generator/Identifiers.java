package org.flexfolio.generator;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Java names for a user's names: plain ASCII, no keyword, and each different from all before it. */
final class Identifiers {
    private static final int LONGEST = 60;

    /** What the templates use, what every object has, and Java's contextual keywords. */
    private static final List<String> TAKEN = List.of(
            "inputs",
            "made",
            "origin",
            "numbers",
            "scenario",
            "sizes",
            "clone",
            "equals",
            "finalize",
            "getclass",
            "hashcode",
            "notify",
            "notifyall",
            "tostring",
            "wait",
            "record",
            "var",
            "yield");

    private final Set<String> taken = new HashSet<>(TAKEN);
    private final Map<String, Integer> repeats = new HashMap<>();

    /** Keeps names for a template that only some scenarios need. */
    void reserve(String... names) {
        Stream.of(names).forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    }

    /** For a method or a variable. */
    String member(String name) {
        String camel = camel(name);
        boolean usable = !camel.isEmpty() && Character.isLetter(camel.charAt(0));
        return unique(usable ? uncapitalised(camel) : "value" + camel);
    }

    String type(String name, String suffix) {
        String camel = camel(name);
        return unique((!camel.isEmpty() && Character.isLetter(camel.charAt(0)) ? camel : "Named" + camel) + suffix);
    }

    /** {@code soc_min} is {@code socMin}. */
    static String method(String property) {
        return uncapitalised(camel(property));
    }

    /** Letter case alone does not tell names apart, since a class is also a file. */
    private String unique(String wanted) {
        String name = wanted;
        while (SourceVersion.isKeyword(name) || !taken.add(name.toLowerCase(Locale.ROOT))) {
            name = wanted + (repeats.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    private static String camel(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        StringBuilder camel = new StringBuilder();
        for (String word : plain.split("[^A-Za-z0-9]+", -1)) {
            if (!word.isEmpty()) {
                camel.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
            }
        }
        return camel.substring(0, Math.min(camel.length(), LONGEST));
    }

    private static String uncapitalised(String word) {
        return Character.toLowerCase(word.charAt(0)) + word.substring(1);
    }
}
