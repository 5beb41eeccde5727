package org.flexfolio.data.read;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.DatePattern;
import org.flexfolio.data.cell.UnitText;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.frame.Frame;
import org.flexfolio.data.layout.Layout;
import org.flexfolio.data.table.Tables;
import org.flexfolio.data.time.Times;

/** Reads one column of a file. Every failure is a {@link FaultException} located in the file. */
public final class SeriesReader {
    private SeriesReader() {}

    /**
     * Reads the column that the options describe.
     *
     * @param name the file as messages call it
     * @param fallbackZone for times whose zone neither the file, its publisher nor the options give
     */
    public static FileSeries read(Path path, String name, ReadOptions options, ZoneId fallbackZone) {
        return guarded(path, name, options, () -> new ColumnPass(job(path, name, options), fallbackZone).read());
    }

    /** Reads a file. */
    interface Work<T> {
        T run() throws IOException;
    }

    /** Checks the options and that the file is there, and makes a fault of whatever goes wrong in reading it. */
    static <T> T guarded(Path path, String name, ReadOptions options, Work<T> work) {
        Origin at = Origin.of(name);
        check(options, at);
        checkFile(path, at);
        try {
            return work.run();
        } catch (AccessDeniedException denied) {
            throw DataCode.NO_FILE.error(at, "the file may not be read", "check its permissions");
        } catch (IOException damaged) {
            throw DataCode.BAD_FILE.error(
                    at,
                    "the file cannot be read: "
                            + (damaged.getMessage() == null ? "it is cut short" : damaged.getMessage()),
                    "download or export it again");
        } catch (OutOfMemoryError full) {
            throw DataCode.DATA_LIMIT.error(
                    at,
                    "the file does not fit in memory",
                    "keep only the period that you need, or give Java more memory with -Xmx");
        }
    }

    /** The headings of the columns that may hold values, judged by the first rows; empty if the file is unreadable. */
    public static List<String> columns(Path path) {
        try {
            checkFile(path, Origin.of(path.toString()));
            Job job = job(path, path.toString(), ReadOptions.none());
            return ColumnChoice.candidates(job).stream().map(job::heading).toList();
        } catch (IOException | FaultException unreadable) {
            return List.of();
        }
    }

    private static void checkFile(Path path, Origin at) {
        if (!Files.isRegularFile(path)) {
            throw DataCode.NO_FILE.error(
                    at,
                    Files.isDirectory(path)
                            ? "this is a folder, not a file"
                            : Files.exists(path) ? "this is not a regular file" : "the file does not exist",
                    "it was looked for at " + path.toAbsolutePath().normalize());
        }
    }

    private static Job job(Path path, String name, ReadOptions options) throws IOException {
        Optional<DatePattern> pattern = options.dateFormat().flatMap(DatePattern::parse);
        Frame frame = Frame.find(Tables.candidates(path, name, options.sheet()), pattern, name);
        return new Job(name, frame, Layout.of(frame.head()), options, pattern, new Remarks());
    }

    private static void check(ReadOptions options, Origin at) {
        if (options.unit().isPresent() && UnitText.parse(options.unit().get()).isEmpty()) {
            throw DataCode.WHICH_UNIT.error(
                    at,
                    Words.quoted(options.unit().get()) + " is not a unit",
                    "write it like kW, kWh, EUR/MWh, EUR/MW/h, mHz or %, or 1 for a plain number");
        }
        if (options.timezone().isPresent()
                && Times.zone(options.timezone().get()).isEmpty()) {
            throw DataCode.BAD_ARGUMENT.error(
                    at,
                    Words.quoted(options.timezone().get()) + " is not a time zone",
                    "write it like Europe/Amsterdam, UTC or +10:00");
        }
        if (options.dateFormat().isPresent()
                && DatePattern.parse(options.dateFormat().get()).isEmpty()) {
            throw DataCode.BAD_ARGUMENT.error(
                    at,
                    Words.quoted(options.dateFormat().get()) + " is not a date format with a year, a month and a day",
                    "write it like date_format = \"dd/MM/yyyy HH:mm\"");
        }
        if (!List.of(".", ",").contains(options.decimal().orElse("."))) {
            throw DataCode.BAD_ARGUMENT.error(
                    at, "the decimal mark must be a point or a comma", "write decimal = \".\" or decimal = \",\"");
        }
    }
}
