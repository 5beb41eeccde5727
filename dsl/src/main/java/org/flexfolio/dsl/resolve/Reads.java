package org.flexfolio.dsl.resolve;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Reading;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.Stamps;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** Types a {@code read} by reading its file, since the file says what unit it is in. */
final class Reads {
    private final Report report;
    private final DataFiles files;
    private final Supplier<Optional<ZoneId>> scenarioZone;

    /** The zone is empty when the scenario's is at fault. */
    Reads(Report report, DataFiles files, Supplier<Optional<ZoneId>> scenarioZone) {
        this.report = report;
        this.files = files;
        this.scenarioZone = scenarioZone;
    }

    Value read(Call call, Arguments arguments) {
        Place place = Places.of(call);
        Value given = arguments.unnamed().get(0);
        List<String> names = given instanceof Value.Text one
                ? List.of(one.text())
                : given instanceof Value.Texts several ? several.texts() : List.of();
        List<Path> paths = names.stream()
                .filter(name -> !name.isBlank())
                .flatMap(name -> SourceFile.of(call).locate(name).stream())
                .toList();
        if (paths.isEmpty() || paths.size() < names.size()) {
            return arguments.refuse(Code.WRONG_TYPE, place, "read takes a file name in quotes, or a list of them");
        }
        ReadOptions options = options(arguments);
        boolean knownZone = arguments
                .text("timezone")
                .map(name ->
                        Zones.named(name, arguments.place("timezone"), report).isPresent())
                .orElse(true);
        Optional<ZoneId> zone = scenarioZone.get();
        if (arguments.isFaulty() || !knownZone || zone.isEmpty()) {
            return Value.Missing.FAULTY;
        }
        try {
            Reading reading = files.read(place.origin(), paths, options, zone.get());
            Form form = new Form.Read(place, paths, options, reading, Optional.empty());
            return Term.varying(form, Shape.SERIES, reading.dimension());
        } catch (FaultException e) {
            report.add(e.fault(), place);
            return Value.Missing.FAULTY;
        }
    }

    static ReadOptions options(Arguments arguments) {
        ReadOptions options = ReadOptions.none();
        options = arguments.text("column").map(options::column).orElse(options);
        options = arguments.text("unit").map(options::unit).orElse(options);
        options = arguments.text("timezone").map(options::timezone).orElse(options);
        options = arguments.text("where").map(options::where).orElse(options);
        options = arguments.text("sheet").map(options::sheet).orElse(options);
        options = arguments.text("date_format").map(options::dateFormat).orElse(options);
        options = arguments.text("decimal").map(options::decimal).orElse(options);
        options = choice(arguments, "stamps", Stamps.class).map(options::stamps).orElse(options);
        return choice(arguments, "gaps", Gaps.class).map(options::gaps).orElse(options);
    }

    private static <E extends Enum<E>> Optional<E> choice(Arguments arguments, String name, Class<E> type) {
        return arguments.word(name).map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
    }
}
