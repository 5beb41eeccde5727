package org.flexfolio.dsl.ui.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.flexfolio.dsl.ide.problems.Problem;

/** Shows findings: as markers on a file of the workspace, and as annotations in the editor of any other. */
public final class Markers {
    public static final String TYPE = Ui.ID + ".problem";

    private Markers() {}

    /** Tells these annotations from other plug-ins'. */
    private static final class Squiggle extends Annotation {
        Squiggle(Problem problem) {
            super(
                    "org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning"),
                    false,
                    Findings.message(problem));
        }
    }

    /** Markers that are right stay, so that the Problems view keeps its selection. */
    static void show(IFile file, Findings findings, boolean changed) {
        try {
            if (changed
                    || file.findMarkers(TYPE, false, IResource.DEPTH_ZERO).length
                            != findings.problems().size()) {
                file.getWorkspace().run(monitor -> replace(file, findings), null, IWorkspace.AVOID_UPDATE, null);
            }
        } catch (CoreException e) {
            if (file.isAccessible()) {
                ILog.of(Markers.class).log(e.getStatus());
            }
        }
    }

    private static void replace(IFile file, Findings findings) throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Problem problem : findings.problems()) {
            Position range = findings.range(problem);
            file.createMarker(
                    TYPE,
                    Map.of(
                            IMarker.MESSAGE,
                            Findings.message(problem),
                            IMarker.SEVERITY,
                            problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER,
                            problem.line(),
                            IMarker.CHAR_START,
                            range.getOffset(),
                            IMarker.CHAR_END,
                            range.getOffset() + range.getLength(),
                            "code",
                            problem.code()));
        }
    }

    static void show(ITextFileBuffer buffer, Findings findings) {
        IAnnotationModel model = buffer.getAnnotationModel();
        if (model instanceof IAnnotationModelExtension replaceable) {
            List<Annotation> old = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(old::add);
            Map<Annotation, Position> added = new HashMap<>();
            findings.problems().forEach(problem -> added.put(new Squiggle(problem), findings.range(problem)));
            replaceable.replaceAnnotations(
                    old.stream().filter(Squiggle.class::isInstance).toArray(Annotation[]::new), added);
        }
    }
}
