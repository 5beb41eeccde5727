package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Siemensma's findings show in the example's results. */
class AuctionExampleTest {
    private static final String FINANCED = """
            scenario Financed extends Flow {
              set Store.capex = 1 MEUR
              set Afrr.price_index = [100, 0] %
              finance { lifetime = 2 year; discount_rate = 0 % }
            }
            """;

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void run() throws IOException {
        model = Example.SIEMENSMA_AUCTIONS.copyTo(folder);
        Files.writeString(model, Files.readString(model) + FINANCED);
        assertThat(Call.of("run", model, "--out", folder).exitCode()).isZero();
    }

    private static double figure(JsonElement summary, String path) {
        JsonElement found = summary;
        for (String key : path.split("\\.")) {
            found = found.getAsJsonObject().get(key);
        }
        return found.getAsDouble();
    }

    private static double figure(String scenario, String path) throws IOException {
        return figure(Call.summary(folder, scenario), path);
    }

    @Test
    void theFlowBatteryStartsWith75UpAnd100Down() throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("Flow/timeseries.csv"));
        List<String> headings = Arrays.asList(rows.get(0).split(",", -1));
        String[] first = rows.get(1).split(",", -1);
        assertThat(first[headings.indexOf("Store.up_award [MW]")]).isEqualTo("75");
        assertThat(first[headings.indexOf("Store.down_award [MW]")]).isEqualTo("100");
        assertThat(first[headings.indexOf("Afrr.up_energy_price [EUR/MWh]")]).isEmpty();
    }

    @Test
    void theReserveIsFullBeforeDayAheadPricesMove() throws IOException {
        List<JsonElement> points =
                Call.summary(folder, "Growth", "sweep").getAsJsonArray().asList();
        JsonElement largest = points.get(points.size() - 1);
        double full = figure(largest, "markets.Afrr.down_storage_share");
        assertThat(figure(largest, "zones.Nl.price_shift")).isGreaterThan(5);
        assertThat(figure(points.get(3), "zones.Nl.price_shift")).isZero();
        assertThat(points)
                .filteredOn(point -> figure(point, "zones.Nl.price_shift") > 0)
                .allSatisfy(point -> assertThat(figure(point, "markets.Afrr.down_storage_share"))
                        .isCloseTo(full, within(0.01)));
    }

    @Test
    void lithiumIonWinsMoreCallsThanALargerFlowBattery() throws IOException {
        JsonElement flow =
                Call.summary(folder, "Growth", "sweep").getAsJsonArray().get(7);
        assertThat(figure("LithiumIon", "assets.Store.down_mwh"))
                .isGreaterThan(2 * figure(flow, "assets.Store.down_mwh"));
    }

    /** Its evenly spaced costs make several dispatches equally cheap, and the dearest plant that runs differs among them. */
    @Test
    void bothSolversGiveOneProfit() throws IOException {
        Call.of("run", model, "--scenario", "LithiumIon", "--solver", "highs", "--out", folder.resolve("highs"));
        assertThat(figure("highs/LithiumIon", "profit")).isCloseTo(figure("LithiumIon", "profit"), within(0.01));
    }

    @Test
    void reserveAloneMovesPricesLeast() throws IOException {
        assertThat(figure("OnlyAfrr", "zones.Nl.price_shift")).isZero();
        assertThat(figure("OnlyAfrr", "zones.Nl.intraday_shift"))
                .isLessThan(figure("OnlyPeakShaving", "zones.Nl.price_shift"));
        assertThat(figure("OnlyArbitrage", "zones.Nl.price_deviation"))
                .isLessThan(figure("OnlyPeakShaving", "zones.Nl.price_deviation"));
    }

    @Test
    void aPriceIndexScalesTheReserveAlone() throws IOException {
        double reserve = figure("Flow", "markets.Afrr.revenue");
        double trades = figure("Flow", "assets.Store.market_value");
        assertThat(figure("Financed", "finance.npv"))
                .isCloseTo(-1e6 + 365 / 7.0 * (reserve + 2 * trades), within(0.01));
    }

    /** At 10 % a store bids downward only, and at 90 % upward only. */
    @Test
    void storesFromATableBidEachByItsOwnState() throws IOException {
        Files.writeString(folder.resolve("stores.csv"), "unit,power [MW],soc [%]\nLow,4,10\nHigh,6,90\n");
        Path table = Files.writeString(folder.resolve("table.folio"), """
                system S { zone Z {
                  demand = 50 MW
                  generator Base { capacity = 100 MW; cost = 10 EUR/MWh; standby_output = 100 MW }
                  generator Gas { capacity = 100 MW; cost = 80 EUR/MWh; standby_output = 50 MW }
                  storage B { rows = table("stores.csv", name = "unit"); power = column("power"); capacity = 10 h * power; soc_initial = column("soc") }
                } }
                market auction A { up_demand = 10 MW; down_demand = 10 MW }
                scenario Rows for S { markets = [A]; from = 2024-01-01; until = 2024-01-02 }
                """);
        assertThat(Call.of("run", table, "--out", folder.resolve("table")).err())
                .isEmpty();
        assertThat(figure("table/Rows", "markets.A.up_storage_share")).isEqualTo(0.6);
        assertThat(figure("table/Rows", "markets.A.down_storage_share")).isEqualTo(0.4);
    }

    @Test
    void thereIsNoOneModelToExport() {
        Call call = Call.of("export", model, "--scenario", "Flow", "--out", folder.resolve("x.lp"));
        assertThat(call.exitCode()).isEqualTo(1);
        assertThat(call.err()).contains("day by day");
    }
}
