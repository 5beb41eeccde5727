package org.flexfolio.dsl.resolve;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Zone;

/** What an expression comes to. */
public sealed interface Value
        permits Term,
                Value.Text,
                Value.Texts,
                Value.Date,
                Value.Word,
                Value.Markets,
                Value.ZoneList,
                Value.Table,
                Value.Rows,
                Value.Missing {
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

    record ZoneList(List<Zone> zones) implements Value {
        @Override
        public String description() {
            return "a list of zones";
        }
    }

    /** Constants over keys that rise. Each value holds up to and including its key. */
    record Table(List<Term> keys, List<Term> values) implements Value {
        public Dimension dimension() {
            return values.get(0).dimension();
        }

        public Term lastKey() {
            return keys.get(keys.size() - 1);
        }

        /** A key and its value, then the next key and its value, and so on. */
        public List<Term> pairs() {
            return IntStream.range(0, keys.size())
                    .boxed()
                    .flatMap(i -> Stream.of(keys.get(i), values.get(i)))
                    .toList();
        }

        @Override
        public String description() {
            return "a step table";
        }
    }

    /** A table with a unit in each row. */
    record Rows(Place place, Path file, ReadOptions options, UnitTable table) implements Value {
        @Override
        public String description() {
            return String.format(Locale.ROOT, "a table of %,d row%s", table.size(), table.size() == 1 ? "" : "s");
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
