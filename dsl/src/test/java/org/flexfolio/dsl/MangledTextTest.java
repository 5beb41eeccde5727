package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Token;
import org.flexfolio.dsl.validation.Analysis;

class MangledTextTest {
    private static final String RICH = Models.SOUND + """
            let size = if 1 < 2 then 4 MWh else abs(-2 MWh) /* or */
            storage Lfp { power = capacity / 2 h; soc_final = free }
            portfolio Q { site A { storage B extends Lfp { capacity = size } solar Pv { available = hold([1, 2] MW, each = 1 h) } } }
            scenario T extends S for Q {
              timezone = "Europe/Paris"; set size = 1 MWh // less
              require A.B.soc >= 10 % when not hour == 1
              require total(B.discharge) <= 3 MWh per day
            }
            portfolio R { storage C { power = [50 % -> 1 MW, 100 % -> 2 MW]; capacity = optimise(2 MWh, size)
              capex = capacity * 9 EUR/kWh; ageing { cycle_life = [1 C -> 900] } } }
            scenario U extends S for R {
              finance { lifetime = 5 year; discount_rate = 5 %; cash_flow Rent { amount = -C.capex / 9 year } }
            }
            scenario V extends U { sweep C.capacity = [2, 3] MWh; sensitivity finance.inflation = [1, 2] %
              break_even Rent.amount = [-9, 9] kEUR/year; set C.ageing.fade = applied; set C.capex = 1 EUR }
            """;

    @Property(tries = 1500, seed = "2")
    void anyTextGivesLocatedFaultsOrAWholeModel(@ForAll long seed) {
        String text = mangled(new Random(seed));
        Analysis analysis = Models.analyse(text);
        analysis.diagnostics().forEach(found -> {
            assertThat(found.place().offset() + found.place().length()).isBetween(0, text.length());
            assertThat(found.fault().hint()).as(text).isNotEmpty();
        });
        if (!analysis.hasErrors()) {
            analysis.scenarios().forEach(MangledTextTest::assertWhole);
        }
        if (analysis.file().syntax().faults().isEmpty()) {
            String formatted = Formatter.format(text);
            assertThat(statements(formatted)).isEqualTo(statements(text));
            assertThat(Formatter.format(formatted)).isEqualTo(formatted);
        }
    }

    private static void assertWhole(ResolvedScenario scenario) {
        assertThat(scenario.timing()).isPresent();
        assertThat(scenario.portfolio()).isPresent();
        scenario.instances()
                .forEach(instance -> instance.stated()
                        .forEach(property ->
                                assertThat(instance.value(property.name())).isNotInstanceOf(Value.Missing.class)));
    }

    private static List<List<String>> statements(String text) {
        return Layout.of(text).statements().stream()
                .map(statement -> statement.tokens().stream()
                        .map(token -> token.kind() + token.text())
                        .toList())
                .toList();
    }

    private static String mangled(Random random) {
        List<Token> all = Layout.of(RICH).tokens();
        List<Token> tokens = new ArrayList<>(all);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            Token other = all.get(random.nextInt(all.size()));
            switch (random.nextInt(7)) {
                case 0, 1 -> tokens.remove(at);
                case 2, 3 -> tokens.add(at, other);
                case 4, 5 -> tokens.set(at, other);
                default -> tokens.subList(at, tokens.size()).clear();
            }
        }
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }
}
