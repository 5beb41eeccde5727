package org.flexfolio.runtime.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.spot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelExportTest {
    @TempDir
    Path folder;

    @Test
    void rowsCarryTheirRuleTheirOwnerAndTheirStep() throws IOException {
        Cluster grid = Cluster.named("Caf\u00e9")
                .importLimit(1.5)
                .add(battery().chargeEfficiency(0.5))
                .add(Load.named("L").demand(1));
        Path file = folder.resolve("model.lp");
        ModelExport.write(spot(grid, 30, -10), file);
        assertThat(Files.readString(file).replace("Caf{e9}.", ""))
                .contains(
                        "max: -20 constant -30 charge[B][0]",
                        "balance[B][1]: +stored[B][1] -stored[B][0] -0.5 charge[B][1] +discharge[B][1] = 0;",
                        "may_charge[B][1]: +charge[B][1] -0.5 charging[B][1] <= 0;",
                        "soc_final[B][1]: +stored[B][1] = 0;",
                        "int charging[B][1];")
                .doesNotContain("charging[B][0]");
    }

    @Test
    void anotherEndingIsRefused() {
        assertThatThrownBy(() -> ModelExport.write(spot(battery(), 1), folder.resolve("model.txt")))
                .hasMessageContaining(".lp");
        assertThat(folder).isEmptyDirectory();
    }
}
