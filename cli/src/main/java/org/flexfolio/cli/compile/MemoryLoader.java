package org.flexfolio.cli.compile;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads classes that are in no file. */
final class MemoryLoader extends ClassLoader {
    private final Map<String, byte[]> classes;

    MemoryLoader(Map<String, byte[]> classes) {
        super(MemoryLoader.class.getClassLoader());
        this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code, 0, code.length);
    }

    /** A sweep reads the code back, to tell whether it has changed and to send it to a cluster. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        byte[] code = classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
        return code == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(code);
    }
}
