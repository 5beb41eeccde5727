package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** Between brackets a decimal comma or a thousands mark parses, as two numbers. Its spacing gives it away. */
final class CommaRules {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern DIGITS_FIRST = Pattern.compile("\\d.*", Pattern.DOTALL);
    private static final Pattern ZERO_FIRST = Pattern.compile("0\\d.*", Pattern.DOTALL);
    private static final Pattern SPACED_COMMA = Pattern.compile(",[ \\t]");
    private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");

    private CommaRules() {}

    static void check(SourceFile file, Report report) {
        if (TIGHT_COMMA.matcher(file.text()).find()) {
            file.model().eAllContents().forEachRemaining(element -> {
                if (element instanceof ListLiteral list) {
                    check(list, list.getElements(), report);
                } else if (element instanceof Call call) {
                    check(call, call.getArguments(), report);
                }
            });
        }
    }

    private static void check(EObject brackets, List<? extends EObject> values, Report report) {
        List<Place> places = values.stream().map(Places::of).toList();
        boolean spaced = SPACED_COMMA.matcher(Places.text(Places.of(brackets))).find();
        IntStream.range(1, places.size())
                .filter(i -> isTight(places, i))
                .filter(i -> ZERO_FIRST.matcher(Places.text(places.get(i))).matches()
                        || (spaced && !isTight(places, i - 1) && !isTight(places, i + 1)))
                .findFirst()
                .ifPresent(i -> {
                    String whole = Places.text(places.get(i - 1));
                    String rest = Places.text(places.get(i));
                    report.add(
                            Code.COMMA_IN_NUMBER,
                            places.get(i - 1),
                            whole + "," + rest + " is read as two values",
                            "a number has a decimal point, and no commas; for two values, write " + whole + ", "
                                    + rest);
                });
    }

    /** Whether nothing but a comma stands between digits before the value at this index. */
    private static boolean isTight(List<Place> places, int index) {
        if (index < 1 || index >= places.size()) {
            return false;
        }
        Place before = places.get(index - 1);
        Place after = places.get(index);
        return after.offset() == before.offset() + before.length() + 1
                && WHOLE.matcher(Places.text(before)).matches()
                && DIGITS_FIRST.matcher(Places.text(after)).matches();
    }
}
