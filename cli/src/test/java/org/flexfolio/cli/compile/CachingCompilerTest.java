package org.flexfolio.cli.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CachingCompilerTest {
    @TempDir
    Path folder;

    private static Map<String, String> source(String values) {
        return Map.of("Sample", """
                /** It's a "sample" of 1.0. */
                public class Sample implements java.util.function.Supplier<Object> {
                    public Object get() {
                        class Inner { final Object all1 = java.util.List.of(%s); } // 2.0 "
                        return new Inner().all1;
                    }
                }
                """.formatted(values));
    }

    private static Object run(ClassLoader loader) throws ReflectiveOperationException {
        return ((Supplier<?>) loader.loadClass("Sample").getConstructor().newInstance()).get();
    }

    private static byte[] code(ClassLoader loader) throws IOException {
        try (InputStream in = loader.getResourceAsStream("Sample$1Inner.class")) {
            return in.readAllBytes();
        }
    }

    private CachingCompiler compiler(Path... classPath) {
        return new CachingCompiler(List.of(classPath), Map.of("FLEXFOLIO_CACHE", folder.toString()));
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("classes"))) {
            return files.toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0, -0.0, 1.0, 4.9E-324, 1.7976931348623157E308, 0.1 + 0.2 /* 30 % */, 1.0 / 3.0 * 3.0, 2.0 - -1.0E-7",
                "0, 7 / 2, 7 / 2.0, -2147483648, 999999999 * 3, 5L, 0x1F, 017, 1e-3, 2.5f",
                "\"\", \"a\" + \"b\" + 1, \"\\\\u0041 \\u00e9\\\"\\000\\0121\", \"// /* 1.0 '\", \"1873465219\", \"\\\\\"",
                "'\"', \"a\", 1.0",
                "switch (\"b\".length()) { case 1 -> 2.0; default -> 3.0; }"
            })
    void literalsMeanWhatTheyMeanToJavac(String values) throws Exception {
        assertThat(run(compiler().load(source(values))))
                .isEqualTo(run(new MemoryLoader(MemoryCompiler.compile(source(values), List.of()))));
    }

    @Test
    void otherNumbersAndTextsUseTheSameEntryAndGiveOtherCode() throws Exception {
        Random random = new Random(5);
        byte[] before = {};
        for (int i = 0; i < 50; i++) {
            double number = Math.scalb(random.nextDouble(), random.nextInt(200) - 100);
            String unit = i % 2 == 0 ? "" : " /* 3 kW */";
            ClassLoader loader = compiler().load(source(number + unit + " * 2.0, " + i + ", \"secret" + i + "\""));
            assertThat(run(loader)).isEqualTo(List.of(number * 2, i, "secret" + i));
            assertThat(code(loader)).isNotEqualTo(before);
            before = code(loader);
        }
        assertThat(entries()).hasSize(1);
        assertThat(new String(Files.readAllBytes(entries().get(0)), "ISO-8859-1"))
                .doesNotContain("secret");
    }

    @Test
    void aHitNeedsNoCompilationAndGivesTheSameBytesAsNoCache() throws Exception {
        compiler().load(source("1.0"));
        Object written = Files.getAttribute(entries().get(0), "fileKey");
        CachingCompiler without = new CachingCompiler(List.of(), Map.of("FLEXFOLIO_CACHE", "off"));
        assertThat(code(compiler().load(source("2.0")))).isEqualTo(code(without.load(source("2.0"))));
        assertThat(Files.getAttribute(entries().get(0), "fileKey")).isEqualTo(written);
    }

    @Test
    void aChangedLibraryIsCompiledAgainstAnew() throws Exception {
        Path library = Files.createDirectory(folder.resolve("library"));
        for (int value : List.of(11, 22)) {
            Map<String, String> constants = Map.of("Lib", "class Lib { static final int N = " + value + "; }");
            Path file = Files.write(
                    library.resolve("Lib.class"),
                    MemoryCompiler.compile(constants, List.of()).get("Lib"));
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
            assertThat(run(compiler(library).load(source("Lib.N")))).isEqualTo(List.of(value));
        }
    }

    @Test
    void aDamagedOrMisplacedEntryIsNotUsed() throws Exception {
        ClassCache cache = new ClassCache(Files.createDirectory(folder.resolve("classes")));
        cache.put("other", Map.of("A", new byte[] {9}));
        byte[] other = Files.readAllBytes(entries().get(0));
        Files.delete(entries().get(0));
        cache.put("key", Map.of("A", new byte[] {1, 2, 3}));
        Path entry = entries().get(0);
        byte[] whole = Files.readAllBytes(entry);
        assertThat(cache.get("key").orElseThrow().get("A")).containsExactly(1, 2, 3);
        for (int i = 0; i < whole.length; i++) {
            byte[] flipped = whole.clone();
            flipped[i] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, i), other)) {
                Files.write(entry, damaged);
                assertThat(cache.get("key")).isEmpty();
            }
        }
    }

    @Test
    void runsAtOnceEachGetTheirOwnValues() throws IOException {
        IntStream.range(0, 8).parallel().forEach(i -> {
            try {
                assertThat(run(compiler().load(source(i + ".5")))).isEqualTo(List.of(i + 0.5));
            } catch (CompileException | ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        });
        assertThat(entries()).hasSize(1);
    }

    @Test
    void aFolderThatOthersMayWriteOrThatCannotBeMadeIsNotUsed() throws Exception {
        Files.setPosixFilePermissions(
                Files.createDirectory(folder.resolve("classes")), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(run(compiler().load(source("1")))).isEqualTo(List.of(1));
        assertThat(entries()).isEmpty();
        String file = Files.createFile(folder.resolve("file")).toString();
        assertThat(CacheFolder.of(Map.of("FLEXFOLIO_CACHE", file))).isEmpty();
        assertThat(CacheFolder.of(Map.of("XDG_CACHE_HOME", folder.toString())))
                .contains(folder.resolve("flexfolio/classes"));
    }

    @Test
    void theLeastUsedEntriesGoAndOtherFilesStay() throws IOException {
        ClassCache cache = new ClassCache(Files.createDirectory(folder.resolve("classes")));
        cache.put("old", Map.of());
        cache.put("used", Map.of());
        Path notes = Files.createFile(folder.resolve("classes/notes.txt"));
        for (Path entry : entries()) {
            Files.setLastModifiedTime(entry, FileTime.fromMillis(0));
        }
        assertThat(cache.get("used")).isPresent();
        IntStream.range(1, ClassCache.MOST_FILES).forEach(i -> cache.put("new" + i, Map.of()));
        assertThat(cache.get("old")).isEmpty();
        assertThat(cache.get("used")).isPresent();
        cache.put("huge", Map.of("A", new byte[(int) ClassCache.MOST_BYTES]));
        assertThat(entries().stream().mapToLong(file -> file.toFile().length()).sum())
                .isLessThanOrEqualTo(ClassCache.MOST_BYTES);
        assertThat(notes).exists();
    }

    @Test
    void aTextTooLongForAClassIsNamedAlsoAfterAHit() throws CompileException {
        compiler().load(source("\"a\""));
        assertThatThrownBy(() -> compiler().load(source('"' + "a".repeat(70_000) + '"')))
                .isInstanceOfSatisfying(
                        CompileException.class,
                        error -> assertThat(error.oversized()).contains("Sample"));
    }
}
