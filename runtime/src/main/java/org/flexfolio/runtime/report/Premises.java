package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.runtime.model.AncillaryMarket;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.IntradayMarket;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.ReserveMarket;
import org.flexfolio.runtime.model.RestorationMarket;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;

/** The settings that a reader must know to judge the figures. headline.js puts them into words. */
final class Premises {
    private Premises() {}

    static JsonObject of(Scenario scenario) {
        JsonObject premises = new JsonObject();
        premises.addProperty("objective", word(scenario.objective()));
        if (Double.isFinite(scenario.window())) {
            premises.addProperty("windowHours", scenario.window());
            premises.addProperty("commitHours", Math.min(scenario.commit(), scenario.window()));
        }
        premises.addProperty("appliesFade", scenario.appliesFade());
        premises.addProperty("system", scenario.system().isPresent());
        premises.addProperty("markets", scenario.markets().size());
        premises.addProperty("reactive", scenario.reactive().isPresent());
        addAssets(scenario, premises);
        addMarkets(scenario, premises);
        if (scenario.finance().isPresent()) {
            Finance finance = scenario.finance().get();
            JsonObject terms = new JsonObject();
            terms.addProperty("lifetime", finance.lifetime());
            terms.addProperty("discountRate", finance.discountRate());
            terms.addProperty("inflation", finance.inflation());
            terms.addProperty("years", word(finance.years()));
            terms.add(
                    "indexed",
                    names(
                            scenario,
                            market -> IntStream.rangeClosed(1, finance.lifetime())
                                    .anyMatch(year -> market.priceIndexIn(year) != 1)));
            premises.add("finance", terms);
        }
        return premises;
    }

    private static void addAssets(Scenario scenario, JsonObject premises) {
        premises.addProperty("homes", scenario.portfolio().hasHomes());
        premises.addProperty("forecastPowers", scenario.portfolio().hasForecast());
        premises.addProperty(
                "mayEndEmptier",
                scenario.reactive().isPresent()
                        || scenario.portfolio().stores().stream()
                                .map(Placed::member)
                                .anyMatch(store -> store.socFinal().orElse(0) < store.socInitial()));
        premises.addProperty(
                "ownsPlants",
                scenario.system().stream()
                        .flatMap(system -> system.project().stream())
                        .anyMatch(owned -> !(owned.member() instanceof Storage)));
    }

    private static void addMarkets(Scenario scenario, JsonObject premises) {
        for (Market market : scenario.markets()) {
            if (market instanceof ImbalanceMarket imbalance) {
                premises.addProperty("imbalance", word(imbalance.strategy()));
            } else if (market instanceof AuctionMarket auction) {
                premises.addProperty("horizonHours", auction.horizon());
            } else if (market instanceof AncillaryMarket) {
                premises.addProperty("redispatched", true);
            }
        }
        premises.add(
                "forecastPrices",
                names(scenario, market -> Revision.stated(market, "forecast").isPresent()));
        premises.add("intraday", names(scenario, IntradayMarket.class::isInstance));
        premises.add("reserves", names(scenario, ReserveMarket.class::isInstance));
        premises.add("uncalled", names(scenario, Premises::isNeverCalled));
        premises.add(
                "callsUnknown",
                names(
                        scenario,
                        market -> market instanceof RestorationMarket<?> reserve
                                && reserve.dispatch() == RestorationMarket.Dispatch.SEMI_DETERMINISTIC));
    }

    private static boolean isNeverCalled(Market market) {
        if (market instanceof RestorationMarket<?> reserve) {
            return Stream.of(reserve.upActivation(), reserve.downActivation())
                    .allMatch(called -> called.isConstant() && called.at(0) == 0);
        }
        return market instanceof FcrMarket fcr && fcr.frequency().isEmpty();
    }

    private static JsonArray names(Scenario scenario, Predicate<Market> which) {
        JsonArray names = new JsonArray();
        scenario.markets().stream().filter(which).forEach(market -> names.add(market.name()));
        return names;
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
