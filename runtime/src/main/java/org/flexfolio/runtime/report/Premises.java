package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.Scenario;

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
        premises.addProperty("reactive", scenario.reactive().isPresent());
        JsonArray uncalled = new JsonArray();
        for (Market market : scenario.markets()) {
            if (market instanceof ImbalanceMarket imbalance) {
                premises.addProperty("imbalance", word(imbalance.strategy()));
            }

            if (market instanceof FcrMarket fcr && fcr.frequency().isEmpty()) {
                uncalled.add(fcr.name());
            }
        }
        premises.add("uncalled", uncalled);
        if (scenario.finance().isPresent()) {
            Finance finance = scenario.finance().get();
            JsonObject terms = new JsonObject();
            terms.addProperty("lifetime", finance.lifetime());
            terms.addProperty("discountRate", finance.discountRate());
            terms.addProperty("inflation", finance.inflation());
            terms.addProperty("years", word(finance.years()));
            premises.add("finance", terms);
        }
        return premises;
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
