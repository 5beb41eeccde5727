package org.flexfolio.dsl.ui.workspace;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Translates between the paths that the language uses and Eclipse's resources, buffers and editors. */
public final class ModelFiles {
    public static final String EXTENSION = "folio";

    private ModelFiles() {}

    public static boolean isModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static Path folder(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }

    public static Optional<Path> path(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    public static Optional<Path> path(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore()).flatMap(store -> local(store.toURI()));
    }

    public static Optional<Path> path(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .flatMap(ModelFiles::path);
    }

    public static Optional<Path> path(IEditorInput input) {
        return input instanceof IURIEditorInput located
                ? Optional.ofNullable(located.getURI()).flatMap(ModelFiles::local)
                : Optional.empty();
    }

    private static Optional<Path> local(URI uri) {
        return "file".equals(uri.getScheme()) ? Optional.of(Path.of(uri).normalize()) : Optional.empty();
    }

    /** The workspace's files at this path: none outside the workspace, several where projects nest. */
    public static List<IFile> resources(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::isAccessible)
                .toList();
    }

    /** Tells the workspace of what another process wrote to a folder. */
    public static void refresh(Path folder) throws CoreException {
        for (IContainer each : ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
            if (each.getType() != IResource.ROOT && each.getProject().isOpen()) {
                IContainer known = each;
                while (!known.exists()) {
                    known = known.getParent();
                }
                known.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
        }
    }

    /** The buffers of all open models. */
    public static Map<Path, ITextFileBuffer> buffers() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Map<Path, ITextFileBuffer> models = new HashMap<>();
        Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                .filter(ITextFileBuffer.class::isInstance)
                .forEach(buffer -> path(buffer)
                        .filter(ModelFiles::isModel)
                        .ifPresent(file -> models.put(file, (ITextFileBuffer) buffer)));
        return models;
    }

    /** The text of each open model as it is now. */
    public static Map<Path, String> openTexts() {
        Map<Path, String> texts = new HashMap<>();
        buffers()
                .forEach((file, buffer) -> Optional.ofNullable(buffer.getDocument())
                        .ifPresent(document -> texts.put(file, document.get())));
        return texts;
    }
}
