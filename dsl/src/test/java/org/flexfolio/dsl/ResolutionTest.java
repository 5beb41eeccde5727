package org.flexfolio.dsl;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.dsl.Models.SOUND;
import static org.flexfolio.dsl.Models.analyse;
import static org.flexfolio.dsl.Models.faults;
import static org.flexfolio.dsl.Models.last;
import static org.flexfolio.dsl.Models.value;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolutionTest {
    private static final String RUN = "\nscenario S for P { markets = []; from = 2024-01-01; until = 2024-01-02 }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500 kW | 0.5
            1.5MW | 1.5
            2e3 kW | 2
            capacity / 30 min | 4
            0.5 C * capacity | 1
            1 MW + 2 MW * 3 - 4 MW / 2 | 5
            8 MW / 2 / 2 | 2
            5 MW - 2 MW - 1 MW | 2
            -(-2 MW) | 2
            8760 MWh / 1 year | 1
            50 % * 3 MVA | 1.5
            max(1 MW, 3 MW, 2 MW) + min(1 MW, abs(-2 MW)) | 4
            if 1 < 2 and not false then 1 MW else 2 MW | 1
            if 0.1 + 0.2 == 0.3 or false then 1 MW else 2 MW | 1
            100 GBP / (50 EUR/MW) * 1.5 EUR/GBP | 3
            soc_initial * 1 MW | 0.5
            """)
    void expressionsComeToBaseUnits(String expression, double megawatts) {
        assertThat(value(last(analyse(SOUND.replace("1 MW", expression))), "Grid.Bess", "power"))
                .isCloseTo(megawatts, within(1e-12));
    }

    @Test
    void aNameIsSoughtInTheBlockThenOutwardThenInLetsThenInDefaults() {
        ResolvedScenario scenario = last(analyse("""
                let capacity = 9 MWh
                let import_limit = 9 MW
                let soc_initial = 20 %
                portfolio P { cluster G {
                  import_limit = 3 MW
                  storage B { capacity = 4 MWh; charge_power = capacity / 1 h; discharge_power = import_limit
                    soc_min = soc_initial; soc_final = soc_max }
                  storage Same { capacity = capacity; power = 1 MW }
                } }""" + RUN));
        assertThat(value(scenario, "G.B", "charge_power")).isEqualTo(4);
        assertThat(value(scenario, "G.B", "discharge_power")).isEqualTo(3);
        assertThat(value(scenario, "G.B", "soc_min")).isEqualTo(0.2);
        assertThat(value(scenario, "G.B", "soc_final")).isEqualTo(1);
        assertThat(value(scenario, "G.Same", "capacity")).isEqualTo(9);
    }

    @Test
    void whatIsComputedFollowsAnHeirAndASet() {
        String model = """
                let hours = 2 h
                storage Lfp { power = capacity / hours }
                portfolio P { storage A extends Lfp { capacity = 4 MWh } storage B extends Lfp { capacity = 8 MWh } }""" + RUN;
        assertThat(value(last(analyse(model)), "B", "power")).isEqualTo(4);
        model += "scenario T extends S { set hours = 4 h; set A.capacity = 12 MWh }\n";
        assertThat(value(last(analyse(model)), "A", "power")).isEqualTo(3);
        model += "scenario U extends T { set hours = 1 h; set Lfp.soc_min = 5 %; set B.power = capacity / 8 h }";
        ResolvedScenario scenario = last(analyse(model));
        assertThat(value(scenario, "A", "power")).isEqualTo(12);
        assertThat(value(scenario, "A", "soc_min")).isEqualTo(0.05);
        assertThat(value(scenario, "B", "power")).isEqualTo(1);
    }

    @Test
    void aRoundTripThatIsSetLaterReplacesBothWays() {
        String model = SOUND.replace("2 MWh", "2 MWh; charge_efficiency = 50 %; discharge_efficiency = 80 %");
        assertThat(value(last(analyse(model)), "Grid.Bess", "efficiency")).isEqualTo(0.4);
        ResolvedScenario scenario = last(analyse(model + "scenario T extends S { set Bess.efficiency = 81 % }"));
        assertThat(value(scenario, "Grid.Bess", "charge_efficiency")).isEqualTo(0.9);
        assertThat(value(scenario, "Grid.Bess", "discharge_efficiency")).isEqualTo(0.9);
    }

    @Test
    void aPathTellsTwoOfOneNameApart() {
        String model = """
                storage Cell { power = 1 MW; capacity = 1 MWh }
                portfolio Other { storage B extends Cell { } }
                portfolio P { cluster G { site North { storage B extends Cell { } } site South { storage B extends Cell { } } } }""" + RUN;
        ResolvedScenario scenario = last(analyse(model + "scenario T extends S { set South.B.power = 7 MW }"));
        assertThat(value(scenario, "G.North.B", "power")).isEqualTo(1);
        assertThat(value(scenario, "G.South.B", "power")).isEqualTo(7);
        assertThat(faults(analyse(model + "scenario T extends S { set B.power = 7 MW }")))
                .containsExactly("5 ambiguous-name");
        assertThat(faults(analyse(model + "scenario T extends S { require Other.B.soc >= 1 % }")))
                .containsExactly("5 invalid-requirement");
    }

    @Test
    void keywordsAreSoftAndLinesMayGoOn() {
        ResolvedScenario scenario = last(analyse("""
                let wind = 1 MW; let let = 2; let import = 3; let for = 4; let Süd = 5
                let choice = if let > 1
                  then wind
                  else 0 MW
                portfolio P
                {
                  load load { demand = choice * max(
                    let,
                    import
                  ) * for *
                    Süd }
                }""" + RUN));
        assertThat(value(scenario, "load", "demand")).isEqualTo(60);
    }

    @Test
    void requirementsAreInheritedAndSplitAtAnd() {
        String model = SOUND.replace("[Spot]", "[Spot]; require Bess.soc >= 1 % and Grid.import <= 1 MW")
                + "scenario T extends S { require total(Bess.charge) <= 1 MWh per day when hour < 1 }";
        assertThat(last(analyse(model)).rules()).hasSize(3);
    }

    @Test
    void aLongListAndASharedChainStayCheap() {
        String list = IntStream.range(0, 35_040).mapToObj(i -> "-" + i % 90).collect(Collectors.joining(", "));
        String doubling = IntStream.range(0, 200)
                .mapToObj(i -> "let a" + (i + 1) + " = (a" + i + " + a" + i + ") / 2\n")
                .collect(Collectors.joining());
        String model =
                SOUND.replace("[10, 20] EUR/MWh", "a200").replace("2024-01-01T02:00", "2024-12-31; step = 15 min");
        assertThat(faults(analyse(model + doubling + "let a0 = [" + list + "] EUR/MWh")))
                .isEmpty();
    }

    @Test
    void importsAreTransitiveAndReadRelativeToTheirOwnFile(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(
                folder.resolve("lib/new.csv"), "time,price [EUR/MWh]\n2024-01-01 00:00,10\n2024-01-01 01:00,20\n");
        Files.write(folder.resolve("lib/a.folio"), "\uFEFFlet prices = read(\".\\new.csv\")\r\n".getBytes(UTF_16LE));
        Files.write(
                folder.resolve("lib/b.folio"),
                "import \"a.folio\" // é\nlet größe = 3 MW".getBytes(Charset.forName("windows-1252")));
        String imports = "import \"lib/b.folio\"\nimport \"lib/a.folio\"\n";
        Path model = Files.writeString(
                folder.resolve("m.folio"),
                imports + SOUND.replace("[10, 20] EUR/MWh", "prices").replace("1 MW", "größe"));
        assertThat(value(last(new Analyser(new DataFiles()).analyse(model)), "Grid.Bess", "power"))
                .isEqualTo(3);
    }

    /** What a reserve needs beside one of its properties. */
    private static String reserveBeside(Property property) {
        return switch (property.name()) {
            case "up" -> "";
            case "over_lines" -> "up = 1 MW; kind = tertiary; zones = [North]; ";
            default -> "up = 1 MW; ";
        };
    }

    @Test
    void everyExampleAndDefaultOfTheCatalogueFitsItsProperty(@TempDir Path folder) throws IOException {
        String table = Files.writeString(folder.resolve("units.csv"), "x\n1\n")
                .toString()
                .replace('\\', '/');
        for (BlockKind kind : BlockKind.values()) {
            for (Property property : kind.properties()) {
                String setting = property.name() + " = " + property.example().replace("units.csv", table);
                String text =
                        switch (kind) {
                            case CLUSTER, SITE -> "portfolio Q { " + kind.keyword() + " X { " + setting + " } }";
                            case SCENARIO ->
                                "scenario X { "
                                        + (property.name().equals("objective_period") ? "objective = peak; " : "")
                                        + setting + " }";
                            case UNCERTAINTY ->
                                "market imbalance I { price = 9 EUR/MWh }\nscenario X extends S { markets = [Spot, I]; uncertainty { "
                                        + setting + " } }";
                            case ERROR ->
                                "scenario X extends S { set Spot.price = x; uncertainty { error x { "
                                        + (property.name().equals("samples") ? "distribution = empirical; " : "")
                                        + setting + " } } }\nlet x = [1, 2] EUR/MWh";
                            case AGEING ->
                                "portfolio Q { storage X { power = 1 MW; capacity = 2 MWh; ageing { "
                                        + (property.name().equals("cycle_life") ? "" : "cycle_life = 900; ")
                                        + setting + " } } }";
                            case FINANCE ->
                                "portfolio Q { storage Cell { power = 1 MW; capacity = 2 MWh; ageing { cycle_life = 900 } } }\n"
                                        + "scenario X for Q { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T02:00; finance { "
                                        + (property.name().equals("upgrade_year") ? "renewal = upgrade; " : "")
                                        + setting + " } }";
                            case CASH_FLOW ->
                                "scenario X extends S { finance { lifetime = 30 year; cash_flow Y { " + setting
                                        + " } } }";
                            case SYSTEM -> "system X { zone North { }; " + setting + " }";
                            case ZONE, LINE, RESERVE ->
                                "system Q { zone North { }; zone South { }; " + kind.keyword() + " X { "
                                        + (kind == BlockKind.RESERVE ? reserveBeside(property) : "") + setting + " } }";
                            default -> kind.opening() + " X { " + setting + " }";
                        };
                assertThat(faults(analyse(SOUND + text)))
                        .as(property.name())
                        .allMatch(fault -> fault.matches(".* (missing-property|incomplete-market|no-market)"));
            }
        }
        last(analyse(SOUND))
                .instances()
                .forEach(instance -> instance.kind()
                        .propertyNames()
                        .forEach(name -> assertThat(instance.value(name)).isNotEqualTo(Value.Missing.FAULTY)));
    }
}
