package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Fallback;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated Java means what the model says. */
class GeneratedCodeTest {
    private static final String DAY = "from = 2024-01-01; until = 2024-01-02";

    @TempDir
    Path folder;

    @Test
    void randomExpressionsHaveTheValuesThatValidationSaw() {
        Random random = new Random(7);
        StringBuilder text = new StringBuilder(
                "let v0 = 3\nlet v1 = hour\nlet v2 = hold([1, -2, 3], each = 8 h)\nlet v3 = v0 * 2\n");
        text.append("portfolio P {\n");
        IntStream.range(0, 300)
                .forEach(i -> text.append("load L" + i + " { demand = (" + number(random, 4) + ") * 1 kW }\n"));
        ResolvedScenario resolved = resolve(text + "}\nscenario S for P { markets = []; " + DAY + " }")
                .get(0);
        Scenario built = build(Studies.of(List.of(resolved)).get(0));
        Sampler sampler = new Sampler(built.grid(), new DataFiles(), new Report());
        List<Instance> loads = resolved.portfolio().orElseThrow().children();
        for (int i = 0; i < loads.size(); i++) {
            Signal seen =
                    sampler.sample(loads.get(i).term("demand").orElseThrow()).orElseThrow();
            Signal run = ((Load) built.portfolio().members().get(i)).demand();
            for (int t = 0; t < 24; t++) {
                assertThat(run.at(t)).as("L%d", i).isEqualTo(seen.at(t));
            }
        }
    }

    private static String number(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? "v" + random.nextInt(4) : String.valueOf(random.nextInt(9) - 3);
        }
        String a = number(random, depth - 1);
        String b = number(random, random.nextInt(depth));
        return switch (random.nextInt(9)) {
            case 0 -> a + " + " + b;
            case 1 -> b + " - (" + a + ")";
            case 2 -> "(" + a + ") * " + b;
            case 3 -> b + " / (2 * (abs(" + a + ") + 1))";
            case 4 -> "-(" + a + ")";
            case 5 -> "min(" + a + ", " + b + ", 50 %)";
            case 6 -> "max(" + b + ", " + a + ")";
            default -> "(if " + condition(random, depth - 1) + " then " + a + " else " + b + ")";
        };
    }

    private static String condition(Random random, int depth) {
        String relation = List.of("<", "<=", ">", ">=", "==", "!=").get(random.nextInt(6));
        String comparison = number(random, depth / 2) + " " + relation + " " + number(random, 0);
        return switch (random.nextInt(6)) {
            case 0 -> "not " + comparison;
            case 1 -> comparison + " and " + random.nextBoolean();
            case 2 -> random.nextBoolean() + " or " + comparison;
            case 3 -> "(if v1 < 9 then " + comparison + " else true)";
            default -> comparison;
        };
    }

    @Test
    void everyPropertyReachesTheRuntimeAlsoAsASeriesAndFromAColumn() throws IOException {
        Path table = Files.writeString(folder.resolve("units.csv"), "one\n1\n1\n");
        String rows = "table(\"" + table.toString().replace('\\', '/') + "\")";
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (BlockKind kind : BlockKind.values()) {
            boolean ofScenario = kind == BlockKind.SCENARIO || kind == BlockKind.CASH_FLOW || !kind.declaresName();
            for (Property property : ofScenario ? List.<Property>of() : kind.properties()) {
                List<String> values = new ArrayList<>(property.words());
                values.add(property.name().equals(Property.ROWS) ? rows : property.example());
                if (kind.property(Property.ROWS).isPresent() && property.takesNumber()) {
                    values.add("column(\"one\") * " + property.example() + "; set X#.rows = " + rows);
                }
                if (property.varies()) {
                    values.add("if hour < 30 then " + property.example() + " else " + property.example());
                }
                for (String value : values) {
                    text.append(
                            model(kind, property.name() + " = " + value.replace("X#", "X" + count), property, count++));
                }
            }
        }
        assertThat(Studies.of(resolve(text.toString())).stream().map(GeneratedCodeTest::build))
                .hasSize(count);
    }

    private static String model(BlockKind kind, String setting, Property property, int number) {
        String required = kind.properties().stream()
                .filter(each -> each.isRequired() || (kind == BlockKind.RESERVE && kind.startsWith(each)))
                .map(each -> each.name() + " = " + each.example())
                .collect(Collectors.joining("; "));
        String needed =
                switch (property.name()) {
                    case "over_lines" -> "; zones = [North]";
                    case "alert" -> "; frequency = 50 Hz";
                    case "strategy" ->
                        setting.endsWith("compensate") ? "; group_imbalance = 1 MW" : "; system_imbalance = 1 MW";
                    default -> "";
                };
        String block = kind.opening() + " X" + number + " { " + required + needed + " }";
        Context context = Context.of(kind, property);
        boolean auctioned = context == Context.AUCTION;
        boolean redispatched = context == Context.REDISPATCH;
        String markets = kind.isMarket() ? "X" + number : auctioned || redispatched ? "A" + number : "";
        String control = setting.endsWith("compensate") ? "; set B.control = self_consumption" : "";
        return declarations(kind, block, context != Context.ANY, number)
                + (auctioned ? "\nmarket auction A" + number + " { up_demand = 1 MW; down_demand = 1 MW }" : "")
                + (redispatched ? "\nmarket ancillary A" + number + " { }" : "")
                + "\nscenario " + property.name() + number + " for " + (kind == BlockKind.SYSTEM ? "X" : "P") + number
                + " { markets = [" + markets + "]; " + DAY + "; step = 15 min; set X" + number + "." + setting + control
                + " }\n";
    }

    /** A block, and the portfolio or the system that it needs. */
    private static String declarations(BlockKind kind, String block, boolean inSystem, int number) {
        String portfolio = "portfolio P" + number + " { %s }";
        String system = "system P" + number + " { %s }";
        String storage = "storage B { power = 2 MW; capacity = 4 MWh }";
        if (kind.isMarket()) {
            return block + "\n"
                    + (kind.servesSystem()
                            ? system.formatted("zone Z { " + storage + " }")
                            : portfolio.formatted(storage));
        }
        return switch (kind) {
            case SYSTEM -> "system X" + number + " { zone Z { } }";
            case ZONE -> system.formatted(block);
            case LINE, RESERVE -> system.formatted("zone North { }; zone South { }; " + block);
            default -> inSystem ? system.formatted("zone Z { " + block + " }") : portfolio.formatted(block);
        };
    }

    @Test
    void everySettingOfAScenarioReachesTheRuntime() {
        StringBuilder text = new StringBuilder("""
                let sun = hour * 1 MW
                portfolio P { solar Pv { available = sun } }
                market day_ahead Spot { price = 9 EUR/MWh }; market imbalance Imb { price = 9 EUR/MWh }
                scenario Base for P { markets = [Spot, Imb]; window = 1 day; %s }
                """.formatted(DAY));
        int count = 1;
        for (BlockKind kind : List.of(BlockKind.SCENARIO, BlockKind.UNCERTAINTY, BlockKind.ERROR)) {
            for (Property property : kind.properties().stream()
                    .filter(each -> !each.isRequired())
                    .toList()) {
                for (String value : property.words().isEmpty() ? List.of(property.example()) : property.words()) {
                    String setting = property.name() + " = " + value
                            + (property.name().equals("samples") ? "; distribution = empirical" : "");
                    String inner = kind == BlockKind.ERROR ? "error sun { " + setting + " }" : setting;
                    text.append("scenario S" + count++ + " extends Base { "
                            + (kind == BlockKind.SCENARIO ? inner : "uncertainty { " + inner + " }") + " }\n");
                }
            }
        }
        assertThat(Studies.of(resolve(text.toString())).stream().map(GeneratedCodeTest::build))
                .hasSize(count);
    }

    @Test
    void aForecastReachesAllThatIsMadeOfItsLet() {
        String samples = IntStream.range(0, 20_000).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        Scenario built = build(Studies.of(resolve("""
                let forecast = [1, 2] MW; let other = 2 * forecast; let uncertainty = [1] MW; let unused = [1, 1]
                portfolio P { load seenThrough { demand = other + hold(uncertainty, each = 2 h) } }
                scenario S for P { markets = []; from = 2024-01-01; until = 2024-01-01T02:00
                  uncertainty {
                    quantiles = [25, 75] %%; weights = [1, 3]; seed = 7
                    error forecast { sigma = 20 %%; bias = -100 kW; drift = daily }
                    error uncertainty { distribution = empirical; samples = [%s] %% }
                    error unused { }
                  }
                }
                """.formatted(samples))).get(0));
        var doubt = built.uncertainty().orElseThrow();
        Scenario expected = doubt.scenario((name, actual) -> actual.plus(name.equals("forecast") ? 10 : 100));
        assertThat(((Load) built.portfolio().members().get(0)).demand().at(1)).isEqualTo(5);
        assertThat(((Load) expected.portfolio().members().get(0)).demand().at(1))
                .isEqualTo(125);
        assertThat(doubt.quantiles()).containsExactly(0.25, 0.75);
        assertThat(doubt.weights()).containsExactly(0.25, 0.75);
        assertThat(doubt.seed()).isEqualTo(7);
        assertThat(doubt.errors()).extracting(error -> error.name()).containsExactly("forecast", "uncertainty");
        assertThat(doubt.errors().get(0).sigma().at(50)).isEqualTo(10);
        assertThat(doubt.errors().get(0).bias().at(50)).isEqualTo(-0.1);
        assertThat(doubt.errors().get(1).samples().get(19_950).at(2)).isCloseTo(399, within(1e-9));
    }

    @Test
    void theRuntimesDefaultsAreTheCatalogues() throws IOException {
        String model = """
                portfolio P { cluster G {
                  storage B { power = 1 MW; capacity = 2 MWh }
                  solar Pv { available = 1 MW }
                  wind W { available = 2 MW }
                  generator Gas { capacity = 1 MW; cost = 5 EUR/MWh }
                } }
                market day_ahead Spot { price = (hour - 6) * 1 EUR/MWh }
                scenario Unset for P { markets = [Spot]; %s }
                """.formatted(DAY);
        assertThat(runWithItsDefaultsWritten(model, Context.ANY)).contains("set B.soc_initial = 50 %");
    }

    @Test
    void soAreThoseOfAnAuctionAndOfRedispatch() throws IOException {
        String model = """
                system P { zone Z {
                  demand = 30 MW + hour * 1 MW; %s
                  storage B { power = 4 MW; capacity = 8 MWh }
                  generator Coal { capacity = 40 MW; cost = 5 EUR/MWh }
                  generator Gas { capacity = 40 MW; cost = 50 EUR/MWh }
                } }
                market %s
                scenario Unset for P { markets = [M]; %s }
                """;
        String auction = "auction M { up_demand = 5 MW; down_demand = 5 MW; up_activated = 1 MW }";
        assertThat(runWithItsDefaultsWritten(model.formatted("", auction, DAY), Context.AUCTION))
                .contains("set B.service = ");
        assertThat(runWithItsDefaultsWritten(
                        model.formatted("imbalance = 2 MW", "ancillary M { }", DAY), Context.REDISPATCH))
                .contains("set B.secondary_band = ");
    }

    /** Checks that writing them changes nothing, and returns what was written. */
    private String runWithItsDefaultsWritten(String model, Context context) throws IOException {
        StringBuilder written = new StringBuilder("scenario Written extends Unset {\n");
        for (Instance instance : resolve(model).get(0).instances()) {
            instance.kind().properties().stream()
                    .filter(property -> property.fallback() instanceof Fallback.Written)
                    .filter(property -> !model.contains(" " + property.name() + " = "))
                    .filter(property -> List.of(Context.ANY, context).contains(Context.of(instance.kind(), property)))
                    .forEach(property -> written.append("set " + instance.name() + "." + property.name() + " = "
                            + property.fallback().description() + "\n"));
        }
        run(model + written + "}");
        assertThat(folder.resolve("Written/timeseries.csv"))
                .hasSameTextualContentAs(folder.resolve("Unset/timeseries.csv"));
        return written.toString();
    }

    @Test
    void rulesOfEveryShapeBindAsWritten() throws IOException {
        run("""
                portfolio P { cluster G { solar Pv { available = 4 MW } } }
                market day_ahead Spot { price = 10 EUR/MWh }
                let made = total(Pv.output)
                let spare = 4 MW - G.export
                scenario Free for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-03 }
                scenario Scaled extends Free { require -(2 * Pv.output) / 4 >= -1 MW }
                scenario Named extends Free { require spare >= 3 MW when hour < 12 }
                scenario Chosen extends Free { require (if hour < 12 then Pv.output else 0 MW) + G.import == 0 MW }
                scenario Varying extends Free { require hour * 0.1 MW >= Pv.output and Pv.output <= 1 MW }
                scenario Summed extends Free { require 2 * made - 10 MWh <= total(1 MW) / 4 + 4 MWh per day }
                scenario Picked extends Free { require (if true then -made else 0 MWh) >= -5 MWh when weekday == 2 }
                """);
        List<String> names = List.of("Free", "Scaled", "Named", "Chosen", "Varying", "Summed", "Picked");
        double[] mwh = {192, 96, 120, 96, 2 * (4.5 + 14), 20, 96 + 5};
        for (int i = 0; i < mwh.length; i++) {
            assertThat(Call.summary(folder, names.get(i), "profit").getAsDouble())
                    .as(names.get(i))
                    .isCloseTo(10 * mwh[i], within(1e-4));
        }
    }

    @Test
    void namesAndTextsCannotAlterTheCode() throws IOException {
        String heading = "a\"); System.exit(7); // \\u0022 */";
        Files.writeString(
                folder.resolve("'{x}'u000a.csv"),
                "time,\"" + heading.replace("\"", "\"\"") + "\"\n2024-01-01 00:00,1\n2024-01-01 12:00,3\n");
        run("""
                /** */ let class = read("'{x}'u000a.csv", column = "a\\"); System.exit(7); // \\\\u0022 */", unit = "MW")
                let inputs = 1; let Inputs = 2; let _ = 1; let 电 = 1; let Math = max(1, 0); let origin = 1; let wait = 1
                portfolio scenario { site new { load wait { demand = class * inputs * Inputs * _ * 电 * Math * origin * wait } } }
                market day_ahead Study { price = 10 EUR/MWh }
                scenario Main for scenario { markets = [Study]; %s } // "); \\u000a */ }
                scenario _ extends Main { }
                """.formatted(DAY));
        assertThat(Call.summary(folder, "_", "profit").getAsDouble()).isEqualTo(-960);
    }

    @Test
    void theLargestModelsFitAClass() {
        String list = IntStream.range(0, 35_040).mapToObj(i -> i % 97 + ".25").collect(Collectors.joining(", "));
        String stores = IntStream.range(0, 2000)
                .mapToObj(i -> "storage B" + i + " extends Cell { capacity = " + (i + 1) + " kWh }")
                .collect(Collectors.joining("\n"));
        Scenario built = build(Studies.of(
                        resolve(
                                "storage Cell { power = capacity / 2 h; efficiency = 90 %; soc_min = 5 % }\n"
                                        + "portfolio P {\n" + stores + "\n}\nmarket day_ahead Spot { price = [" + list
                                        + "] EUR/MWh"
                                        + " + 1 EUR/MWh".repeat(490) + " }\n"
                                        + "scenario S for P { markets = [Spot]; from = 2023-01-01; until = 2024-01-01; step = 15 min }"))
                .get(0));
        assertThat(built.portfolio().members()).hasSize(2000);
        assertThat(((DayAheadMarket) built.markets().get(0)).price().at(35_039)).isEqualTo(35_039 % 97 + 490.25);
    }

    private void run(String model) throws IOException {
        Call call = Call.of("run", Files.writeString(folder.resolve("m.folio"), model), "--out", folder);
        assertThat(call.exitCode()).as(() -> call.err()).isZero();
    }

    private static List<ResolvedScenario> resolve(String text) {
        Analysis analysis = new Analyser(new DataFiles()).analyse(Path.of("m.folio"), path -> Optional.of(text));
        assertThat(analysis.diagnostics().stream()
                        .filter(found -> found.fault().isError())
                        .map(found -> found.fault().render()))
                .isEmpty();
        return analysis.scenarios();
    }

    private static Scenario build(Study study) {
        return study.scenario(new Inputs(study.grid(), Path.of(""), new DataFiles(), warning -> {}));
    }
}
