package org.flexfolio.dsl.xmi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.folio.Model;
import org.flexfolio.dsl.validation.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmiExportTest {
    @TempDir
    Path folder;

    @Test
    void holdsWhatIsImportedAndRefersToNoOtherFile() throws IOException {
        Files.writeString(folder.resolve("lib.folio"), "storage Lfp { power = 1 MW; capacity = 2 MWh }");
        Resource loaded = exported("import \"lib.folio\"\nportfolio P { storage Bess extends Lfp {} }");

        assertThat((EObject) get(named(loaded, "Bess"), "base")).isSameAs(named(loaded, "Lfp"));
        assertThat(loaded.getContents().get(0).eContents())
                .extracting(member -> member.eClass().getName())
                .containsExactly("Storage", "Portfolio");
        assertThat(annotations(loaded, "error")).isEmpty();
    }

    @Test
    void aFaultRefersToItsElementItsStatementAndItsBlock() throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/p.folio"), "portfolio P {\n  load L { demand = 3 MWh }\n}");
        Resource loaded = exported("""
                import "lib/p.folio"
                scenario S for P { markets = []; from = 2024-01-01; until = 2024-01-02 }
                """);

        EAnnotation fault = annotations(loaded, "error").get(0);
        assertThat(fault.getReferences())
                .extracting(element -> element.eClass().getName())
                .containsExactly("Quantity", "Setting", "Load");
        assertThat(fault.getDetails().map())
                .containsEntry("file", "lib/p.folio")
                .containsEntry("line", "2")
                .containsEntry("column", "21");
        assertThat(fault.getDetails().get("message")).contains("demand", "power");
    }

    @Test
    void aBrokenModelLoadsWithAllItsFaults() throws IOException {
        String text =
                "import \"gone.folio\"\nlet note = \"<a>&\u0001\uFFFF\"\nportfolio P {\n storage B extends Gone { power = }\n"
                        + " cluste X { load L {} }\n}\nscenario S for Nobody {}\n$";
        Resource loaded = exported(text);

        Analysis analysis = new Analyser(new DataFiles()).analyse(folder.resolve("main.folio"));
        assertThat(annotations(loaded, "error").size()
                        + annotations(loaded, "warning").size())
                .isEqualTo(analysis.diagnostics().size())
                .isGreaterThan(3);
        assertThat(annotations(loaded, "error"))
                .allMatch(fault -> !fault.getReferences().isEmpty());
        assertThat(get(named(loaded, "B"), "base")).isNull();
        assertThat(get((EObject) get(named(loaded, "note"), "value"), "text")).isEqualTo("<a>&\uFFFD\uFFFD");
    }

    @Test
    void saysWhichAssetsServeAnInheritedMarket() throws IOException {
        Files.writeString(
                folder.resolve("p.csv"), "time,price [EUR/MWh]\n2024-01-01T00:00Z,50\n2024-01-01T01:00Z,60\n");
        Resource loaded = exported("""
                portfolio P { load A { demand = 1 MW }; load B { demand = 1 MW } }
                market day_ahead Spot { price = read("p.csv") }
                scenario Base for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-01T02:00 }
                scenario Less extends Base { set B.demand = 0 MW }
                """);

        EAnnotation trade = annotations(loaded, "trade").get(1);
        assertThat(trade.getReferences())
                .extracting(block -> get(block, "name"))
                .containsExactly("Less", "Spot", "A");
        assertThat(trade.getDetails().get("price"))
                .startsWith("2024-01-01 00:00")
                .contains("to 2024-01-01 02:00");
    }

    @Test
    void aScenarioRefersToTheFinanceAndNamesTheSweepsThatItInherits() throws IOException {
        Resource loaded = exported("""
                import "std:technologies"
                portfolio P { storage B extends RedoxFlow { power = [50 % -> 1 MW, 100 % -> 2 MW]; capacity = 2 MWh } }
                market day_ahead Spot { price = 9 EUR/MWh }
                scenario Base for P { markets = [Spot]; from = 2024-01-01; until = 2024-01-02
                  finance { lifetime = 9 year; discount_rate = 5 %; cash_flow Rent { amount = -1 kEUR/year } }
                  sweep B.capacity = [1, 2] MWh
                }
                scenario Heir extends Base { sensitivity B.soc_min = [1, 2] MW }
                """);

        EAnnotation heir = annotations(loaded, "scenario").get(1);
        assertThat(heir.getReferences())
                .extracting(block -> get(block, "name"))
                .containsExactly("Heir", "P", "Spot", "finance", "Rent");
        assertThat(heir.getDetails().map()).containsEntry("sweep B.capacity", "[1, 2] MWh");
        assertThat(annotations(loaded, "error").get(0).getReferences())
                .extracting(element -> element.eClass().getName())
                .containsExactly("ListLiteral", "Sensitivity", "Scenario");
        assertThat(named(loaded, "ageing").eContainer()).isSameAs(named(loaded, "RedoxFlow"));
        assertThat(((EObject) get(named(loaded, "power"), "value")).eContents())
                .extracting(step -> step.eClass().getName())
                .containsExactly("Step", "Step");
    }

    @Test
    void anEmptyFileIsAnEmptyModel() throws IOException {
        assertThat(exported("").getContents())
                .extracting(root -> root.eClass().getName())
                .containsExactly("Model");
    }

    /** Loads the export as a tool would that has the .ecore file and none of our classes. */
    private Resource exported(String text) throws IOException {
        DataFiles files = new DataFiles();
        byte[] xmi =
                XmiExport.of(new Analyser(files).analyse(Files.writeString(folder.resolve("main.folio"), text)), files);
        ResourceSet set = new ResourceSetImpl();
        set.setPackageRegistry(new EPackageRegistryImpl());
        set.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        try (InputStream ecore = XmiExport.class.getResourceAsStream("/model/Folio.ecore")) {
            set.getPackageRegistry()
                    .put(
                            FolioPackage.eNS_URI,
                            load(set, "Folio.ecore", ecore).getContents().get(0));
        }
        Resource loaded = load(set, "elsewhere.xmi", new ByteArrayInputStream(xmi));
        assertThat(loaded.getContents().get(0)).isNotInstanceOf(Model.class);
        assertThat(EcoreUtil.ProxyCrossReferencer.find(loaded)).isEmpty();
        assertThat(new String(xmi, StandardCharsets.UTF_8)).doesNotContain("href=");
        return loaded;
    }

    private static Resource load(ResourceSet set, String name, InputStream in) throws IOException {
        Resource resource = new XMIResourceImpl(URI.createURI(name));
        set.getResources().add(resource);
        resource.load(in, Map.of());
        return resource;
    }

    private static List<EAnnotation> annotations(Resource resource, String source) {
        return EcoreUtil2.typeSelect(resource.getContents(), EAnnotation.class).stream()
                .filter(annotation -> annotation.getSource().equals(source))
                .toList();
    }

    private static EObject named(Resource resource, String name) {
        return EcoreUtil2.eAllContentsAsList(resource.getContents().get(0)).stream()
                .filter(element ->
                        element.eClass().getEStructuralFeature("name") != null && name.equals(get(element, "name")))
                .findFirst()
                .orElseThrow();
    }

    private static Object get(EObject element, String feature) {
        return element.eGet(element.eClass().getEStructuralFeature(feature));
    }
}
