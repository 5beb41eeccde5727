package org.flexfolio.dsl.ide.hover;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a hover says about a range. All its parts are plain text; the three renderings keep them so.
 *
 * @param paragraphs the author's documentation, then the language's
 */
public record Explanation(int offset, int length, String title, List<String> paragraphs, List<Fact> facts) {
    /** CommonMark lets a backslash precede any ASCII punctuation; these are the marks that can start markup. */
    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]<>&#|~$]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[-+=:]|(?<=^\\d{1,9})[.)](?= |$)",
            Pattern.MULTILINE);

    /** One line, such as "Default: 50 %". */
    public record Fact(String label, String value) {}

    public String plainText() {
        String lines =
                facts.stream().map(fact -> fact.label() + ": " + fact.value()).collect(Collectors.joining("\n"));
        return joined(title, paragraphs.stream(), lines, "\n\n");
    }

    public String markdown() {
        String list = facts.stream()
                .map(fact -> "- " + escaped(fact.label()) + ": "
                        + escaped(fact.value().replaceAll("\\R", " ")))
                .collect(Collectors.joining("\n"));
        return joined("**" + escaped(title) + "**", paragraphs.stream().map(Explanation::escaped), list, "\n\n");
    }

    /** A fragment for a page's body. */
    public String html() {
        String lines = facts.stream()
                .map(fact -> "<b>" + encoded(fact.label()) + ":</b> " + encoded(fact.value()))
                .collect(Collectors.joining("<br>"));
        Stream<String> texts =
                paragraphs.stream().map(paragraph -> encoded(paragraph).replace("\n\n", "</p><p>"));
        return "<p>" + joined("<b>" + encoded(title) + "</b>", texts, lines, "</p><p>") + "</p>";
    }

    private static String joined(String head, Stream<String> body, String tail, String separator) {
        return Stream.concat(Stream.concat(Stream.of(head), body), Stream.of(tail))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(separator));
    }

    private static String escaped(String text) {
        return MARKUP.matcher(text).replaceAll("\\\\$0");
    }

    private static String encoded(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }
}
