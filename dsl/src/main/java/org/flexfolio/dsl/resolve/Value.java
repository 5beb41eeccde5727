package org.flexfolio.dsl.resolve;

import java.time.LocalDateTime;
import java.util.List;
import org.flexfolio.dsl.folio.Market;

/** What an expression comes to. */
public sealed interface Value
        permits Term, Value.Text, Value.Texts, Value.Date, Value.Word, Value.Markets, Value.Missing {
    /** For messages, such as "a text". */
    String description();

    record Text(String text) implements Value {
        @Override
        public String description() {
            return "a text";
        }
    }

    record Texts(List<String> texts) implements Value {
        @Override
        public String description() {
            return "a list of texts";
        }
    }

    /** Local to the scenario's zone. Without a time it means the start of its day. */
    record Date(LocalDateTime time, boolean hasTime) implements Value {
        @Override
        public String description() {
            return "a date";
        }
    }

    /** A bare word that a property offers, such as {@code free}. */
    record Word(String word) implements Value {
        @Override
        public String description() {
            return "'" + word + "'";
        }
    }

    record Markets(List<Market> markets) implements Value {
        @Override
        public String description() {
            return "a list of markets";
        }
    }

    enum Missing implements Value {
        /** A property that is not set and has no default. */
        UNSET,
        /** The fault is already reported; whatever depends on it stays silent. */
        FAULTY;

        @Override
        public String description() {
            return "no value";
        }
    }
}
