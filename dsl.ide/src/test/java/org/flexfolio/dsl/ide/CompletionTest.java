package org.flexfolio.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.completion.Proposal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompletionTest {
    private Project project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new Project(folder);
        project.write("data/meter.csv", Project.METER);
        project.write("shared.folio", "/** Cells. */\nstorage Lfp { power = 1 MW }\nlet tariff = 5 EUR/MWh\n");
    }

    private List<String> inStorage(String line) {
        return project.edit(Project.PARK.replace("capacity = size", "capacity = size\n        " + line))
                .labels();
    }

    private List<String> inScenario(String line) {
        return project.edit(Project.PARK + "scenario Next extends Base {\n  " + line + "\n}\n")
                .labels();
    }

    @Test
    void aNewcomerWritesAScenarioByCompletionAlone() {
        project.accept("portfolio")
                .accept("cluster")
                .accept("import_limit")
                .type("\n    ")
                .accept("storage");
        project.type("\n    ").accept("solar");
        project.edit(project.text + "\n").accept("market day_ahead").type("\n").accept("scenario");
        assertThat(project.problems()).isEmpty();
        project.type("\n")
                .accept("scenario extends")
                .accept("set")
                .accept("Bess")
                .accept("capacity")
                .accept("2 MWh");
        project.type("\n  ")
                .accept("require")
                .accept("Bess.soc")
                .type(" ")
                .accept(">=")
                .type("20")
                .accept("%");
        project.type(" ").accept("when").accept("hour").type(" > 6\n  ").accept("timezone");
        assertThat(project.problems()).isEmpty();
        assertThat(project.text).isEqualTo("""
                portfolio Park {
                  cluster Grid {
                    import_limit = 1 MW
                    storage Bess {
                      power = 1 MW
                      capacity = 2 MWh
                    }
                    solar Solar {
                      available = 1 MW
                    }
                  }
                }
                market day_ahead Spot {
                  price = 80 EUR/MWh
                }
                scenario Base for Park {
                  markets = [Spot]
                  from = 2024-01-01
                  until = 2025-01-01
                }
                scenario Base2 extends Base {
                  set Bess.capacity = 2 MWh
                  require Bess.soc >= 20 % when hour > 6
                  timezone = "Europe/Amsterdam"
                }""");
    }

    @Test
    void theFirstProposalInAnEmptyFileIsAWholeModel() {
        project.accept(project.labels().get(0));
        assertThat(project.problems()).isEmpty();
        assertThat(project.workspace.<Integer>withAnalysis(
                        project.file, analysis -> analysis.scenarios().size()))
                .isOne();
        assertThat(project.workspace.format(project.file)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(BlockKind.class)
    void everyTemplateAndEveryPropertyIsValidAsInserted(BlockKind kind) {
        project.write("units.csv", "x\n1\n");
        boolean inside = kind.isAsset() || !kind.mayStandAtTop();
        String model = Project.PARK.replace("[10, 30]", "20");
        String doubtful = "let x = [1, 2] EUR/MWh\n"
                + model.replace("20 EUR/MWh", "x").replace("markets = [Spot]", "markets = [Spot, Imb]\n  PLACE")
                + "market imbalance Imb { price = x }\n";
        project.edit(
                switch (kind) {
                    case UNCERTAINTY -> doubtful.replace("PLACE", "‸");
                    case ERROR -> doubtful.replace("PLACE", "uncertainty {\n    ‸\n  }");
                    case HYDRO -> model + "system Two {\nzone A {\n‸\n}\n}";
                    case ZONE, LINE, RESERVE -> model + "system Two {\nzone A { }\nzone B { }\n‸\n}";
                    case AGEING -> model.replace("capacity = size", "capacity = size\n‸");
                    case FINANCE ->
                        model.replace("capacity = size", "capacity = size; ageing { cycle_life = 900 }")
                                .replace("markets = [Spot]", "markets = [Spot]\n‸");
                    case CASH_FLOW ->
                        model.replace(
                                "markets = [Spot]",
                                "markets = [Spot]\nfinance { lifetime = 15 year; discount_rate = 5 %\n‸\n}");
                    default -> inside ? model.replace("portfolio Park {", "portfolio Park {\n‸") : model;
                });
        project.accept(kind.opening());
        assertThat(project.problems()).isEmpty();
        int brace =
                kind == BlockKind.SYSTEM ? project.text.lastIndexOf('}') : project.text.indexOf('}', project.caret - 1);
        String marked = new StringBuilder(project.text).insert(brace, "‸\n").toString();
        for (Proposal proposal : project.edit(marked).proposals()) {
            if (proposal.kind() == Proposal.Kind.PROPERTY) {
                project.edit(marked).accept(proposal.label());
                // These mean something only beside another setting.
                switch (proposal.label()) {
                    case "samples" -> project.edit(project.text.replace("sigma = 10 %", "distribution = empirical"));
                    case "control" ->
                        project.edit(
                                project.text.replace("portfolio Park {", "portfolio Park {\nload L { demand = 1 MW }"));
                    case "over_lines" -> project.type("; zones = [A]");
                    case "commit" -> project.type("; window = 2 day");
                    case "objective_period" -> project.type("; objective = peak");
                    case "upgrade_year" -> project.type("; renewal = upgrade");
                    default -> {}
                }
                assertThat(project.problems()).as(project.text).isEmpty();
            }
        }
    }

    @Test
    void aScenarioTakesTheModelsNamesCurrencyAndPeriod() {
        project.edit("""
                portfolio Dépôt { solar Roof { available = read("data/meter.csv", column = "PV") } }
                market day_ahead N2ex { price = 70 GBP/MWh }
                """);
        project.accept("scenario").type("\n").accept("market fixed_price");
        assertThat(project.text)
                .contains("for Dépôt", "[N2ex]", "from = 2023-06-01", "until = 2023-06-03", "0.30 GBP/kWh");
        assertThat(project.problems()).isEmpty();
    }

    @Test
    void placeholdersCoverNamesAndNumbers() {
        Proposal storage = project.edit("stor").proposals().get(0);
        assertThat(storage.placeholders())
                .extracting(part -> storage.edit().text().substring(part.offset(), part.offset() + part.length()))
                .containsExactly("Bess", "1", "2");
    }

    @Test
    void propertiesThatAreSetOrWouldConflictAreLeftOut() {
        assertThat(inStorage("‸"))
                .contains("efficiency", "soc_min")
                .doesNotContain("power", "charge_power", "capacity", "demand", "storage");
        assertThat(inStorage("min‸")).containsExactly("soc_min");
        assertThat(project.edit("import \"shared.folio\"\nstorage B extends Lfp {\n  ‸\n}")
                        .labels())
                .startsWith("capacity", "power");
    }

    @Test
    void aNameIsReplacedWithoutASecondValue() {
        assertThat(project.edit("storage B { cap‸ity = 3 MWh }").accept("capacity").text)
                .isEqualTo("storage B { capacity = 3 MWh }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            efficiency = 90 ‸                      | %
            ramp = 2 MW/‸                          | MW/h MW/min
            wear_cost = [1, 2] ‸                   | EUR/MWh EUR/kWh
            wear_cost = 1 EUR/MWh + 2 ‸            | EUR/MWh EUR/kWh
            wear_cost = 5 GB‸                      | GBP/MWh GBP/kWh
            wear_cost = hold([1, 2] EUR/MWh, each = 1 ‸ | h min s day year
            daily_cycles = 2 ‸                     | ''
            soc_min = if hour > 6 ‸                | then and or
            soc_min = if hour > 6 then 10 ‸        | % else
            """)
    void unitsFitTheirPlace(String line, String expected) {
        assertThat(String.join(" ", inStorage(line))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            require Bess.charge <= 1 ‸               | MW kW GW W when and
            require total(Bess.discharge) <= 3 ‸     | MWh kWh GWh Wh when per and
            require total(Bess.discharge) <= 3 MWh per ‸ | day week month year
            set size = 3 ‸                           | MWh kWh GWh Wh
            set North.Bess.power = 3 k‸              | kW
            set Grid.No‸                             | North
            set Grid.imp‸                            | import_limit import_fee
            require Grid.imp‸                        | import import_limit import_fee
            markets = [‸                             | Spot
            markets = [Spot, ‸]                      | ''
            timezone = "amst‸                        | Europe/Amsterdam
            """)
    void aScenarioOffersWhatFits(String line, String expected) {
        assertThat(String.join(" ", inScenario(line))).isEqualTo(expected);
    }

    @Test
    void aFactorMayHaveAnyUnit() {
        assertThat(inStorage("capex = capacity * 400 ‸")).startsWith("EUR").contains("EUR/kWh");
        assertThat(inStorage("capex = 400 ‸ * capacity")).contains("EUR/kWh");
    }

    @Test
    void valuesThatFitComeBeforeOthers() {
        project.edit("import \"shared.folio\"\nlet a = 1 MW\nlet b = \"x\"\nstorage B { wear_cost = ‸ }");
        assertThat(project.labels())
                .containsSubsequence("tariff", "a", "hour", "read")
                .doesNotContain("b", "total");
        assertThat(inStorage("soc_final = ‸"))
                .startsWith("free")
                .contains("capacity")
                .doesNotContain("hour", "read");
        assertThat(project.edit("solar S { curtailable = ‸ }").labels()).startsWith("true", "false");
    }

    @Test
    void blocksOfOneNameAreOfferedByTheirPaths() {
        project.edit(Project.PARK.replace("site North {", "site South { storage Bess { } }\nsite North {")
                + "scenario X for Park { require so‸ }");
        assertThat(project.labels())
                .contains("South.Bess.soc", "North.Bess.soc")
                .doesNotContain("Bess.soc");
    }

    @Test
    void headingsOfferBasesOfTheirOwnKind() {
        assertThat(project.edit(Project.PARK + "scenario X for ‸").labels()).containsExactly("Park");
        assertThat(project.edit(Project.PARK + "scenario X for Park ‸ {}").labels())
                .containsExactly("extends");
        assertThat(project.edit(Project.PARK + "scenario X extends B‸ {}").labels())
                .containsExactly("Base");
        assertThat(project.edit("import \"shared.folio\"\nsolar Pv { }\nstorage B extends ‸")
                        .labels())
                .containsExactly("Lfp");
        assertThat(project.edit("market ‸").labels())
                .containsExactly(
                        "day_ahead",
                        "intraday",
                        "fixed_price",
                        "fcr",
                        "afrr",
                        "mfrr",
                        "imbalance",
                        "auction",
                        "ancillary");
        assertThat(project.edit("storage ‸").labels()).isEmpty();
    }

    @Test
    void aReadIsWrittenFromItsFilesAndColumns() {
        project.edit("let sun = re").accept("read").accept("data/").accept("meter.csv");
        project.edit(project.text.replace("\")", "\", ‸)")).accept("column");
        assertThat(project.labels()).containsExactly("PV [kW]", "Load [kW]");
        project.accept("PV [kW]");
        project.edit(project.text.replace("\")", "\", ‸)"));
        assertThat(project.labels()).contains("gaps").doesNotContain("column");
        project.type("gaps = ").accept("interpolate");
        assertThat(project.text)
                .isEqualTo("let sun = read(\"data/meter.csv\", column = \"PV [kW]\", gaps = interpolate)");
        assertThat(project.problems()).isEmpty();
    }

    @Test
    void anOpenStringIsClosedAndNothingAfterItIsLost() {
        assertThat(project.edit("import \"‸").labels())
                .containsExactly("data/", "shared.folio", "std:markets", "std:technologies");
        assertThat(project.edit("let a = read(\"data/m‸)").accept("meter.csv").text)
                .isEqualTo("let a = read(\"data/meter.csv\")");
        assertThat(project.edit("let a = read(\"data/m‸, unit = \"kW\")").accept("meter.csv").text)
                .isEqualTo("let a = read(\"data/meter.csv\", unit = \"kW\")");
        assertThat(project.edit("let f = \"data/meter.csv\"\nlet a = read(f, column = \"L‸")
                        .labels())
                .containsExactly("Load [kW]");
    }

    @Test
    void halfTypedFilesKeepTheirContext() {
        String below = "\nmarket day_ahead Spot { price = 1 EUR/MWh }\nlet late = 1 MW\n";
        assertThat(project.edit("portfolio P {\n  storage B {\n    power = la‸" + below)
                        .labels())
                .containsExactly("late");
        assertThat(project.edit("scenario S {\n  markets = [‸" + below).labels())
                .containsExactly("Spot");
        assertThat(project.edit("scenario S {\n  markets = [Spot\n  fr‸" + below)
                        .labels())
                .containsExactly("from");
        assertThat(project.edit("storage B {\n  power =\n  cap‸").labels()).containsExactly("capacity", "capex");
        assertThat(project.edit("storage {\n  capacity = 2 ‸").labels()).startsWith("MWh");
        assertThat(project.edit("portfolio P {\n  load L {\n    demand = 1 MW\n‸")
                        .labels())
                .contains("scenario");
        assertThat(project.edit("let a = read(\"x\n" + "load L { de‸").labels()).containsExactly("demand");
    }

    @Test
    void commentsGetNoProposals() {
        assertThat(project.edit("// sto‸").labels()).isEmpty();
        assertThat(project.edit("/* a\nsto‸ */").labels()).isEmpty();
    }

    @Test
    void templatesKeepTheFilesLineBreaksAndIndentation() {
        assertThat(project.edit("portfolio P {\r\n\tlo‸\r\n}").accept("load").text)
                .isEqualTo("portfolio P {\r\n\tload Load {\r\n\t  demand = 300 kW\r\n\t}\r\n}");
    }
}
