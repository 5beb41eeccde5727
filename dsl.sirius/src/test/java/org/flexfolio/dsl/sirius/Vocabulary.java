package org.flexfolio.dsl.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.EcoreUtil2;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** Finds what a viewpoint's text names that the metamodel does not have. */
final class Vocabulary {
    private static final Pattern TYPE = Pattern.compile("(\\w+)::(\\w+)");
    private static final Pattern FEATURE = Pattern.compile("(?:\\.|feature:)(\\w+)\\b(?!\\()");

    /** Sirius's own way from a diagram to the element that it shows. */
    private static final String DIAGRAM_ROOT = "diagram.oclAsType(diagram::DSemanticDiagram).target";

    private final EPackage folio;
    private final List<String> unknown = new ArrayList<>();

    private Vocabulary(EPackage folio) {
        this.folio = folio;
    }

    static List<String> unknownIn(Element viewpoint, EPackage folio) {
        Vocabulary vocabulary = new Vocabulary(folio);
        vocabulary.check(viewpoint, (EClass) folio.getEClassifier("Model"));
        return vocabulary.unknown;
    }

    static List<Element> children(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    /** {@code outer} is the class of {@code self} around the element; in a tool it is some block. */
    private void check(Element element, EClass outer) {
        boolean isToolSection = element.getTagName().equals("toolSections");
        EClass self = Stream.of("domainClass", "targetClass", "typeName")
                .filter(element::hasAttribute)
                .flatMap(name -> type(element.getAttribute(name)).stream())
                .findFirst()
                .orElse(isToolSection ? (EClass) folio.getEClassifier("Block") : outer);
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.item(i).getNodeName();
            String value = attributes.item(i).getNodeValue();
            if (element.getTagName().endsWith("ModelOperations")
                    && (name.equals("featureName") || name.equals("referenceName"))) {
                feature(outer, value)
                        .filter(found -> found instanceof EReference reference
                                && !reference.getEReferenceType().isSuperTypeOf(self))
                        .ifPresent(found -> unknown.add(value + " of type " + self.getName()));
            } else if (value.startsWith("aql:") || value.startsWith("feature:")) {
                checkExpression(value, name.equals("semanticCandidatesExpression") ? outer : self);
            }
        }
        children(element).forEach(child -> check(child, self));
    }

    /** A feature of {@code self} or of a cast must be that class's; any other, that of some class in reach. */
    private void checkExpression(String expression, EClass self) {
        String code = expression.replace(DIAGRAM_ROOT, "root").replaceAll("'[^']*'", "''");
        TYPE.matcher(code).results().forEach(named -> type(named.group()));
        for (Matcher named = FEATURE.matcher(code); named.find(); ) {
            String before = code.substring(0, named.start());
            String name = named.group(1);
            Matcher cast = Pattern.compile("oclAsType\\(([\\w:]+)\\)$").matcher(before);
            if (before.isEmpty() || before.endsWith("self")) {
                feature(self, name);
            } else if (cast.find()) {
                type(cast.group(1)).ifPresent(type -> feature(type, name));
            } else if (inReach().noneMatch(type -> type.getEStructuralFeature(name) != null)) {
                unknown.add(name);
            }
        }
    }

    private Stream<EClass> inReach() {
        return Stream.concat(
                EcoreUtil2.typeSelect(folio.getEClassifiers(), EClass.class).stream(),
                Stream.of(EcorePackage.Literals.EANNOTATION, EcorePackage.Literals.ESTRING_TO_STRING_MAP_ENTRY));
    }

    private Optional<EClass> type(String qualified) {
        Optional<EClass> found = inReach()
                .filter(type -> qualified.equals(type.getEPackage().getName() + "::" + type.getName()))
                .findFirst();
        if (found.isEmpty()) {
            unknown.add(qualified);
        }
        return found;
    }

    private Optional<EStructuralFeature> feature(EClass type, String name) {
        Optional<EStructuralFeature> found = Optional.ofNullable(type.getEStructuralFeature(name));
        if (found.isEmpty()) {
            unknown.add(type.getName() + "." + name);
        }
        return found;
    }
}
