import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Takes the signatures off the jars in a folder. Java checks a signed jar at every start, and keeps its classes out of
 * the archive of shared classes. No class is changed.
 */
final class Unsign {
    private Unsign() {}

    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                try (FileSystem contents = FileSystems.newFileSystem(jar)) {
                    unsign(contents);
                }
            }
        }
    }

    private static void unsign(FileSystem jar) throws IOException {
        Path file = jar.getPath(JarFile.MANIFEST_NAME);
        if (!Files.exists(file) || !deleteSignatures(file.getParent())) {
            return;
        }
        Manifest manifest;
        try (InputStream in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        // These hold a digest of each class.
        manifest.getEntries().clear();
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }

    private static boolean deleteSignatures(Path folder) throws IOException {
        boolean any = false;
        try (DirectoryStream<Path> signatures = Files.newDirectoryStream(folder, "*.{SF,RSA,DSA,EC}")) {
            for (Path signature : signatures) {
                any |= Files.deleteIfExists(signature);
            }
        }
        return any;
    }
}
