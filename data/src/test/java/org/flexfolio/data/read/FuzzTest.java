package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.series.Cursor;

/** Whatever is done to a file, the outcome is a sound series or a refusal with a hint. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "\n",
            "\r",
            ",",
            ";",
            "\t",
            "\"",
            "-",
            ":",
            ".",
            " ",
            "0",
            "9",
            "24:00",
            "99999999999999999999",
            "#",
            "\0",
            "é",
            "<",
            ">",
            "[",
            "]",
            "{",
            "(",
            "/",
            "Z",
            "+14:00",
            "-1",
            "e9",
            " CEST",
            " PM",
            "2024-10-27 02:00",
            "\n\n");
    private static final List<Publishers.Sample> SAMPLES = samples();

    private static List<Publishers.Sample> samples() {
        List<Publishers.Sample> samples = new ArrayList<>(Publishers.all());
        for (String table : List.of(
                "day,00:00,08:00,16:00~,kW,kW,kW~2024-10-27,1,2,3~2024-10-28,4,5,6",
                "Year;Month;Day;Hour;v~2024;3;31;1;1 kW~2024;3;31;2;2 kW~2024;3;31;24;3 kW",
                "timestamp,area,v~1710331200,N,1~1710334800,N,2~1710331200,N,1~Total,,4",
                "t,v~2024-10-27 01:00,1~2024-10-27 02:00,2~2024-10-27 02:00,3~2024-10-27 03:00,4")) {
            samples.add(new Publishers.Sample("", Samples.AMSTERDAM, "", "", Samples.lines(table)));
        }
        return samples;
    }

    @Property(tries = 3000, seed = "20241027", shrinking = ShrinkingMode.OFF)
    void damagedText(@ForAll long seed) {
        Random random = new Random(seed);
        Publishers.Sample sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
        ReadOptions options = random.nextInt(5) == 0 ? sample.options().stamps(Stamps.END) : sample.options();
        options = random.nextInt(8) == 0 ? options.dateFormat(damaged("dd/MM/yyyy HH:mm", random)) : options;
        assertSoundOrRefused(damaged(sample.content(), random).getBytes(StandardCharsets.UTF_8), options);
    }

    @Property(tries = 600, seed = "20240229", shrinking = ShrinkingMode.OFF)
    void damagedWorkbooks(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, String> parts = Workbooks.parts("", Workbooks.ROWS);
        boolean inside = random.nextBoolean();
        if (inside) {
            String name = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
            parts.put(name, damaged(parts.get(name), random));
        }
        byte[] book = Workbooks.zip(parts);
        for (int i = 0; !inside && i < 3; i++) {
            book[random.nextInt(book.length)] = (byte) random.nextInt(256);
        }
        assertSoundOrRefused(book, Samples.NONE);
    }

    private static String damaged(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length() > 0; edits--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 60));
            switch (random.nextInt(5)) {
                case 0 -> damaged.delete(at, end);
                case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
                case 2 -> damaged.setCharAt(at, (char) ('0' + random.nextInt(10)));
                default -> damaged.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return damaged.toString();
    }

    private static void assertSoundOrRefused(byte[] content, ReadOptions options) {
        try {
            long end = Long.MIN_VALUE;
            for (Cursor row = Samples.read(content, options).series().cursor(); row.nextValue(); end = row.end()) {
                assertThat(row.start()).isGreaterThanOrEqualTo(end).isLessThan(row.end());
                assertThat(row.value()).isFinite();
            }
        } catch (FaultException refused) {
            assertThat(refused.fault().origin().file()).isEqualTo("sample");
            assertThat(refused.fault().message()).isNotBlank().doesNotContain("Exception");
            assertThat(refused.fault().hint()).isNotBlank();
        }
    }
}
