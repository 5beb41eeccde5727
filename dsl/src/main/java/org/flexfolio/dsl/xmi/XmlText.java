package org.flexfolio.dsl.xmi;

import java.util.regex.Pattern;

/** Keeps users' text within what an XML 1.0 document can hold. */
public final class XmlText {
    private static final Pattern ILLEGAL =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private XmlText() {}

    /** A character that not even an escape can express becomes the replacement character. */
    public static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll("\uFFFD");
    }
}
