package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Keeps the markers of closed models true. It only hands the changed files to the validator: reading large data files
 * inside a build would hold up every save.
 */
public final class FolioBuilder extends IncrementalProjectBuilder {
    static final String ID = Ui.ID + ".builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        if (delta == null) {
            validateAll(getProject());
        } else {
            List<Path> changed = new ArrayList<>();
            delta.accept(each -> {
                if (each.getResource() instanceof IFile file) {
                    ModelFiles.path(file).ifPresent(changed::add);
                }
                return true;
            });
            Validator.changed(changed);
        }
        return new IProject[0];
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    static void validateAll(IProject project) throws CoreException {
        List<Path> files = new ArrayList<>();
        project.accept(resource -> {
            if (resource instanceof IFile file) {
                ModelFiles.path(file).ifPresent(files::add);
            }
            return true;
        });
        Validator.changed(files);
    }
}
