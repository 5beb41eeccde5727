package org.flexfolio.dsl.scoping;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Argument;
import org.flexfolio.dsl.folio.Binary;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.syntax.TextConverters;

/** A time zone without its quotes, which parses as a name or as a division of names. */
final class UnquotedZone {
    private UnquotedZone() {}

    /** The fault to report in the place of an unknown name, if that is part of a zone. */
    static Optional<Diagnostic> around(Reference unknown) {
        EObject whole = unknown;
        while (whole.eContainer() instanceof Binary outer) {
            whole = outer;
        }
        Place place = Places.of(whole);
        String written = Places.text(place).replace(" ", "");
        boolean divided = written.contains("/");
        boolean wanted = isForTimezone(whole.eContainer());
        if (!wanted && !divided) {
            return Optional.empty();
        }
        String ending = "/" + written.toLowerCase(Locale.ROOT);
        return Times.zone(written)
                .map(zone -> written)
                .or(() -> ZoneId.getAvailableZoneIds().stream()
                        .filter(id -> wanted && ("/" + id.toLowerCase(Locale.ROOT)).endsWith(ending))
                        .sorted()
                        .findFirst())
                .or(() -> Optional.of(written).filter(misspelt -> wanted && divided))
                .map(TextConverters::quoted)
                .map(quoted -> Diagnostic.of(
                        Code.UNKNOWN_NAME, place, "a time zone stands in quotes", "write " + quoted, List.of(quoted)));
    }

    private static boolean isForTimezone(EObject holder) {
        return holder instanceof Argument argument
                ? "timezone".equals(argument.getName())
                : holder instanceof Definition
                        && Places.text(Places.ofName(holder)).equals("timezone");
    }
}
