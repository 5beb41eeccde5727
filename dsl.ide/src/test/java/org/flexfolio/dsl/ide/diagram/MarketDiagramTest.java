package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flexfolio.dsl.ide.diagram.edit.Addition;
import org.flexfolio.dsl.ide.diagram.edit.Edits;
import org.flexfolio.dsl.ide.diagram.edit.Outcome;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Source;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarketDiagramTest {
    private static final String MODEL = """
            import "std:markets"
            let sun = [1, 2] MW
            portfolio Park {
              solar Roof { available = sun }
              storage Bess { power = 5 MW; capacity = 10 MWh }
            }
            market day_ahead Spot { price = 50 EUR/MWh }
            market fcr Fcr extends DutchFcr { price = 9 EUR/MW/h; bid = 4 MW }
            scenario Base for Park {
              markets = [Spot, Fcr]; from = 2024-01-01; until = 2024-01-01T02:00
            }
            scenario Small extends Base { set Bess.power = 2 MW }
            scenario Doubt extends Base { uncertainty { error sun { sigma = 20 % } } }
            scenario Heir extends Doubt { markets = [Fcr, GermanAfrr] }
            """;

    @TempDir
    Path folder;

    private Sample sample(String text) {
        return new Sample(folder.resolve("park.folio"), text);
    }

    private Scene scene(String scenario) {
        return sample(MODEL).scene(View.MARKETS, scenario);
    }

    private static List<Stroke> reserveLines(Scene scene) {
        return scene.shapes().stream()
                .flatMap(shape -> shape instanceof Shape.Line line ? line.stroke().stream() : Stream.empty())
                .filter(Stroke::dashed)
                .toList();
    }

    @Test
    void aReserveShowsItsRulesAndIsServedByStorageAlone() {
        assertThat(Sample.texts(scene("Base")))
                .containsSequence("bid", "4 MW", "block", "4 h", "bid_step", "1 MW")
                .containsSequence("energy_reserve", "25 min", "power_reserve", "100 %", "rating_ratio", "1.25")
                .contains("sells", "trades, reserves")
                .doesNotContain("deadband", "GermanFcr");
        assertThat(reserveLines(scene("Base"))).hasSize(1);
        assertThat(Sample.texts(scene("Heir")))
                .contains("holds reserve", "has no market", "up_bid")
                .doesNotContain("soft_min");
    }

    @Test
    void anUndeliverableBidIsMarkedInTheScenarioThatCannotDeliverIt() {
        assertThat(Sample.texts(scene("Small"))).contains("its bid cannot be delivered");
        assertThat(reserveLines(scene("Small"))).extracting(Stroke::colour).containsExactly(new Colour(0xD92D20));
        assertThat(Sample.texts(scene("Base"))).doesNotContain("its bid cannot be delivered");
        assertThat(reserveLines(scene("Base"))).extracting(Stroke::colour).doesNotContain(new Colour(0xD92D20));
    }

    @Test
    void anInheritedUncertaintyIsShownWithItsErrors() {
        assertThat(Sample.texts(scene("Heir")))
                .containsSequence("quantiles", "[10, 50, 90] %")
                .containsSequence("sun", "error", "sigma", "20 %");
        assertThat(Sample.texts(scene("Base"))).doesNotContain("uncertainty");
    }

    @Test
    void aClickNeverLeadsIntoAPreset() {
        assertThat(scene("Heir").regions().stream()
                        .flatMap(region -> region.source().stream())
                        .map(Source::file))
                .containsOnly(sample(MODEL).file());
    }

    @Test
    void anUncertaintyAndItsErrorsCanBeAddedChangedAndDeleted() {
        String model = MODEL.substring(0, MODEL.indexOf("scenario Small"));
        String text = add(add(model, "/Base", "uncertainty"), "/Base/uncertainty", "error");
        assertThat(text).endsWith("T02:00\n  uncertainty {\n    error sun {\n      sigma = 10 %\n    }\n  }\n}\n");
        Sample doubt = sample(text);
        Edits edits = doubt.edits("");
        assertThat(doubt.analysis().diagnostics()).isEmpty();
        assertThat(edits.additions(doubt.handle("/Base")))
                .extracting(Addition::kind)
                .contains("market mfrr")
                .doesNotContain("uncertainty");
        assertThat(edits.add(doubt.handle("/Base/uncertainty"), "error", "sun")).isInstanceOf(Outcome.Refusal.class);
        assertThat(applied(edits.set(doubt.handle("/Base/uncertainty/sun"), "sigma", "1 kW"), text))
                .isEqualTo(text.replace("10 %", "1 kW"));
        assertThat(applied(edits.delete(doubt.handle("/Base/uncertainty")), text))
                .isEqualTo(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"intraday", "fcr", "afrr", "mfrr", "imbalance"})
    void eachMarketIsSoundAsItIsAdded(String kind) {
        String model = MODEL.substring(0, MODEL.indexOf("scenario Small")).replace("; bid = 4 MW", "");
        Analysis added = sample(add(model, "/Base", "market " + kind)).analysis();
        assertThat(added.diagnostics()).isEmpty();
        assertThat(added.scenarios().get(0).markets().get(2).kind().keyword()).isEqualTo(kind);
    }

    private String add(String text, String path, String kind) {
        Edits edits = sample(text).edits("");
        Handle parent = sample(text).handle(path);
        Addition offered = edits.additions(parent).stream()
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseThrow();
        return applied(edits.add(parent, kind, offered.freeName()), text);
    }

    private static String applied(Outcome outcome, String text) {
        return ((Outcome.Change) outcome).applyTo(text);
    }
}
