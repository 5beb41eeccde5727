package org.flexfolio.cli.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Compiles a {@link Template} of the sources, or finds that in the cache, and fills in their literals. The classes are
 * the same to the byte with or without the cache, and hold all their values, as a sweep's fingerprint needs.
 */
public final class CachingCompiler {
    private final List<Path> classPath;
    private final Optional<ClassCache> cache;

    /** The environment's variables say where the cache is. */
    public CachingCompiler(List<Path> classPath, Map<String, String> environment) {
        this.classPath = List.copyOf(classPath);
        this.cache = CacheFolder.of(environment).map(ClassCache::new);
    }

    /** False on a Java that only runs programs. */
    public static boolean isAvailable() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    /** The sources are by their classes' simple names. */
    public ClassLoader load(Map<String, String> sources) throws CompileException {
        try {
            Template template = new Template(sources);
            Map<String, byte[]> classes = new TreeMap<>();
            for (Map.Entry<String, byte[]> each : compiled(template).entrySet()) {
                classes.put(each.getKey(), ConstantPool.replace(each.getValue(), template.values()));
            }
            return new MemoryLoader(classes);
        } catch (CompileException | IOException unfit) {
            // Placeholders take more room than literals, and are no constants. The sources themselves decide.
            return new MemoryLoader(MemoryCompiler.compile(sources, classPath));
        }
    }

    /** Whether this was asked before with the same hint. It tells, ahead of the sources, if they may be in the cache. */
    public boolean hasSeen(long hint) {
        String key = "hint " + hint;
        boolean seen = cache.flatMap(stored -> stored.get(key)).isPresent();
        if (!seen) {
            cache.ifPresent(stored -> stored.put(key, Map.of()));
        }
        return seen;
    }

    /** Compiles only to have javac's own classes ready. */
    public void warmUp(Map<String, String> sources) throws CompileException {
        MemoryCompiler.compile(sources, classPath);
    }

    private Map<String, byte[]> compiled(Template template) throws CompileException, IOException {
        if (cache.isEmpty()) {
            return MemoryCompiler.compile(template.sources(), classPath);
        }
        String key = toolsAndLibraries() + template.sources();
        Optional<Map<String, byte[]>> stored = cache.get().get(key);
        if (stored.isPresent()) {
            return stored.get();
        }
        Map<String, byte[]> classes = MemoryCompiler.compile(template.sources(), classPath);
        cache.get().put(key, classes);
        return classes;
    }

    /** By content, since a rebuilt runtime may keep its version, its place and even its date. */
    private String toolsAndLibraries() throws IOException {
        StringBuilder text = new StringBuilder(System.getProperty("java.vm.version")).append(MemoryCompiler.OPTIONS);
        for (Path entry : classPath) {
            try (Stream<Path> all = Files.walk(entry.toRealPath())) {
                for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                    byte[] bytes = Files.readAllBytes(file);
                    text.append(' ').append(bytes.length).append(':').append(ClassCache.checksum(bytes, bytes.length));
                }
            }
        }
        return text.append('\n').toString();
    }
}
