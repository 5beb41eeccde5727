package org.flexfolio.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A model that runs as it is, with the synthetic data that it reads. */
public enum Example {
    SOLAR_PARK("A solar park and a battery behind one connection, traded day-ahead for a year.", Data.PRICES, Data.SUN),
    BATTERY("A battery alone on the day-ahead market, in two sizes.", Data.PRICES),
    BUSINESS_PARK(
            "Two sites with load, solar and storage; grid fees, a backup rule and a retail contract.",
            Data.PRICES,
            Data.SUN,
            "technologies.folio"),
    GARROOD(
            "Garrood's consumer and producer with four batteries: day-ahead, FCR and imbalance, on uncertain forecasts.",
            Data.PRICES,
            Data.SUN,
            Data.GRID,
            Data.BALANCING),
    VAN_ECK(
            "Van Eck's options A, B and C: FCR and reacting to imbalance, minute by minute.",
            Data.GRID,
            Data.BALANCING),
    VAN_ECK_BUSINESS("Van Eck's business case: NPV and IRR of his options, his scenarios and his sensitivities."),
    SIEMENSMA("Siemensma's three ways to bid aFRR beside day-ahead trading.", Data.PRICES, Data.BALANCING),
    TWO_ZONES("A power system of two zones, and a battery that moves its prices, for a year.", Data.SUN, Data.SYSTEM),
    SIEMENSMA_SLICES(
            "Siemensma's system of eight generators: storage in slices beside the system's optimum.", Data.SYSTEM),
    SIEMENSMA_AUCTIONS(
            "Siemensma's complete system: storage fills the aFRR auctions, then moves prices.", Data.RESERVE),
    MOISL(
            "Moisl's fleet: 300 homes from a table, whose batteries offset a balance group's imbalance.",
            Data.SUN,
            Data.GRID,
            Data.BALANCING,
            "data/synthetic-homes.csv"),
    ROSSI_MARKET(
            "Rossi's ancillary-services market: what batteries save a system in redispatch and reserves.",
            Data.SUN,
            Data.GRID),
    ROSSI("Rossi's five battery models, with wear, fade and efficiency by C-rate.", Data.BALANCING);

    private static final class Data {
        static final String PRICES = "data/synthetic-day-ahead-2024.csv";
        static final String SUN = "data/synthetic-solar-2024.csv";
        static final String SYSTEM = "data/synthetic-system-2024.csv";
        static final String RESERVE = "data/synthetic-reserve-week.csv";
        static final String GRID = "data/synthetic-grid-week.csv";
        static final String BALANCING = "data/synthetic-balancing-week.csv";
    }

    private final String description;
    private final String companions;

    Example(String description, String... inputs) {
        this.description = description;
        this.companions = inputs.length == 0 ? "" : "data/README.md\n" + String.join("\n", inputs);
    }

    public static Optional<Example> withId(String id) {
        return Arrays.stream(values())
                .filter(example -> example.id().equals(id))
                .findFirst();
    }

    /** Such as {@code solar-park}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /**
     * Writes the model and its data, and returns the model's file.
     *
     * @throws FileAlreadyExistsException before anything is written, if another file has one of their names
     */
    public Path copyTo(Path folder) throws IOException {
        String model = id() + ".folio";
        List<String> names = Stream.concat(Stream.of(model), companions.lines()).toList();
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), content(name))) {
                throw new FileAlreadyExistsException(file.toString());
            }
        }
        Files.createDirectories(companions.isEmpty() ? folder : folder.resolve("data"));
        for (String name : names) {
            Files.write(folder.resolve(name), content(name));
        }
        return folder.resolve(model);
    }

    private static byte[] content(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Example.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
