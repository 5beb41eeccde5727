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
    void keepsWindowsLineEnds() {
        assertThat(Formatter.format("let a=1\r\nlet b=2")).isEqualTo("let a = 1\r\nlet b = 2\r\n");
    }
}
