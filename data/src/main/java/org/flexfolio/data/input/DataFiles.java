package org.flexfolio.data.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.SeriesReader;
import org.flexfolio.data.read.UnitTable;
import org.jspecify.annotations.Nullable;

/** Reads data files, and remembers the last ones until they change. It may be shared between threads. */
public final class DataFiles {
    private static final int MOST_READINGS = 256;
    private static final int MOST_TABLE_ROWS = 3 * UnitTable.MOST_ROWS;
    private static final long MOST_BYTES = 400_000_000;

    private final Map<List<Object>, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<List<Object>, UnitTable> tables = new LinkedHashMap<>(16, 0.75f, true);

    /** Threads that want the same reading wait for one of them to make it. */
    private static final class Slot {
        volatile @Nullable Reading reading;
    }

    /** A fault is located at {@code at}, and its message begins with the data file and its line. */
    public Reading read(Origin at, List<Path> files, ReadOptions options, ZoneId fallbackZone) {
        if (files.isEmpty()) {
            throw DataCode.BAD_ARGUMENT.error(at, "read needs a file", "write read(\"prices.csv\")");
        }
        Slot slot = slot(key(files, options, fallbackZone));
        Reading reading;
        synchronized (slot) {
            reading = slot.reading;
            if (reading != null) {
                return reading;
            }
            try {
                reading = parse(files, options, fallbackZone);
            } catch (FaultException failed) {
                throw new FaultException(moved(failed.fault(), at));
            }
            slot.reading = reading;
        }
        trim();
        return reading;
    }

    /** A fault in one of its lines is located there; one of the whole file, at {@code at}. */
    public UnitTable table(Origin at, Path file, ReadOptions options) {
        List<Object> key = key(List.of(file), options, ZoneOffset.UTC);
        synchronized (tables) {
            UnitTable table = tables.get(key);
            if (table != null) {
                return table;
            }
            try {
                table = UnitTable.read(file, shown(file), options);
            } catch (FaultException failed) {
                throw failed.fault().origin().line() > 0 ? failed : new FaultException(moved(failed.fault(), at));
            }
            tables.put(key, table);
            while (tables.size() > MOST_READINGS
                    || tables.values().stream().mapToInt(UnitTable::fileRows).sum() > MOST_TABLE_ROWS) {
                tables.remove(tables.keySet().iterator().next());
            }
            return table;
        }
    }

    /** Those of a table of units; empty if it cannot be read. */
    public List<String> headings(Path file) {
        try {
            return table(Origin.of(file.toString()), file, ReadOptions.none()).headings();
        } catch (FaultException unreadable) {
            return List.of();
        }
    }

    /** So that a terminal can open it. */
    private static String shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path whole = file.toAbsolutePath().normalize();
        return (whole.startsWith(here) ? here.relativize(whole) : whole).toString();
    }

    /** The headings of a file's columns of values; empty if it cannot be read. */
    public List<String> columns(Path file) {
        return SeriesReader.columns(file);
    }

    /** Moves a fault from its place in a data file to the {@code read} that names the file. */
    static Fault moved(Fault fault, Origin at) {
        Origin origin = fault.origin();
        String place = origin.line() == 0 ? origin.file() : origin.file() + ":" + origin.line();
        return new Fault(fault.severity(), fault.code(), at, place + ": " + fault.message(), fault.hint());
    }

    private static Reading parse(List<Path> files, ReadOptions options, ZoneId fallbackZone) {
        List<String> names = new ArrayList<>();
        for (Path file : files) {
            names.add(String.valueOf(file.getFileName() == null ? file : file.getFileName()));
        }
        boolean distinct = new HashSet<>(names).size() == names.size();
        List<Reading> parts = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            String name = distinct ? names.get(i) : files.get(i).toString();
            parts.add(Reading.of(SeriesReader.read(files.get(i), name, options, fallbackZone), name));
        }
        return parts.size() == 1 ? parts.get(0) : Reading.joined(parts);
    }

    private static List<Object> key(List<Path> files, ReadOptions options, ZoneId fallbackZone) {
        List<Object> key = new ArrayList<>(List.of(options.gaps(Gaps.ERROR), fallbackZone));
        for (Path file : files) {
            key.add(file.toAbsolutePath().normalize());
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                key.add(attributes.size());
                key.add(attributes.lastModifiedTime());
            } catch (IOException unreadable) {
                // No reading has this key; the reader then says what is wrong with the file.
                key.add(-1L);
            }
        }
        return key;
    }

    private synchronized Slot slot(List<Object> key) {
        slots.putIfAbsent(key, new Slot());
        Slot slot = slots.getOrDefault(key, new Slot());
        trim();
        return slot;
    }

    private synchronized void trim() {
        long bytes = 0;
        for (Slot slot : slots.values()) {
            bytes += bytes(slot);
        }
        Iterator<Slot> oldest = slots.values().iterator();
        while (slots.size() > 1 && (slots.size() > MOST_READINGS || bytes > MOST_BYTES)) {
            bytes -= bytes(oldest.next());
            oldest.remove();
        }
    }

    private static long bytes(Slot slot) {
        Reading reading = slot.reading;
        return reading == null ? 0 : reading.series().bytes();
    }
}
