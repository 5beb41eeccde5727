package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot stand with homes, and the faults of units from a table. */
class HomeFaultsTest {
    private static final String MODEL = """
            portfolio P { cluster Street { /*cluster*/
              site Homes { rows = table("homes.csv"); /*site*/
                load Use { demand = [1, 2] * column("use"); /*load*/ }
                storage B { power = 2 kW; capacity = column("size"); control = self_consumption; /*storage*/ }
            } } }
            market fixed_price Retail { buy_price = 300 EUR/MWh; sell_price = 50 EUR/MWh }
            market imbalance Group { price = 90 EUR/MWh; group_imbalance = 1 kW; strategy = compensate; /*market*/ }
            scenario S for P { markets = [Retail, Group]; from = 2024-01-01; until = 2024-01-01T02:00; /*scenario*/ }
            /*top*/
            """;

    @TempDir
    Path folder;

    private List<String> faults(String model, int rows) throws IOException {
        Files.writeString(
                folder.resolve("homes.csv"),
                "use [kW],size [kWh],low [%]\n1,5,10\n2,6,60\n" + "1,5,0\n".repeat(rows - 2));
        Path file = Files.writeString(folder.resolve("m.folio"), model);
        return new Analyser(new DataFiles())
                .analyse(file).diagnostics().stream()
                        .map(found -> found.fault().render().replace(folder + File.separator, ""))
                        .toList();
    }

    @Test
    void tenThousandHomesAreSound() throws IOException {
        assertThat(faults(MODEL, 10_000)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    storage  | soc_min = column("low")                    | homes.csv:3:5: error[inconsistent-limits]: in B, soc_min (60 %) is above soc_initial (50 %)
                    storage  | soc_max = 2 * column("low") + 50 %         | homes.csv:3:5: error[out-of-range]: soc_max is 170 %
                    storage  | wear_cost = [1, -1] EUR/MWh * max(0, column("low") - 50 %) | homes.csv:3:5: error[out-of-range]: wear_cost is -0.1 EUR/MWh at 2024-01-01 01:00
                    storage  | soc_min = column("high")                   | homes.csv:1:1: error[which-column]
                    storage  | soc_min = column("size")                   | m.folio:4:96: error[wrong-dimension]
                    storage  | daily_cycles = 1                           | error[home-conflict]: daily_cycles needs a plan
                    storage  | soc_final = 50 %                           | error[home-conflict]: soc_final needs a plan
                    storage  | ageing { cycle_life = 900; fade = applied } | error[home-conflict]: fade = applied needs a plan
                    storage  | ageing { depth_cost = [100 % -> 1] EUR }   | error[home-conflict]: depth_cost is not counted
                    storage  | rows = table("homes.csv")                  | error[misplaced-column]: B has rows, but stands in site Homes
                    load     | forecast = 1 kW                            | error[home-conflict]: forecast needs a plan
                    site     | generator G { capacity = 1 kW; cost = 9 EUR/MWh } | error[home-conflict]: G is optimised
                    cluster  | import_limit = 1 MW                        | error[home-conflict]: homes that compensate do not know of each other
                    cluster  | capex = B.capacity * 1 EUR/kWh             | error[misplaced-column]: B.capacity differs from row to row
                    cluster  | capex = column("size") * 1 EUR/kWh         | error[misplaced-column]: column(...) stands in no block
                    top      | let size = column("size")                  | error[misplaced-column]: column(...) stands in no block
                    market   | forecast = 90 EUR/MWh                      | error[home-conflict]: compensate follows
                    scenario | require B.soc >= 10 %                      | error[misplaced-column]: B.soc differs from row to row
                    scenario | sensitivity B.capacity = [4, 6] kWh        | B.capacity comes from a table
                    scenario | set B.control = optimise                   | error[home-conflict]: Group compensates with homes, but P has none
                    scenario | window = 2 h                               | warning[no-effect]: window has no effect
                    scenario | set Homes.rows = table("none.csv")         | error[no-file]
                    """)
    void oneFaultIsReported(String where, String added, String fault) throws IOException {
        assertThat(faults(MODEL.replace("/*" + where + "*/", added), 21))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aRowThatNoBlockTakesIsPointedOut() throws IOException {
        String model = MODEL.replace("\"homes.csv\"", "\"homes.csv\", where = \"low=0\"")
                .replace("/*cluster*/", "load L { rows = table(\"homes.csv\", where = \"low=10\"); demand = 1 kW }");
        assertThat(faults(model, 21)).singleElement().asString().startsWith("homes.csv:3:1: warning[dropped-rows]");
    }

    @Test
    void onlyHomesMayBeThousands() throws IOException {
        assertThat(faults(MODEL.replace("/*cluster*/", "load L { rows = table(\"homes.csv\"); demand = 1 kW }"), 2001))
                .singleElement()
                .asString()
                .contains("L has 2,001 rows");
    }

    @Test
    void aHomeThatIsWrittenOutTakesNoRequire() throws IOException {
        String model = MODEL.replace("rows = table(\"homes.csv\");", "")
                .replace("column(\"use\")", "1 kW")
                .replace("column(\"size\")", "5 kWh");
        assertThat(faults(model.replace("/*scenario*/", "require B.soc >= 10 %"), 2))
                .singleElement()
                .asString()
                .contains("no require can steer");
    }
}
