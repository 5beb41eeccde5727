package org.flexfolio.dsl.ide.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.ide.diagram.edit.Edits;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.validation.Analysis;

/** A model text in a folder, and what the diagrams make of it. */
record Sample(Path file, String text) {
    static final String PARK = """
            // A business park.
            let size = 2 MWh
            storage Lfp { efficiency = 90 % }

            portfolio Park {
              cluster Grid { // one connection
                import_limit = 1.35 MW
                site Warehouse {
                  solar Roof { available = if hour > 8 then 800 kW else 0 kW }
                  /** The battery. */
                  storage Bess extends Lfp {
                    power = 1.25 MW // at the inverter
                    capacity = size
                  }
                }
                load Offices { demand = 300 kW }
              }
            }

            market day_ahead Spot { price = 80 EUR/MWh }
            market fixed_price Retail { buy_price = 0.3 EUR/kWh; sell_price = 0.05 EUR/kWh }

            scenario Base for Park {
              markets = [Spot]
              from = 2024-01-01
              until = 2024-01-02
            }

            scenario Large extends Base { set Bess.capacity = 4 MWh }
            """;

    Analysis analysis() {
        return new Analyser(new DataFiles())
                .analyse(file, path -> path.equals(file) ? Optional.of(text) : Optional.empty());
    }

    Scene scene(View view, String scenario) {
        return Diagrams.draw(analysis(), new DataFiles(), view, Optional.of(scenario));
    }

    Edits edits(String scenario) {
        return Edits.on(analysis(), Optional.of(scenario));
    }

    Handle handle(String path) {
        return new Handle(file, path);
    }

    static List<Shape.Text> labels(Scene scene) {
        return scene.shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();
    }

    static List<String> texts(Scene scene) {
        return labels(scene).stream().map(Shape.Text::text).toList();
    }
}
