package org.flexfolio.dsl.syntax;

import com.google.inject.Singleton;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Only {@code \"} and {@code \\} are escapes, so that a Windows path such as {@code data\new.csv} survives. */
@Singleton
public class TextConverters extends AbstractDeclarativeValueConverterService {
    public static String unquoted(String literal) {
        return literal.substring(1, literal.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
    }

    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return new IValueConverter<>() {
            @Override
            public String toValue(String literal, INode node) {
                return literal.startsWith("\"") ? unquoted(literal) : literal;
            }

            @Override
            public String toString(String text) {
                return quoted(text);
            }
        };
    }
}
