package org.flexfolio.dsl.ui.workspace;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Marks a project whose models the builder validates. */
public final class FolioNature implements IProjectNature {
    public static final String ID = Ui.ID + ".nature";

    private @Nullable IProject project;

    static boolean isOn(IProject project) {
        try {
            return project.isOpen() && project.hasNature(ID);
        } catch (CoreException closedMeanwhile) {
            return false;
        }
    }

    public static void addTo(IProject project) throws CoreException {
        if (project.isOpen() && !project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    }

    private void setBuilder(boolean present) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(FolioBuilder.ID);
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(FolioBuilder.ID));
        description.setBuildSpec(Stream.concat(others, present ? Stream.of(builder) : Stream.empty())
                .toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
