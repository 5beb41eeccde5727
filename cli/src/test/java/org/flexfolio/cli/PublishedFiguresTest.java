package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFiguresTest {
    /** Van Eck's table 7.2. The inputs that he prints are rounded. */
    @ParameterizedTest
    @CsvSource({
        "BelgiumA, 1478, 8.97, 86.54",
        "BelgiumB, -1606, -0.04, 68.53",
        "BelgiumC, 3914, 14.8, 85.75",
        "DutchB, -4286, -12.5, 77.43",
        "DutchC, 3310, 13.4, 87.86"
    })
    void vanEcksBusinessCase(String scenario, double kiloEuros, double irr, double left, @TempDir Path folder)
            throws IOException {
        Call call = Call.of("run", Example.VAN_ECK_BUSINESS.copyTo(folder), "--scenario", scenario, "--out", folder);
        assertThat(call.exitCode()).as(call::err).isZero();
        JsonObject finance = Call.summary(folder, scenario, "finance").getAsJsonObject();
        assertThat(finance.get("npv").getAsDouble() / 1000).isCloseTo(kiloEuros, within(8.0));
        assertThat(finance.get("irr").getAsDouble() * 100).isCloseTo(irr, within(0.05));
        assertThat(finance.get("remaining_capacity").getAsDouble() * 100).isCloseTo(left, within(0.005));
    }
}
