package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.ide.structure.Colouring;
import org.flexfolio.dsl.ide.structure.Outline;
import org.flexfolio.dsl.ide.text.Edits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor's features on ageing, finance, sizes and sweeps. */
class InvestmentEditingTest {
    private static final String MODEL = """
            import "std:technologies"
            let cells = 300 EUR/kWh
            let knee = 0.5 C
            portfolio Park {
              storage Bess extends LithiumIon {
                power = 1 MW
                capacity = optimise(1 MWh, 8 MWh)
                capex = cells * capacity
                ageing {
                  cycle_life = [knee -> 5250, 1 C -> 3500]
                  replacement_cost = cells
                }
              }
            }
            market day_ahead Spot { price = 50 EUR/MWh }
            scenario Base for Park {
              markets = [Spot]; from = 2024-01-01; until = 2024-01-02
              finance {
                lifetime = 15 year
                discount_rate = 5 %
                cash_flow Lease { amount = -3 kEUR/year }
              }
            }
            scenario Tried extends Base {
              finance { cash_flow Lease { amount = -4 kEUR/year } }
              sweep Bess.capacity = [1, 2] MWh
              sensitivity Bess.ageing.end_of_life = [70, 90] %
              break_even Lease.amount = [-9, 0] kEUR/year
            }
            """;
    private static final String SWEEP = "sweep Bess.capacity = [1, 2] MWh";

    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
    }

    private Project at(String old, String marked) {
        int start = MODEL.indexOf(old);
        return project.edit(MODEL.substring(0, start) + marked + MODEL.substring(start + old.length()));
    }

    /** The text ends at the caret, with its braces open. */
    private Project cutAt(String old, String typed) {
        return project.edit(MODEL.substring(0, MODEL.indexOf(old)) + typed);
    }

    private String hover(String marked) {
        return at(marked.replace(Project.CARET, ""), marked).hover().plainText();
    }

    private String renamed(String marked, String name) {
        at(marked.replace(Project.CARET, ""), marked);
        return Edits.apply(
                MODEL,
                project.workspace.rename(project.file, project.caret, name).get(project.file));
    }

    @Test
    void theModelIsSound() {
        assertThat(project.edit(MODEL).problems()).isEmpty();
    }

    @Test
    void eachNewBlockIsOfferedWhereItMayStandAndIsSoundAsItArrives() {
        project.edit(Project.PARK.replace("capacity = size", "capacity = size\n‸"))
                .accept("ageing");
        project.edit(project.text.replace("T02:00", "T02:00\n‸")).accept("finance");
        project.edit(project.text.replace("5 %", "5 %\n‸")).accept("cash_flow");
        assertThat(project.text).contains("cycle_life = 4000", "lifetime = 15 year", "cash_flow Payment {");
        assertThat(project.problems()).isEmpty();
        assertThat(at("power = 1 MW", "‸").labels()).contains("power").doesNotContain("ageing", "finance", "sweep");
        assertThat(at(SWEEP, "‸").labels())
                .contains("sweep", "sensitivity", "break_even")
                .doesNotContain("finance", "cash_flow");
    }

    @Test
    void aPartOffersItsOwnPropertiesAndWords() {
        assertThat(cutAt("replacement_cost", "").labels())
                .contains("replacement_cost", "depth_cost")
                .doesNotContain("cycle_life", "power");
        assertThat(cutAt("replacement_cost", "fade = ").labels()).containsExactly("reported", "applied");
        assertThat(cutAt("discount_rate", "disc").labels()).containsExactly("discount_rate");
        assertThat(cutAt("15 year", "15 ").labels()).startsWith("year");
        assertThat(cutAt("-3 kEUR/year", "-3 ").labels()).contains("EUR", "EUR/year");
    }

    @Test
    void aStepTableIsOfferedWithTheUnitsOfItsKeysAndValues() {
        assertThat(at("power = 1 MW", "power = ‸")
                        .accept("[50 % -> 1 MW, 100 % -> 1 MW]")
                        .problems())
                .isEmpty();
        assertThat(cutAt("1 MW", "[50 ").labels()).contains("%");
        assertThat(cutAt("1 MW", "[50 % -> 1 ").labels()).startsWith("MW").doesNotContain("%");
        assertThat(cutAt("knee -> ", "0.5 ").labels()).contains("C");
    }

    @Test
    void optimiseIsOfferedForASizeAlone() {
        assertThat(at("optimise(1 MWh, 8 MWh)", "opt‸").accept("optimise").text)
                .contains("capacity = optimise(0 MWh, 10 MWh)");
        assertThat(cutAt("1 MWh, 8", "1 ").labels()).startsWith("MWh");
        assertThat(cutAt("cells * capacity", "").labels()).doesNotContain("optimise");
    }

    @Test
    void aHalfTypedVariationIsOfferedNumbersThatItCanVary() {
        assertThat(cutAt(SWEEP, "sweep ").labels()).contains("cells", "Bess", "finance", "Lease");
        assertThat(cutAt(SWEEP, "sweep Bess.").labels()).contains("capacity", "ageing");
        assertThat(cutAt(SWEEP, "sensitivity Bess.ageing.").labels())
                .contains("cycle_life")
                .doesNotContain("fade", "depth_cost");
        assertThat(cutAt(SWEEP, "set Bess.ageing.").labels()).contains("fade", "depth_cost");
        assertThat(cutAt(SWEEP, "set Bess.ageing.fade = ").labels()).containsExactly("reported", "applied");
        assertThat(cutAt(SWEEP, "break_even finance.").labels()).contains("discount_rate");
        assertThat(cutAt(SWEEP, "sweep Bess.capacity = [1, 2] ").labels()).startsWith("MWh");
        assertThat(cutAt(SWEEP, "sweep cells = [1, 2] ").labels()).contains("EUR/kWh");
        assertThat(at(SWEEP, "sweep Bess.capacity = ‸").accept("[...]").problems())
                .isEmpty();
    }

    @Test
    void technologiesAreOfferedToImportAndToExtend() {
        assertThat(project.edit("import \"std:t‸").labels()).containsExactly("std:technologies");
        assertThat(at("LithiumIon", "‸").labels()).contains("LithiumIon", "RedoxFlow", "PumpedHydro");
    }

    @Test
    void hoverGivesRangesTablesAndSweptValues() {
        assertThat(hover("capa‸city = opt"))
                .contains("optimise(low, high)", "chosen from 1 to 8 MWh", "swept over 1 MWh, 2 MWh");
        assertThat(hover("ca‸pex")).contains("at the largest size", "before the sweep varies it");
        assertThat(hover("cycle‸_life")).startsWith("Bess.ageing.cycle_life").contains("0.5 C -> 5250, 1 C -> 3500");
        assertThat(hover("end_of‸_life")).contains("Default: 80 %");
        assertThat(hover("life‸time")).contains("15 year");
        assertThat(hover("amo‸unt")).contains("-3000 EUR/year");
        assertThat(hover("swe‸ep")).contains("form a grid");
        assertThat(hover("break_‸even")).contains("NPV");
        assertThat(hover("opti‸mise")).contains("NPV");
        assertThat(hover("age‸ing {")).startsWith("ageing");
        assertThat(hover("Bess.age‸ing")).contains("ageing");
        assertThat(hover("Lithium‸Ion")).contains("Siemensma", "efficiency: 95 %");
    }

    @Test
    void aRenameReachesTablesPartsAndVariations() {
        assertThat(renamed("let kn‸ee", "bend")).isEqualTo(MODEL.replace("knee", "bend"));
        assertThat(renamed("let ce‸lls", "unit")).isEqualTo(MODEL.replace("cells", "unit"));
        assertThat(renamed("storage Be‸ss", "Pack")).isEqualTo(MODEL.replace("Bess", "Pack"));
    }

    @Test
    void aCashFlowIsRenamedWithThoseThatTakeItsPlace() {
        String all = MODEL.replace("Lease", "Rent");
        assertThat(renamed("Le‸ase { amount = -3", "Rent")).isEqualTo(all);
        assertThat(renamed("Le‸ase { amount = -4", "Rent")).isEqualTo(all);
        assertThat(renamed("Le‸ase.amount", "Rent")).isEqualTo(all);
    }

    @Test
    void aSizesReferencesIncludeItsSweep() {
        at("capacity = opt", "capa‸city = opt");
        assertThat(project.workspace.references(project.file, project.caret, false))
                .extracting(found -> found.offset())
                .contains(MODEL.indexOf("* capacity") + 2, MODEL.indexOf("Bess.capacity") + 5);
    }

    @Test
    void theOutlineAndTheColoursShowPartsAndVariations() {
        List<Outline.Entry> top = Outline.of(MODEL);
        List<Outline.Entry> tried = top.get(top.size() - 1).children();
        assertThat(tried)
                .extracting(Outline.Entry::name)
                .containsExactly("finance", "Bess.capacity", "Bess.ageing.end_of_life", "Lease.amount");
        assertThat(tried.get(0).children()).extracting(Outline.Entry::name).containsExactly("Lease");
        assertThat(tried.get(1).detail()).isEqualTo("sweep [1, 2] MWh");
        assertThat(Colouring.of(MODEL))
                .filteredOn(run -> run.style() == Colouring.Style.KEYWORD)
                .map(run -> MODEL.substring(run.offset(), run.offset() + run.length()))
                .contains("ageing", "finance", "cash_flow", "sweep", "sensitivity", "break_even");
    }
}
