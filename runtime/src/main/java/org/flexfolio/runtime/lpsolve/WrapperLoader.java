package org.flexfolio.runtime.lpsolve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.flexfolio.runtime.program.NativeFolder;
import org.flexfolio.runtime.program.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Defines lp_solve's wrapper and the one class that uses it. The wrapper asks its class loader for its native
 * library, and no ordinary loader would look in the folder to which we unpack it.
 */
final class WrapperLoader extends ClassLoader {
    private static final String BRIDGE = WrapperLoader.class.getPackageName() + ".NativeSimplex";

    private static @Nullable Simplex loaded;
    private static @Nullable String failure;

    private final Path wrapperLibrary;

    private WrapperLoader(Path wrapperLibrary) {
        super(WrapperLoader.class.getClassLoader());
        this.wrapperLibrary = wrapperLibrary;
    }

    static synchronized Simplex simplex() {
        if (loaded == null && failure == null) {
            try {
                loaded = load();
            } catch (IOException | ReflectiveOperationException | LinkageError problem) {
                failure = String.valueOf(
                        Objects.requireNonNullElse(problem.getCause(), problem).getMessage());
            }
        }
        if (loaded == null) {
            throw new SolverException("lp_solve cannot be loaded: " + failure);
        }
        return loaded;
    }

    private static Simplex load() throws IOException, ReflectiveOperationException {
        String system = System.getProperty("os.name", "");
        String processor = System.getProperty("os.arch", "");
        if (!system.matches("Linux|Windows.*") || !processor.matches("amd64|x86_64")) {
            throw new IOException("it has no native library for " + system + " on " + processor);
        }
        try (NativeFolder folder = new NativeFolder()) {
            Path library = unpack(folder, "lpsolve55");
            return new WrapperLoader(unpack(folder, "lpsolve55j"))
                    .loadClass(BRIDGE)
                    .asSubclass(Simplex.class)
                    .getConstructor(String.class)
                    .newInstance(library.toString());
        }
    }

    private static Path unpack(NativeFolder folder, String library) throws IOException {
        String name = System.mapLibraryName(library);
        return folder.unpack(WrapperLoader.class, "lib/64_" + name, name);
    }

    @Override
    protected String findLibrary(String name) {
        return wrapperLibrary.toString();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("lpsolve.") && !name.startsWith(BRIDGE)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            return known != null ? known : findClass(name);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream stream = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (stream == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = stream.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }
}
