package org.flexfolio.dsl.source;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.FolioPackage.Literals;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Replacement;

/** Where the parts of a model stand in its text. */
public final class Places {
    private Places() {}

    public static Place of(EObject element) {
        return place(element, NodeModelUtils.findActualNodeFor(element));
    }

    public static Place of(EObject element, EStructuralFeature feature) {
        return of(element, feature, 0);
    }

    /** One name of a dotted path. */
    public static Place of(Reference reference, int segment) {
        return of(reference, Literals.REFERENCE__PATH, segment);
    }

    /** The name that a block, a setting or a {@code let} declares, or what a {@code set} replaces. */
    public static Place ofName(EObject element) {
        if (element instanceof Replacement replacement) {
            return of(replacement.getTarget());
        }
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return name == null ? of(element) : of(element, name);
    }

    /** What is written for a feature, such as the name after {@code extends}; empty if nothing is. */
    public static String written(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return nodes.isEmpty() ? "" : NodeModelUtils.getTokenText(nodes.get(0));
    }

    public static String text(Place place) {
        return SourceFile.of(place.element()).text().substring(place.offset(), place.offset() + place.length());
    }

    private static Place of(EObject element, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return index < nodes.size() ? place(element, nodes.get(index)) : of(element);
    }

    private static Place place(EObject element, INode node) {
        return SourceFile.of(element).place(node.getOffset(), node.getLength(), element);
    }
}
