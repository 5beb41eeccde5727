package org.flexfolio.examples;

import java.util.Locale;
import java.util.Random;

/** The recipe of the table of homes. */
final class SyntheticHomes {
    private static final int HOMES = 300;

    private SyntheticHomes() {}

    /** A larger roof tends to have a larger battery, whose power is half its capacity. */
    static String table() {
        Random random = new Random(2016);
        StringBuilder rows =
                new StringBuilder("home,solar [kW],demand [kWh/year],power [kW],capacity [kWh],efficiency [%]\n");
        for (int home = 1; home <= HOMES; home++) {
            double solar = 3 + 0.5 * random.nextInt(15);
            int capacity = (int) solar + random.nextInt(4);
            rows.append(String.format(
                    Locale.ROOT,
                    "H%03d,%.1f,%d,%.1f,%d,%d\n",
                    home,
                    solar,
                    2000 + 100 * random.nextInt(45),
                    capacity / 2.0,
                    capacity,
                    81 + random.nextInt(12)));
        }
        return rows.toString();
    }
}
