package org.flexfolio.dsl.ide.lsp;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.flexfolio.dsl.ide.Workspace;

/** The client's documents by their URIs, kept in step with the workspace. Threads may share it. */
final class OpenDocuments {
    private static final Pattern FILE_URI = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");

    private final Workspace workspace;
    private final Map<String, Document> open = new LinkedHashMap<>();
    private final List<Path> folders = new ArrayList<>();

    OpenDocuments(Workspace workspace) {
        this.workspace = workspace;
    }

    synchronized void changeFolders(List<String> added, List<String> removed) {
        removed.forEach(uri -> path(uri).ifPresent(folders::remove));
        added.forEach(uri -> path(uri).ifPresent(folders::add));
        workspace.setFolders(folders);
    }

    synchronized void open(TextDocumentItem item) {
        put(new Document(item.getUri(), file(item.getUri()), item.getVersion(), item.getText()));
    }

    synchronized void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
        Document document = open.get(id.getUri());
        if (document != null) {
            int version = Objects.requireNonNullElse(id.getVersion(), document.version());
            for (TextDocumentContentChangeEvent change : changes) {
                document = document.changed(change, version);
            }
            put(document);
        }
    }

    private void put(Document document) {
        open.put(document.uri(), document);
        workspace.edit(document.file(), document.text());
    }

    synchronized void close(String uri) {
        Optional.ofNullable(open.remove(uri)).map(Document::file).ifPresent(workspace::close);
    }

    synchronized List<Document> all() {
        return List.copyOf(open.values());
    }

    synchronized boolean isCurrent(Document document) {
        return document.equals(open.get(document.uri()));
    }

    /** A document that is not open is the file on disk, or else empty. */
    synchronized Document at(String uri) {
        return Optional.ofNullable(open.get(uri)).orElseGet(() -> at(file(uri)));
    }

    /** An open document keeps the URI that its client gave it. */
    synchronized Document at(Path file) {
        return open.values().stream()
                .filter(document -> document.file().equals(file))
                .findFirst()
                .orElseGet(() -> new Document(
                        file.toUri().toString(), file, 0, workspace.text(file).orElse("")));
    }

    List<Location> locations(List<org.flexfolio.dsl.ide.text.Location> places) {
        Map<Path, Document> files = new HashMap<>();
        return places.stream()
                .map(place -> {
                    Document document = files.computeIfAbsent(place.file(), this::at);
                    return new Location(document.uri(), document.range(place.offset(), place.length()));
                })
                .toList();
    }

    /** A document that is no file, such as an untitled one, stands in the first folder under a name that none has. */
    private Path file(String uri) {
        return path(uri).orElseGet(() -> {
            Path folder = folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0);
            return folder.resolve(
                    "untitled-" + UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8)) + ".folio");
        });
    }

    /** Clients differ in which characters they escape, so the URI is decoded and made anew. */
    private static Optional<Path> path(String uri) {
        Matcher parts = FILE_URI.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            String host = Objects.requireNonNullElse(parts.group(1), "").replaceFirst("^localhost$", "");
            String decoded = URLDecoder.decode(parts.group(2).replace("+", "%2B"), StandardCharsets.UTF_8);
            String local = decoded.matches("/[A-Za-z]:/.*") && java.io.File.separatorChar == '\\'
                    ? decoded.substring(1)
                    : decoded;
            return Optional.of(Path.of(host.isEmpty() ? local : "//" + host + decoded)
                    .toAbsolutePath()
                    .normalize());
        } catch (IllegalArgumentException noFileName) {
            return Optional.empty();
        }
    }
}
