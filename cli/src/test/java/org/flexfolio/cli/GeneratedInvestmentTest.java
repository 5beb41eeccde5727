package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.Trait;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated Java of ageing, finance, sizes and sweeps means what the model says. */
class GeneratedInvestmentTest {
    /** The store buys for nothing in one hour, and sells up to 2 MWh in the next. */
    private static final String MODEL = """
            let cells = 50 EUR/kWh
            portfolio P { cluster G {
              solar Pv { available = 0 MW }
              storage B {
                power = 2 MW; capacity = 1 MWh; soc_initial = 0 %; capex = cells * capacity
                ageing { cycle_life = [2 C -> 9000] }
              }
            } }
            market day_ahead Spot { price = [0, 100] EUR/MWh }
            scenario Base for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T02:00
              finance { lifetime = 10 year; discount_rate = 0 %; cash_flow Fee { amount = -1 kEUR; in_year = 2 } }
            }
            """;

    /** Two hours earn 100 EUR for each MWh, in each of ten years. */
    private static final double EARNED_PER_MWH = 100 * 4380 * 10;

    @TempDir
    Path folder;

    @Test
    void everyPropertyReachesTheRuntimeAlsoAsATableAndAsASize() {
        Map<BlockKind, String> paths = Map.of(
                BlockKind.AGEING, "B.ageing",
                BlockKind.FINANCE, "finance",
                BlockKind.CASH_FLOW, "Fee",
                BlockKind.STORAGE, "B",
                BlockKind.CLUSTER, "G",
                BlockKind.SOLAR, "Pv");
        List<String> sets = new ArrayList<>(
                List.of("Fee.amount = 1 EUR/year", "B.ageing.depth_cost = [50 % -> 2, 100 % -> 1] EUR/kWh"));
        paths.forEach((kind, path) -> kind.properties().stream()
                .filter(property -> !List.of(Property.ROWS, "control").contains(property.name()))
                .filter(property -> Context.of(kind, property) == Context.ANY)
                .forEach(property ->
                        values(property).forEach(value -> sets.add(path + "." + property.name() + " = " + value))));
        StringBuilder text = new StringBuilder(MODEL.replace("soc_initial = 0 %; ", ""));
        for (int i = 0; i < sets.size(); i++) {
            text.append("scenario S" + i + " extends Base { set " + sets.get(i) + " }\n");
        }
        assertThat(sets).contains("finance.renewal = upgrade", "G.export_limit = optimise(1 MW, 2 * 1 MW)");
        assertThat(studies(text.toString()).stream().map(study -> build(study, Map.of())))
                .hasSize(sets.size() + 1);
    }

    private static List<String> values(Property property) {
        String example = property.example();
        List<String> values = new ArrayList<>(property.words());
        values.add(example);
        if (property.has(Trait.SIZE)) {
            values.add("optimise(" + example + ", 2 * " + example + ")");
        }
        if (property.has(Trait.OVER_C_RATE)) {
            values.add("[2 C -> " + example + "]");
        }
        if (property.has(Trait.OVER_SOC) && !property.has(Trait.ONLY_TABLE)) {
            values.add("[100 % -> " + example + "]");
        }
        return values;
    }

    @Test
    void allThatIsComputedFromASweptOrChosenNumberFollowsIt() throws IOException {
        Path file = Files.writeString(folder.resolve("m.folio"), MODEL + """
                scenario Grid extends Base { sweep cells = [50, 80] EUR/kWh; sweep B.capacity = [1000, 3000] kWh }
                scenario Sized extends Base { set B.capacity = optimise(1 MWh, 5 MWh) }
                """);
        Call call = Call.of("run", file, "--out", folder);
        assertThat(call.exitCode()).as(call::err).isZero();

        assertThat(Call.summary(folder, "Grid", "sweep").getAsJsonArray())
                .map(point -> Math.rint(npv(point)))
                .containsExactly(
                        EARNED_PER_MWH - 50_000 - 1000,
                        2 * EARNED_PER_MWH - 150_000 - 1000,
                        EARNED_PER_MWH - 80_000 - 1000,
                        2 * EARNED_PER_MWH - 240_000 - 1000);
        assertThat(npv(Call.summary(folder, "Sized"))).isCloseTo(2 * EARNED_PER_MWH - 100_000 - 1000, within(1.0));
    }

    private static double npv(JsonElement summary) {
        return summary.getAsJsonObject().getAsJsonObject("finance").get("npv").getAsDouble();
    }

    /** A point of a grid, and a standalone {@code --set}, meet no validator. */
    @Test
    void aRunRefusesTheNumbersThatValidationRefuses() {
        record Case(String name, String unit, double sound, double wrong, String words) {}
        String model = MODEL.replace("soc_initial = 0 %", "soc_initial = 40 %; soc_min = 0 %");
        Study study = studies(model).get(0);
        for (Case each : List.of(
                new Case("cells", "EUR/MWh", 0, -1, "capex is negative"),
                new Case("G.B.capacity", "MWh", 1, 0.9, "does not cover the highest C-rate"),
                new Case("G.B.power", "MW", 2, 2.1, "does not cover the highest C-rate"),
                new Case("G.B.capacity", "MWh", 1e9, 2e9, "beyond any real size"),
                new Case("G.B.soc_min", "", 0.4, 0.41, "outside soc_min to soc_max"),
                new Case("finance.discount_rate", "", 0.99, 1, "100 % or more"),
                new Case("finance.Fee.in_year", "", 10, 11, "within the lifetime"),
                new Case("finance.Fee.in_year", "", 3, 2.5, "no whole year"))) {
            String heir = model + "scenario Heir extends Base { set " + each.name() + " = ";
            assertThat(errors(analyse(heir + written(each.sound(), each.unit()) + " }")))
                    .isEmpty();
            assertThat(errors(analyse(heir + written(each.wrong(), each.unit()) + " }")))
                    .as(each.name())
                    .isNotEmpty();
            assertThat(build(study, Map.of(each.name(), each.sound())).name()).isEqualTo("Base");
            assertThatThrownBy(() -> build(study, Map.of(each.name(), each.wrong())), each.name())
                    .isInstanceOf(InvalidModelException.class)
                    .hasMessageContaining(each.words());
        }
    }

    private static String written(double number, String unit) {
        return BigDecimal.valueOf(number).toPlainString() + " " + unit;
    }

    private static Analysis analyse(String text) {
        return new Analyser(new DataFiles()).analyse(Path.of("m.folio"), path -> Optional.of(text));
    }

    private static List<String> errors(Analysis analysis) {
        return analysis.diagnostics().stream()
                .filter(found -> found.fault().isError())
                .map(found -> found.fault().render())
                .toList();
    }

    private static List<Study> studies(String text) {
        Analysis analysis = analyse(text);
        assertThat(errors(analysis)).isEmpty();
        return Studies.of(analysis.scenarios());
    }

    private static Scenario build(Study study, Map<String, Double> numbers) {
        return study.scenario(new Inputs(study.grid(), Path.of(""), new DataFiles(), warning -> {}).with(numbers));
    }
}
