package org.flexfolio.runtime.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** New contents for some files, which replace the old ones together or not at all. */
public final class Replacement implements AutoCloseable {
    /** Fills one file. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Map<Path, Draft> drafts = new LinkedHashMap<>();
    private final List<Path> outdated = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard);
    private boolean discarded;

    public Replacement() {
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /**
     * Fails as writing this file would, and leaves nothing behind.
     *
     * @throws IOException with a message for the user
     */
    public static void checkWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder");
        }
        Path existing = file.toAbsolutePath().getParent();
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (existing == null || !Files.isDirectory(existing)) {
            throw new IOException((existing == null ? file : existing) + " is not a folder");
        }
        try {
            Files.delete(Files.createTempFile(existing, ".probe", ".tmp"));
        } catch (IOException refused) {
            throw new IOException("no file can be created in " + existing, refused);
        }
    }

    /** Writes the new contents beside the file. */
    public void draft(Path file, Contents contents) throws IOException {
        FileChannel channel = open(file.toAbsolutePath());
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        contents.writeTo(out);
        out.flush();
        channel.force(false);
    }

    /** Has a file go when the drafts come. */
    public synchronized void remove(Path file) {
        outdated.add(file);
    }

    /** Removes what killed runs have left of their drafts of the files whose names pass the test. */
    public static void removeAbandoned(Path folder, Predicate<String> names) {
        Draft.removeAbandoned(folder, names);
    }

    private synchronized FileChannel open(Path file) throws IOException {
        checkNotDiscarded();
        Files.createDirectories(file.getParent());
        Draft draft = Draft.beside(file);
        drafts.put(file, draft);
        return draft.channel();
    }

    /**
     * Puts the drafts in place, in their order. The old files go first, so that not even a power cut leaves old beside
     * new. An interruption waits for this, and a failure brings the old files back.
     */
    public synchronized void commit() throws IOException {
        checkNotDiscarded();
        Deque<Map.Entry<Path, Path>> moves = new ArrayDeque<>();
        List<Path> old = new ArrayList<>();
        try {
            for (Path file : outdated) {
                if (Files.isRegularFile(file)) {
                    old.add(move(file, Draft.hiddenBeside(file), moves));
                }
            }
            for (Path file : drafts.keySet()) {
                checkWritable(file);
                if (drafts.size() > 1 && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    old.add(move(file, Draft.hiddenBeside(file), moves));
                }
            }
            for (Map.Entry<Path, Draft> draft : drafts.entrySet()) {
                move(draft.getValue().path(), draft.getKey(), moves);
            }
        } catch (IOException failed) {
            for (Map.Entry<Path, Path> move : moves) {
                Files.move(move.getValue(), move.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
            throw failed;
        }
        old.forEach(file -> file.toFile().delete());
        drafts.keySet()
                .forEach(file -> removeAbandoned(file.resolveSibling("."), String.valueOf(file.getFileName())::equals));
    }

    private static Path move(Path from, Path to, Deque<Map.Entry<Path, Path>> moves) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        moves.push(Map.entry(from, to));
        return to;
    }

    private void checkNotDiscarded() throws IOException {
        if (discarded) {
            throw new IOException("the run was interrupted");
        }
    }

    private synchronized void discard() {
        discarded = true;
        drafts.values().forEach(Draft::discard);
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
