package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** What sets validation off besides the builder: opening, typing, closing, and coming back from another program. */
public final class Triggers {
    private static final IDocumentListener TYPING = Documents.afterChange(
            event -> ModelFiles.path(event.getDocument()).ifPresent(file -> Validator.changed(List.of(file))));
    private static final IFileBufferListener BUFFERS = new Buffers();

    /** A project that is opened or removed gets no build, yet other projects may import from it. */
    private static final IResourceChangeListener PROJECTS = event -> {
        for (IResourceDelta each : event.getDelta().getAffectedChildren()) {
            if (each.getKind() == IResourceDelta.REMOVED || (each.getFlags() & IResourceDelta.OPEN) != 0) {
                Ui.job("Finding models", Triggers::validateAll).schedule();
            }
        }
    };

    private Triggers() {}

    public static void install() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(BUFFERS);
        ModelFiles.buffers().values().forEach(BUFFERS::bufferCreated);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(PROJECTS, IResourceChangeEvent.POST_CHANGE);
        validateAll();
        Ui.later(() -> PlatformUI.getWorkbench().getDisplay().addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell shell && shell.getParent() == null) {
                Validator.recheck();
            }
        }));
    }

    public static void uninstall() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(BUFFERS);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(PROJECTS);
    }

    private static void validateAll() {
        Validator.recheck();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            try {
                if (FolioNature.isOn(project)) {
                    FolioBuilder.validateAll(project);
                }
            } catch (CoreException e) {
                if (project.isAccessible()) {
                    ILog.of(Triggers.class).log(e.getStatus());
                }
            }
        }
    }

    /** In this product, any project with a model in it is a Flexfolio project. */
    private static void claim(Path model) {
        for (IFile file : ModelFiles.resources(model)) {
            if (Ui.isOwnProduct() && !FolioNature.isOn(file.getProject())) {
                Job.createSystem("Adding the builder", (ICoreRunnable) monitor -> FolioNature.addTo(file.getProject()))
                        .schedule();
            }
        }
    }

    private static final class Buffers implements IFileBufferListener {
        @Override
        public void bufferCreated(IFileBuffer buffer) {
            ModelFiles.path(buffer).filter(ModelFiles::isModel).ifPresent(model -> {
                if (buffer instanceof ITextFileBuffer text && text.getDocument() != null) {
                    text.getDocument().addDocumentListener(TYPING);
                }
                Validator.changed(List.of(model));
                claim(model);
            });
        }

        /** Unsaved text is gone now, and the disk's counts again. */
        @Override
        public void bufferDisposed(IFileBuffer buffer) {
            ModelFiles.path(buffer).ifPresent(file -> Validator.changed(List.of(file)));
        }

        @Override
        public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
            ModelFiles.path(buffer).ifPresent(file -> Validator.changed(List.of(file)));
        }

        @Override
        public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

        @Override
        public void bufferContentReplaced(IFileBuffer buffer) {}

        @Override
        public void stateChanging(IFileBuffer buffer) {}

        @Override
        public void stateValidationChanged(IFileBuffer buffer, boolean isValidated) {}

        @Override
        public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

        @Override
        public void underlyingFileDeleted(IFileBuffer buffer) {}

        @Override
        public void stateChangeFailed(IFileBuffer buffer) {}
    }
}
