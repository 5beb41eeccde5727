package org.flexfolio.dsl.diagnostics;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.data.fault.Origin;

/**
 * A range of characters in a model file.
 *
 * @param element the innermost part of the model that the range belongs to
 */
public record Place(Path file, int offset, int length, Origin origin, EObject element) {}
