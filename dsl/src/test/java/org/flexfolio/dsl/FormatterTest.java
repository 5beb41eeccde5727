package org.flexfolio.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.flexfolio.dsl.format.Formatter;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static final String TIDY = """
            /** Prices. */
            let a = [-1, 2] EUR/MWh * -3 - max(1, 2) * 1 EUR/MWh

            portfolio P {     // lined up
              // inside
              storage B { power = 1 MW; capacity = read("a b.csv", gaps = hold) }
              load L {
                demand = if hour < 3
                  then [
                  1, 2,
                ] MW
                  else (1 + 1) * 1 MW
              }
              site Empty { }
            }
            """;

    @Test
    void settlesSpacingAndKeepsLinesAndComments() {
        String untidy = """


                /** Prices. */
                  let a=[ - 1 ,2 ]EUR/MWh*-3-max ( 1,2 )*1EUR/MWh



                portfolio   P{     // lined up

                // inside
                \tstorage B{power=1MW ;capacity=read("a b.csv",gaps=hold)}
                load L {
                demand=if hour<3
                then [
                1,2,
                ]MW
                else(1+1)*1 MW

                     }
                site Empty{}
                }""";
        assertThat(Formatter.format(untidy)).isEqualTo(TIDY);
        assertThat(Formatter.format(TIDY)).isEqualTo(TIDY);
    }

    @Test
    void spacesStepTablesSizesAndSweeps() {
        String untidy = """
                storage B{capacity=optimise( 0MWh,2MWh )
                ageing{cycle_life=[0.5C->5250,1 C  ->3500];depth_cost=[20%->-1]EUR}}
                scenario S{
                finance{
                cash_flow Rent{amount=-1kEUR}
                }
                sweep   B . ageing.fade=[-1,2]
                break_even   x=[0,1]
                }""";
        assertThat(Formatter.format(untidy)).isEqualTo("""
                storage B { capacity = optimise(0 MWh, 2 MWh)
                  ageing { cycle_life = [0.5 C -> 5250, 1 C -> 3500]; depth_cost = [20 % -> -1] EUR } }
                scenario S {
                  finance {
                    cash_flow Rent { amount = -1 kEUR }
                  }
                  sweep B.ageing.fade = [-1, 2]
                  break_even x = [0, 1]
                }
                """);
    }

    @Test
    void keepsWindowsLineEnds() {
        assertThat(Formatter.format("let a=1\r\nlet b=2")).isEqualTo("let a = 1\r\nlet b = 2\r\n");
    }
}
