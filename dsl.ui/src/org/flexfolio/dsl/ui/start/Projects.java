package org.flexfolio.dsl.ui.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.flexfolio.dsl.ui.workspace.FolioNature;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.examples.Example;

/** Makes Flexfolio projects. */
final class Projects {
    static final Example FIRST_EXAMPLE = Example.SOLAR_PARK;

    private Projects() {}

    /** Returns the example's model file. Without a folder, the project lies in the workspace. */
    static Path create(String name, Optional<Path> folder, Example example) throws CoreException {
        IProject project = create(name, folder);
        Path location = ModelFiles.path(project).orElseThrow();
        try {
            Path model = example.copyTo(location);
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            return model;
        } catch (IOException | UncheckedIOException e) {
            project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT, null);
            throw new CoreException(
                    Status.error("The example cannot be written to " + location + ": " + e.getMessage()));
        }
    }

    /**
     * Makes a project of a folder as it is, unless it lies in one. A folder that cannot be a project, such as one that
     * holds the workspace, is left alone; its models still open.
     */
    static void adopt(Path folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        for (IProject project : workspace.getRoot().getProjects()) {
            if (ModelFiles.path(project).filter(folder::startsWith).isPresent()) {
                project.open(null);
                project.refreshLocal(IResource.DEPTH_INFINITE, null);
                return;
            }
        }
        String name = freeName(String.valueOf(folder.getFileName()));
        if (Files.isWritable(folder)
                && workspace.validateName(name, IResource.PROJECT).isOK()
                && workspace
                        .validateProjectLocation(workspace.getRoot().getProject(name), IPath.fromPath(folder))
                        .isOK()) {
            create(name, Optional.of(folder));
        }
    }

    /** A name that neither a project nor a folder in the workspace has. */
    static String freeName(String wanted) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        String name = wanted;
        for (int n = 2;
                root.findMember(name) != null
                        || root.getLocation().append(name).toFile().exists();
                n++) {
            name = wanted + "-" + n;
        }
        return name;
    }

    private static IProject create(String name, Optional<Path> folder) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = workspace.getRoot().getProject(name);
        IProjectDescription description = workspace.newProjectDescription(name);
        folder.map(IPath::fromPath).ifPresent(description::setLocation);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset("UTF-8", null);
        FolioNature.addTo(project);
        return project;
    }
}
