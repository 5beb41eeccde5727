package org.flexfolio.dsl.ide.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.ide.diagram.edit.Addition;
import org.flexfolio.dsl.ide.diagram.edit.Field;
import org.flexfolio.dsl.ide.diagram.edit.Outcome;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ageing, finance, sizes and sweeps, drawn and edited. */
class InvestmentDiagramTest {
    private static final String MODEL = """
            import "std:technologies"
            portfolio Park {
              cluster Grid {
                import_limit = optimise(1 MW, 3 MW); export_limit = import_limit; capex = 9 EUR/kW * import_limit
                storage Bess extends RedoxFlow {
                  power = capacity * 0.5 C; capacity = optimise(0 MWh, 8 MWh); capex = 9 EUR/kWh * capacity
                  ageing { cycle_life = 7000 }
                }
              }
            }
            market day_ahead Spot { price = 50 EUR/MWh }
            scenario Base for Park {
              markets = [Spot]; from = 2024-01-01; until = 2024-01-02
              finance { lifetime = 15 year; discount_rate = 5 %; cash_flow Lease { amount = -3 kEUR/year } }
            }
            scenario Tried extends Base {
              sweep Bess.capacity = [1, 2] MWh
              sensitivity finance.discount_rate = [3, 7] %
            }
            """;

    @TempDir
    Path folder;

    private Sample sample(String text) {
        return new Sample(folder.resolve("park.folio"), text);
    }

    private List<String> texts(View view, String scenario) {
        return Sample.texts(sample(MODEL).scene(view, scenario));
    }

    private List<String> inRed(String old, String wrong, View view) {
        return Sample.labels(sample(MODEL.replace(old, wrong)).scene(view, "Tried")).stream()
                .filter(label -> label.colour().equals(new Colour(0xD92D20)))
                .map(Shape.Text::text)
                .toList();
    }

    @Test
    void aSizeShowsItsRangeAndWhatFollowsItShowsNoNumber() {
        assertThat(texts(View.TOPOLOGY, "Base"))
                .containsSequence("power", "capacity * 0.5 C", "capacity", "optimise 0 to 8 MWh")
                .containsSequence("export_limit", "import_limit, optimised");
        assertThat(texts(View.TOPOLOGY, "Tried"))
                .containsSequence("power", "capacity * 0.5 C", "capacity", "[1, 2] MWh");
    }

    @Test
    void aStorageShowsItsOwnAndItsInheritedAgeing() {
        assertThat(texts(View.TOPOLOGY, "Base"))
                .containsSequence("ageing.cycle_life", "7000", "ageing.calendar_fade", "2 %/year");
    }

    @Test
    void aScenarioShowsItsInheritedFinanceAndItsVariations() {
        assertThat(texts(View.MARKETS, "Tried"))
                .containsSequence("lifetime", "15 year", "discount_rate", "5 %")
                .containsSequence("Lease", "cash_flow", "amount", "-3000 EUR/year")
                .containsSequence("sweep Bess.capacity", "[1, 2] MWh", "sensitivity finance.discount_rate", "[3, 7] %");
        assertThat(texts(View.MARKETS, "Base")).doesNotContain("variations");
    }

    @Test
    void aFaultMarksItsValue() {
        assertThat(inRed("7000", "[0.1 C -> 9]", View.TOPOLOGY)).contains("[0.1 C -> 9]");
        assertThat(inRed("optimise(1 MW, 3 MW)", "optimise(3 MW, 1 MW)", View.TOPOLOGY))
                .contains("optimise(3 MW, 1 MW)");
        assertThat(inRed("15 year", "1.5 year", View.MARKETS)).contains("1.5 year");
        assertThat(inRed("-3 kEUR/year", "3 MW", View.MARKETS)).contains("3 MW");
        assertThat(inRed("[1, 2] MWh", "[1, 2] MW", View.MARKETS)).contains("[1, 2] MW");
        assertThat(inRed("sweep Bess.capacity", "sweep Bess.capacty", View.MARKETS))
                .contains("[1, 2] MWh");
    }

    @Test
    void aStoragesFormHoldsItsAgeing() {
        Sample sample = sample(MODEL);
        assertThat(sample.edits("Base").fields(sample.handle("/Park/Grid/Bess")))
                .filteredOn(field -> field.name().equals("ageing.calendar_fade"))
                .extracting(Field::note)
                .containsExactly("from RedoxFlow: 20 % / 10 year");
        assertThat(set(MODEL, "Base", "/Park/Grid/Bess", "ageing.cycle_life", "[1 C -> 900]"))
                .isEqualTo(MODEL.replace("7000", "[1 C -> 900]"));
        String added = set(Sample.PARK, "Base", "/Park/Grid/Warehouse/Bess", "ageing.cycle_life", "900");
        assertThat(added).containsIgnoringWhitespaces("capacity = size ageing { cycle_life = 900 } }");
        assertThat(sample(added).analysis().diagnostics()).isEmpty();
    }

    @Test
    void anEditChangesTheStatementThatTheDiagramShows() {
        assertThat(set(MODEL, "Tried", "/Park/Grid/Bess", "capacity", "[3, 4] MWh"))
                .isEqualTo(MODEL.replace("[1, 2] MWh", "[3, 4] MWh"));
        assertThat(set(MODEL, "Tried", "/Base/finance", "discount_rate", "6 %"))
                .isEqualTo(MODEL.replace("= 5 %", "= 6 %"));
        assertThat(set(MODEL, "Base", "/Base/finance/Lease", "amount", "-1 kEUR"))
                .isEqualTo(MODEL.replace("-3 kEUR/year", "-1 kEUR"));
    }

    @Test
    void eachNewBlockIsSoundAsItIsAddedAndCanBeDeleted() {
        String financed = add(add(Sample.PARK, "/Base", "finance"), "/Base/finance", "cash_flow");
        Sample all = sample(add(financed, "/Park/Grid/Warehouse/Bess", "ageing"));
        assertThat(all.text()).contains("cycle_life = 4000", "lifetime = 15 year", "amount = -10 kEUR");
        assertThat(all.analysis().diagnostics()).isEmpty();
        assertThat(all.edits("").additions(all.handle("/Base")))
                .extracting(Addition::kind)
                .doesNotContain("finance");
        Sample one = sample(financed);
        assertThat(((Outcome.Change) one.edits("").delete(one.handle("/Base/finance"))).applyTo(financed))
                .isEqualTo(Sample.PARK);
    }

    @Test
    void anAddedFinanceKeepsWhatItInherits() {
        assertThat(add(MODEL, "/Tried", "finance")).containsOnlyOnce("lifetime");
    }

    private String set(String text, String scenario, String path, String property, String value) {
        Sample sample = sample(text);
        return ((Outcome.Change) sample.edits(scenario).set(sample.handle(path), property, value)).applyTo(text);
    }

    private String add(String text, String path, String kind) {
        Sample sample = sample(text);
        Addition offered = sample.edits("").additions(sample.handle(path)).stream()
                .filter(each -> each.kind().equals(kind))
                .findFirst()
                .orElseThrow();
        return ((Outcome.Change) sample.edits("").add(sample.handle(path), kind, offered.freeName())).applyTo(text);
    }
}
