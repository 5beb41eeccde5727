package org.flexfolio.api;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.cli.Flexfolio;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.runtime.launch.ExitCode;

/** A model file, and how to run it. It is immutable, and the file is read anew by each check and each run. */
public final class Folio {
    private final Path file;
    private final List<String> sets;
    private final List<String> scenarios;
    private final List<String> options;

    private Folio(Path file, List<String> sets, List<String> scenarios, List<String> options) {
        this.file = file;
        this.sets = sets;
        this.scenarios = scenarios;
        this.options = options;
    }

    public static Folio at(Path file) {
        return new Folio(file, List.of(), List.of(), List.of());
    }

    /** Replaces a {@code let} or a property in every scenario, as in {@code set("Bess.capacity", "4 MWh")}. */
    public Folio set(String name, String value) {
        return new Folio(file, with(sets, name + "=" + value), scenarios, options);
    }

    /** Runs only the scenarios with these names. */
    public Folio only(String first, String... more) {
        return new Folio(file, sets, with(List.of(first), more), options);
    }

    /** Adds an option of {@code flexfolio run}, such as {@code --solver=highs} or {@code --one-piece}. */
    public Folio option(String option) {
        String name = option.split("=", 2)[0];
        if (!name.matches("--[a-z-]+")
                || List.of("--out", "--set", "--scenario", "--help", "--version")
                        .contains(name)) {
            throw new IllegalArgumentException(option + " is no option that says how to solve or what to write");
        }
        return new Folio(file, sets, scenarios, with(options, option));
    }

    /** The errors and warnings of the model and its data; empty if there are none. */
    public List<Fault> check() {
        try {
            return new Analyser(new DataFiles())
                    .analyseWith(file, sets).diagnostics().stream()
                            .map(Diagnostic::fault)
                            .toList();
        } catch (FaultException unreadable) {
            return List.of(unreadable.fault());
        }
    }

    /**
     * Does what {@code flexfolio run} does, in this process and without printing.
     *
     * @param out gets a folder for each scenario
     * @return the results by their scenarios' names, in the order written
     * @throws RunException if the model is at fault, or any scenario fails
     */
    public Map<String, Results> run(Path out) {
        List<String> arguments = new ArrayList<>(List.of("run", "--out=" + out.toAbsolutePath()));
        sets.forEach(set -> arguments.add("--set=" + set));
        scenarios.forEach(name -> arguments.add("--scenario=" + name));
        arguments.addAll(options);
        arguments.addAll(List.of("--", file.toString()));
        StringWriter messages = new StringWriter();
        int exitCode = Flexfolio.execute(
                new PrintWriter(new StringWriter()), new PrintWriter(messages), arguments.toArray(String[]::new));
        if (exitCode != ExitCode.DONE) {
            throw new RunException(exitCode, messages.toString().strip());
        }
        Map<String, Results> results = new LinkedHashMap<>();
        for (Member member :
                Analyser.parse(file, path -> Optional.empty()).model().getMembers()) {
            if (member instanceof Scenario scenario
                    && (scenarios.isEmpty() || scenarios.contains(scenario.getName()))) {
                results.put(scenario.getName(), Results.in(out.resolve(scenario.getName())));
            }
        }
        return Collections.unmodifiableMap(results);
    }

    private static List<String> with(List<String> list, String... more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
