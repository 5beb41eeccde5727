package org.flexfolio.dsl.sirius;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.folio.FolioPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ViewpointTest {
    private static final Path BUNDLE = Path.of("target", "classes");

    @Test
    void namesOnlyClassesAndFeaturesOfTheMetamodel() throws Exception {
        assertThat(Vocabulary.unknownIn(parsed(design()), metamodel())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            domainClass="folio::Site"  | domainClass="folio::Place"  | folio::Place
            filter(folio::Market)      | filter(folio::Bazaar)       | folio::Bazaar
            feature:members            | feature:parts               | Portfolio.parts
            self.name + ' : '          | self.unit + ' : '           | Asset.unit
            (folio::Quantity).number   | (folio::Quantity).name      | Quantity.name
            featureName="unit"         | featureName="path"          | Quantity.path
            typeName="folio::Quantity" | typeName="folio::Site"      | value of type Site
            a.references               | a.targets                   | targets
            """)
    void aWrongNameIsFound(String right, String wrong, String found) throws Exception {
        assertThat(Vocabulary.unknownIn(parsed(design().replace(right, wrong)), metamodel()))
                .contains(found);
    }

    @Test
    void everyKindOfBlockHasAToolThatSetsWhatItRequires() throws Exception {
        Map<String, List<String>> created = new HashMap<>();
        for (Element tool : elements(parsed(design()), "ownedTools")) {
            if (tool.hasAttribute("containerMappings")) {
                List<Element> steps = elements(tool, "subModelOperations");
                List<String> literals = steps.stream()
                        .map(step -> step.getAttribute("valueExpression"))
                        .filter(value ->
                                value.matches("aql:'[^']*'") && !value.matches("aql:'(uncertainty|ageing|finance)'"))
                        .map(value -> value.substring(5, value.length() - 1))
                        .toList();
                created.put(steps.get(0).getAttribute("typeName"), literals);
            }
        }
        Map<String, List<String>> required = Arrays.stream(BlockKind.values())
                .filter(kind -> kind != BlockKind.SCENARIO)
                .collect(Collectors.toMap(
                        kind -> "folio::" + kind.eClass().getName(),
                        kind -> kind.properties().stream()
                                .filter(kind::startsWith)
                                .flatMap(property ->
                                        Stream.of((property.name() + " " + property.example()).split("[\\[\\], ]+")))
                                .toList()));
        assertThat(created).isEqualTo(required);
    }

    @Test
    void everyReferenceWithinTheViewpointLeadsSomewhere() throws Exception {
        Element root = parsed(design());
        List<String> paths = Pattern.compile("//@[^ \"]+")
                .matcher(design())
                .results()
                .map(path -> path.group())
                .toList();
        assertThat(paths).isNotEmpty().allMatch(path -> leadsSomewhere(root, path));
    }

    @Test
    void thePluginRegistersTheMetamodelThatItCarries() throws Exception {
        Element entry = registration();
        assertThat(entry.getAttribute("uri"))
                .isEqualTo(FolioPackage.eNS_URI)
                .isEqualTo(metamodel().getNsURI());
        assertThat(design()).contains("href=\"" + FolioPackage.eNS_URI + "#/\"");
    }

    private static boolean leadsSomewhere(Element root, String path) {
        Stream<Element> reached = Stream.of(root);
        for (String segment : path.substring(3).split("/@")) {
            String[] parts = segment.split("\\[name='|'\\]|\\.0$");
            reached = reached.flatMap(parent -> Vocabulary.children(parent).stream())
                    .filter(child -> child.getTagName().equals(parts[0])
                            && (parts.length == 1 || child.getAttribute("name").equals(parts[1])));
        }
        return reached.count() == 1;
    }

    private static EPackage metamodel() throws Exception {
        Resource resource = new XMIResourceImpl(URI.createURI("Folio.ecore"));
        new ResourceSetImpl().getResources().add(resource);
        resource.getResourceSet().getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        try (InputStream in = Files.newInputStream(BUNDLE.resolve(registration().getAttribute("location")))) {
            resource.load(in, Map.of());
        }
        return (EPackage) resource.getContents().get(0);
    }

    private static Element registration() throws Exception {
        return elements(parsed(Files.readString(BUNDLE.resolve("plugin.xml"))), "resource")
                .get(0);
    }

    private static String design() throws IOException {
        return Files.readString(BUNDLE.resolve("description/flexfolio.odesign"));
    }

    private static Element parsed(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }

    private static List<Element> elements(Element root, String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
