package org.flexfolio.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.flexfolio.runtime.launch.ExitCode;
import org.jspecify.annotations.Nullable;

/** Compiles sources against the runtime, and loads the classes without a file in between. */
final class MemoryCompiler extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    MemoryCompiler() {
        super(MemoryCompiler.class.getClassLoader());
    }

    /** {@code sources} are by their classes' simple names. */
    void compile(Map<String, String> sources, DiagnosticListener<JavaFileObject> listener) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new Refusal(ExitCode.FAILED, "this Java has no compiler", "use a JDK, 17 or later, not a JRE");
        }
        try (StandardJavaFileManager disk =
                compiler.getStandardFileManager(listener, Locale.ROOT, StandardCharsets.UTF_8)) {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, RuntimeJars.toCompileWith());
            List<JavaFileObject> units = sources.entrySet().stream()
                    .map(source -> source(source.getKey(), source.getValue()))
                    .toList();
            List<String> options = List.of("-proc:none", "-implicit:none", "-nowarn", "--limit-modules", "java.base");
            compiler.getTask(Writer.nullWriter(), new InMemory(disk), listener, options, null, units)
                    .call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code.toByteArray(), 0, code.size());
    }

    /** A sweep reads the code back, to tell whether it has changed and to send it to a cluster. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ByteArrayOutputStream code =
                classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
        return code == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(code.toByteArray());
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("memory:/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        InMemory(StandardJavaFileManager disk) {
            super(disk);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/" + name + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
