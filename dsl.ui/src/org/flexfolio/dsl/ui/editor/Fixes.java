package org.flexfolio.dsl.ui.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Validator;

/** The quick fixes of a marker: in the editor, in its hover and in the Problems view. */
public final class Fixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return ModelFiles.path(marker.getResource()).stream()
                .flatMap(file -> Validator.findings(file).stream()
                        .flatMap(findings ->
                                findings.fixesOf(marker).stream().map(fix -> new Fix(file, findings.text(), fix))))
                .toArray(IMarkerResolution[]::new);
    }
}
