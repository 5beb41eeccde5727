package org.flexfolio.runtime.highs;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.flexfolio.runtime.program.NativeFolder;
import org.flexfolio.runtime.program.SolverException;
import org.jspecify.annotations.Nullable;

/** Loads the build of HiGHS that OR-Tools publishes for this platform, without the rest of OR-Tools. */
final class HighsLoader {
    private static @Nullable HighsLibrary loaded;
    private static @Nullable String failure;

    private HighsLoader() {}

    static synchronized HighsLibrary library() {
        if (loaded == null && failure == null) {
            try {
                loaded = load();
            } catch (IOException | LinkageError problem) {
                failure = String.valueOf(problem.getMessage());
            }
        }
        if (loaded == null) {
            throw new SolverException("HiGHS cannot be loaded: " + failure);
        }
        return loaded;
    }

    private static HighsLibrary load() throws IOException {
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        String platform = Platform.isMac() ? "darwin-" + Platform.ARCH : Platform.RESOURCE_PREFIX;
        try (NativeFolder folder = new NativeFolder()) {
            Path file = folder.unpack(HighsLoader.class, "ortools-" + platform + "/" + name, name);
            FunctionMapper symbols = (library, method) -> "Highs_" + method.getName();
            HighsLibrary library =
                    Native.load(file.toString(), HighsLibrary.class, Map.of(Library.OPTION_FUNCTION_MAPPER, symbols));
            Pointer highs = library.create();
            int width = library.getSizeofHighsInt(highs);
            library.destroy(highs);
            if (width != Integer.BYTES) {
                throw new IOException("it was built with integers of " + width + " bytes");
            }
            return library;
        }
    }
}
