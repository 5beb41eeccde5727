package org.flexfolio.runtime.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A hidden file beside the one that it is to replace. Its writer holds a lock on it, which the system lifts however
 * the process ends; so a draft that can be locked is one that a killed run has left.
 */
record Draft(Path path, FileChannel channel) {
    private static final Pattern NAME = Pattern.compile("\\.(.+)\\.[0-9a-f]{1,16}\\.tmp");
    /** Beyond any contents, as Windows keeps readers out of what is locked. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;
    /** This process must not probe its own drafts: on POSIX, closing any channel to a file lifts its locks. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    static Path hiddenBeside(Path file) {
        return file.resolveSibling(
                "." + file.getFileName() + "." + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    }

    static Draft beside(Path file) throws IOException {
        while (true) {
            Path path = hiddenBeside(file);
            OWN.add(name(path));
            Draft draft =
                    new Draft(path, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
            try {
                draft.channel.lock(LOCKED_BYTE, 1, false);
            } catch (IOException noLocks) {
                // Then nobody else gets one either, and the draft is left alone.
            }
            if (Files.exists(path)) {
                return draft;
            }
            // Another run took it for abandoned in the moment before it was locked.
            draft.discard();
        }
    }

    /** Removes the abandoned drafts of the files whose names pass the test, as far as that can be done. */
    static synchronized void removeAbandoned(Path folder, Predicate<String> files) {
        try (DirectoryStream<Path> hidden = Files.newDirectoryStream(folder, ".*.tmp")) {
            for (Path path : hidden) {
                Matcher name = NAME.matcher(name(path));
                if (name.matches()
                        && files.test(name.group(1))
                        && !OWN.contains(name(path))
                        && Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                    removeIfUnlocked(path);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // The results are written; a later run tries again.
        }
    }

    private static void removeIfUnlocked(Path path) {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            if (channel.tryLock(LOCKED_BYTE, 1, false) != null) {
                Files.delete(path);
            }
        } catch (IOException | OverlappingFileLockException unsure) {
            // It may be in use.
        }
    }

    /** Lifts the lock, and deletes the draft unless it has been moved into place. */
    void discard() {
        try {
            channel.close();
        } catch (IOException unwanted) {
            // What is kept has been forced to the disk before.
        }
        path.toFile().delete();
        OWN.remove(name(path));
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
