package org.flexfolio.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.Stamps;
import org.flexfolio.data.show.SeriesReport;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "series", description = "Show how a data file is understood. The options are the arguments of read.")
final class SeriesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "CSV or other separated text, .xlsx, XML or JSON.")
    private Path file = Path.of("");

    @Option(names = "--column", paramLabel = "NAME", description = "The heading of the values, or a unique part of it.")
    private Optional<String> column = Optional.empty();

    @Option(names = "--unit", paramLabel = "UNIT", description = "Their unit, if the file does not state it.")
    private Optional<String> unit = Optional.empty();

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "Such as Europe/Amsterdam or +10:00, if the file has no zone of its own. Default: UTC.")
    private Optional<String> timezone = Optional.empty();

    @Option(names = "--stamps", paramLabel = "start|end", description = "Which end of its interval a time marks.")
    private Optional<Stamps> stamps = Optional.empty();

    @Option(
            names = "--where",
            paramLabel = "NAME=VALUE",
            description = "The rows to keep; * matches anything, and ; joins conditions.")
    private Optional<String> where = Optional.empty();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private Optional<String> sheet = Optional.empty();

    @Option(names = "--date-format", paramLabel = "FORMAT", description = "Such as dd/MM/yyyy.")
    private Optional<String> dateFormat = Optional.empty();

    @Option(names = "--decimal", paramLabel = ".|,", description = "The decimal mark, if the numbers leave it open.")
    private Optional<String> decimal = Optional.empty();

    @Option(
            names = "--gaps",
            paramLabel = "HOW",
            description = "Fill the gaps between values first: hold, interpolate or zero. Default: only list them.")
    private Gaps gaps = Gaps.ERROR;

    @Option(names = "--csv", description = "Print start,end,value for each row that has a value, with times in UTC.")
    private boolean csv;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        SeriesReport report = SeriesReport.of(
                file, new ReadOptions(column, unit, timezone, where, sheet, dateFormat, decimal, stamps, gaps));
        if (csv) {
            report.writeCsv(out);
            report.zoneNotice().ifPresent(err::println);
        } else {
            report.writeSummary(out);
        }
        report.warnings().forEach(warning -> err.print(warning.render()));
        return ExitCode.DONE;
    }
}
