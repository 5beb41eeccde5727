package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Homes and tables of units, from the model's text to the results. */
class HomesTest {
    private static final String MOISL = """
            portfolio Street {
              site Home {
                solar Pv { available = [0, 4, 3, 2, 0, 0] MW }
                load Use { demand = [1, 1, 1, 1, 3, 2] MW }
                storage B { power = 5 MW; capacity = 5 MWh; efficiency = 81 %; control = self_consumption }
              }
            }
            market fixed_price Retail { buy_price = 200 EUR/MWh; sell_price = 50 EUR/MWh }
            market imbalance Group {
              price = [50, 200, 40, -30, 90, 150] EUR/MWh
              group_imbalance = [0, -1, 0, 1, 0, -1] MW
              strategy = compensate
            }
            scenario Alone for Street { markets = [Retail]; from = 2024-01-01; until = 2024-01-01T06:00 }
            scenario Pooled extends Alone { markets = [Retail, Group] }
            """;

    @TempDir
    Path folder;

    private Call run(String model, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("m.folio"), model);
        Call call = Call.of(Stream.concat(Stream.of("run", file, "--out", folder), Stream.of(options))
                .toArray());
        assertThat(call.exitCode()).as(call.err()).isZero();
        return call;
    }

    private double figure(String scenario, String... keys) throws IOException {
        return Call.summary(folder, scenario, keys).getAsDouble();
    }

    private List<String> lines(String scenario, String file) throws IOException {
        return Files.readAllLines(folder.resolve(scenario).resolve(file));
    }

    @Test
    void theBalanceGroupsSavingComesOnTopOfTheReference() throws IOException {
        run(MOISL + """
                scenario Needed extends Pooled { set Group.compensation = needed }
                scenario Dual extends Pooled { set Group.long_price = 10 EUR/MWh; set Group.short_price = 100 EUR/MWh }
                scenario Paid extends Pooled { finance { lifetime = 1 year; discount_rate = 0 % } }
                """);
        assertThat(figure("Pooled", "markets", "Group", "saving")).isCloseTo(917.16049, within(1e-5));
        assertThat(figure("Pooled", "markets", "Group", "gross_saving")).isCloseTo(926.66667, within(1e-5));
        assertThat(figure("Pooled", "profit") - figure("Alone", "profit")).isCloseTo(917.16049, within(1e-5));
        assertThat(figure("Paid", "finance", "npv")).isCloseTo(1460 * figure("Pooled", "profit"), within(1e-3));
        assertThat(figure("Needed", "markets", "Group", "down_mwh")).isLessThanOrEqualTo(1);
        assertThat(figure("Needed", "markets", "Group", "up_mwh")).isBetween(1.0, 2.0);
        assertThat(lines("Needed", "timeseries.csv").get(2)).contains(",200,200,-1,0,200,200,");
        assertThat(figure("Dual", "markets", "Group", "per_home", "saving", "mean"))
                .isCloseTo(figure("Dual", "markets", "Group", "saving"), within(1e-6));
        assertThat(lines("Dual", "timeseries.csv").get(2)).contains(",10,100,-1,3.25,132.5,");
    }

    @Test
    void anOptimisedStoreIsPlannedAroundTheHomes() throws IOException {
        run("""
                portfolio P {
                  cluster Street {
                    import_limit = 2 MW
                    site Home {
                      load Use { demand = [1, 3, 0, 0] MW }
                      storage B { power = 1 MW; capacity = 2 MWh; control = self_consumption }
                    }
                    storage Big { power = 2 MW; capacity = 4 MWh; soc_initial = 0 %; soc_final = free }
                  }
                }
                market day_ahead Spot { price = [30, 20, 10, 10] EUR/MWh }
                market fcr Fcr { price = 0.5 EUR/MW/h; block = 1 h; bid_step = 0 MW }
                scenario S for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T04:00 }
                scenario Reserve extends S { markets = [Spot, Fcr] }
                """);
        assertThat(Call.summary(folder, "S", "status").getAsString()).isEqualTo("simulated");
        assertThat(figure("S", "assets", "B", "discharged_mwh")).isEqualTo(1);
        assertThat(figure("S", "profit")).isCloseTo(-30 - 2 * 20, within(1e-6));
        assertThat(figure("Reserve", "assets", "B", "discharged_mwh")).isEqualTo(1);
        assertThat(figure("Reserve", "profit")).isBetween(-70.0, -68.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 21})
    void aFleetThatLivesOnItsFirstChargeIsWarnedOfOnce(int homes) throws IOException {
        Files.writeString(folder.resolve("h.csv"), "size [MWh]\n" + "2\n".repeat(homes));
        Call call = run("""
                portfolio P {
                  cluster H {
                    rows = table("h.csv")
                    load Use { demand = 1 MW }
                    storage B { power = 1 MW; capacity = column("size"); control = self_consumption }
                  }
                }
                market fixed_price Retail { buy_price = 200 EUR/MWh; sell_price = 50 EUR/MWh }
                scenario S for P {
                  markets = [Retail]; from = 2024-01-01; until = 2024-01-02
                  finance { lifetime = 1 year; discount_rate = 0 % }
                }
                """);
        assertThat(call.err())
                .containsOnlyOnce("warning[drained]")
                .contains("H.B ends the period with " + homes + ".0 MWh less");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            schedule = column("x") * 1 MW        | schedule (11 MW) is above capacity
            down_price = column("x") * 1 EUR/MWh | down_price (11 EUR/MWh) is above up_price
            min_output = column("x") * 1 MW      | min_output (11 MW) is above capacity
            volume_min = column("x") * 1 MWh     | volume_min (11 MWh) is above volume_max
            volume_initial = column("x") * 1 MWh | volume_initial (11 MWh) is above volume_max
            """)
    void aPlantsRowIsCheckedAtItsCell(String setting, String message) throws IOException {
        Files.writeString(folder.resolve("u.csv"), "unit,x\na,9\nb,11\n");
        Path file = Files.writeString(folder.resolve("m.folio"), """
                system Grid {
                  zone A {
                    hydro Dam { rows = table("u.csv"); capacity = 10 MW; cost = 10 EUR/MWh; volume_max = 10 MWh; %s }
                  }
                }
                market ancillary M { }
                scenario S for Grid { markets = [M]; from = 2024-01-01; until = 2024-01-02 }
                """.formatted(setting));
        assertThat(Call.of("check", file).err()).contains("u.csv:3:3: error[inconsistent-limits]", message);
    }

    private static final String HOME = """
            solar Pv { available = sun * <pv>; subsidy = 20 EUR/MWh; rated = 4 kW; capex = 1 kEUR/kW * <pv> }
            load Use { demand = (if hour >= <late> then 3 else 1) * 0.4 kW + Pv.available / 50 }
            storage B {
              power = <pv> / 2; capacity = <size>; soc_min = if hour < 6 and weekday == 6 then 20 % else 10 %
              efficiency = [0.2 C -> 81 %, 9 C -> 90 %]; daily_self_discharge = 1 %; wear_cost = 5 EUR/MWh
              ageing { cycle_life = [0.3 C -> 6000, 9 C -> 3000]; replacement_cost = 300 EUR/kWh; calendar_fade = 1 %/year }
              control = self_consumption
            }
            """;

    /** Units that are written out are replayed against the rules, which a large group's are not. */
    @Test
    void aLargeGroupGivesWhatItsHomesGiveOneByOne() throws IOException {
        Random random = new Random(7);
        StringBuilder table = new StringBuilder("pv [kW],size [kWh],late,half\n");
        for (int row = 0; row < 24; row++) {
            table.append(String.format(
                    Locale.ROOT, "%d,%d,%d,%d%n", 2 + random.nextInt(6), 3 + random.nextInt(9), 15 + row % 6, row % 2));
        }
        Files.writeString(folder.resolve("homes.csv"), table);
        String home = HOME.replaceAll("<(\\w+)>", "column(\"$1\")");
        String terms =
                "export_limit = 1.5 kW; import_limit = 2 kW; import_fee = 9 EUR/MWh; monthly_peak_fee = 2 EUR/kW\n";
        StringBuilder model = new StringBuilder("let sun = max(0, 1 - abs(hour - 12) / 6)\n"
                + "market fixed_price Retail { buy_price = 300 EUR/MWh; sell_price = 50 EUR/MWh }\n"
                + "market imbalance Group { long_price = 10 EUR/MWh; short_price = 80 EUR/MWh + hour * 1 EUR/MWh; period = 1 h\n"
                + "strategy = compensate; group_imbalance = "
                + IntStream.range(0, 96)
                        .mapToObj(step -> String.valueOf(random.nextInt(81) - 40))
                        .collect(Collectors.joining(", ", "[", "] kW }\n")));
        for (String kind : List.of("site", "cluster")) {
            String block = kind + " %s { rows = table(\"homes.csv\"%s)\n%s }\n";
            String inner = (kind.equals("cluster") ? terms : "") + home;
            model.append("portfolio One" + kind + " { " + block.formatted("A", "", inner) + "}\n")
                    .append("portfolio Two" + kind + " { " + block.formatted("A", ", where = \"half=0\"", inner)
                            + block.formatted("Z", ", where = \"half=1\"", inner) + "}\n");
            for (String parts : List.of("One", "Two")) {
                model.append("""
                        scenario Full# for # { markets = [Retail, Group]; from = 2024-06-01; until = 2024-06-03; step = 30 min }
                        scenario Needed# extends Full# { set Group.compensation = needed }
                        """.replace("#", parts + kind));
            }
        }
        assertThat(run(model.toString()).err()).isEmpty();
        for (String scenario : List.of("Full#site", "Needed#site", "Full#cluster", "Needed#cluster")) {
            JsonObject whole =
                    Call.summary(folder, scenario.replace("#", "One")).getAsJsonObject();
            JsonObject parts =
                    Call.summary(folder, scenario.replace("#", "Two")).getAsJsonObject();
            for (String key : List.of("profit", "subsidies", "capex", "costs", "markets")) {
                assertAlike(whole.get(key), parts.get(key), scenario + " " + key);
            }
            JsonObject store = whole.getAsJsonObject("assets").getAsJsonObject("A.B");
            assertThat(store.get("units").getAsInt()).isEqualTo(24);
            double left = parts.getAsJsonObject("assets").entrySet().stream()
                    .filter(asset -> asset.getKey().endsWith(".B"))
                    .map(asset -> asset.getValue().getAsJsonObject())
                    .mapToDouble(each -> each.get("remaining_capacity").getAsDouble()
                            * each.get("capacity_mwh").getAsDouble())
                    .sum();
            assertThat(store.get("remaining_capacity").getAsDouble())
                    .isCloseTo(left / store.get("capacity_mwh").getAsDouble(), within(1e-8));
        }
        assertThat(figure("FullOnecluster", "assets", "A.Pv", "curtailed_mwh")).isPositive();
        assertThat(lines("FullOnesite", "homes.csv")).hasSize(25);
        assertThat(lines("FullOnesite", "timeseries.csv").get(0))
                .contains("A.B.soc [%]")
                .doesNotContain(":");
    }

    private static void assertAlike(JsonElement one, JsonElement other, String what) {
        if (one.isJsonObject()) {
            assertThat(one.getAsJsonObject().keySet())
                    .isEqualTo(other.getAsJsonObject().keySet());
            one.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertAlike(value, other.getAsJsonObject().get(key), what + "." + key));
        } else {
            assertThat(one.getAsDouble()).as(what).isCloseTo(other.getAsDouble(), within(1e-7));
        }
    }

    @Test
    void generatorsOfAZoneComeFromATableAndAreReportedAsOne() throws IOException {
        String rows = IntStream.rangeClosed(1, 25)
                .mapToObj(unit -> "=G." + unit + ";North;10;" + unit + ",5\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("units.csv"), "unit;zone;Pmax [MW];heat rate\n" + rows + "S1;South;50;2\n");
        String model = """
                let gas = 2 EUR/MWh
                generator Plant { capacity = column("pmax"); cost = column("heat") * gas }
                system Grid {
                  zone North { demand = [25, 5] MW; generator Thermal extends Plant { rows = table("units.csv", where = "zone=North", name = "unit") } }
                  zone South { demand = 5 MW; generator Thermal extends Plant { rows = table("units.csv", where = "zone=South", name = "unit") } }
                }
                scenario S for Grid { from = 2024-01-01; until = 2024-01-01T02:00; sweep gas = [2, 4] EUR/MWh }
                """;
        run(model);
        assertThat(figure("S", "system", "cost")).isCloseTo(30 + 50 + 35 + 15 + 40, within(1e-6));
        assertThat(figure("S", "assets", "North.Thermal", "produced_mwh")).isCloseTo(30, within(1e-6));
        assertThat(figure("S", "assets", "South.Thermal:S1", "produced_mwh")).isCloseTo(10, within(1e-6));
        assertThat(lines("S", "timeseries.csv").get(0))
                .contains("North.Thermal.output [MW]")
                .doesNotContain("G_");
        assertThat(lines("S", "units.csv")).hasSize(26).element(3).asString().startsWith("North.Thermal:=G_3,");

        Files.writeString(folder.resolve("units.csv"), "unit;zone;Pmax [MW];heat rate\n" + rows + "S1;South;50;3\n");
        run(model);
        JsonElement point = Call.summary(folder, "S", "sweep").getAsJsonArray().get(1);
        assertThat(point.getAsJsonObject().getAsJsonObject("system").get("cost").getAsDouble())
                .as("a point that was stored for the earlier table")
                .isCloseTo(2 * 190, within(1e-6));
    }

    @Test
    void aRowThatOnlyAPointOfASweepBreaksIsNamed() throws IOException {
        Files.writeString(folder.resolve("units.csv"), "a [MW],b [MW]\n9,1\n5,1\n");
        run("""
                let less = 0 MW
                portfolio P { load L { rows = table("units.csv"); demand = 1 MW }
                  solar Pv { rows = table("units.csv"); available = column("a") - less } }
                scenario S for P { markets = []; from = 2024-01-01; until = 2024-01-01T02:00
                  sweep less = [0, 1] MW; sweep L.demand = [2] MW }
                """, "--set", "L.demand=3 MW");
        Call call = Call.of("run", folder.resolve("m.folio"), "--out", folder, "--set", "less=6 MW");
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("units.csv:3:1: error[out-of-range]: available is -1 MW");
    }

    @Test
    void theExampleShowsMoislsFindings() throws IOException {
        assertThat(Call.of("run", Example.MOISL.copyTo(folder), "--out", folder).err())
                .isEmpty();
        assertThat(figure("Pooled", "markets", "Group", "saving"))
                .isPositive()
                .isNotCloseTo(figure("Pooled", "markets", "Group", "gross_saving"), within(1.0));
        assertThat(figure("Pooled", "markets", "Group", "up_mwh"))
                .isLessThan(figure("Pooled", "markets", "Group", "static_up_mwh"));
        assertThat(figure("Needed", "markets", "Group", "imbalance_after_mwh"))
                .isLessThan(figure("Needed", "markets", "Group", "imbalance_before_mwh"))
                .isLessThan(figure("Pooled", "markets", "Group", "imbalance_after_mwh"));
    }
}
