package org.flexfolio.releng;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.flexfolio");

    @Test
    void dependenciesPointOneWay() {
        DescribedPredicate<JavaClass> ide = JavaClass.Predicates.resideInAPackage("org.flexfolio.dsl.ide..");
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("data")
                .definedBy("org.flexfolio.data..")
                .layer("dsl")
                .definedBy(JavaClass.Predicates.resideInAPackage("org.flexfolio.dsl..")
                        .and(DescribedPredicate.not(ide)))
                .layer("ide")
                .definedBy(ide)
                .layer("generator")
                .definedBy("org.flexfolio.generator..")
                .layer("runtime")
                .definedBy("org.flexfolio.runtime..")
                .layer("cli")
                .definedBy("org.flexfolio.cli..")
                .whereLayer("data")
                .mayNotAccessAnyLayer()
                .whereLayer("dsl")
                .mayOnlyAccessLayers("data")
                .whereLayer("runtime")
                .mayOnlyAccessLayers("data")
                .whereLayer("ide")
                .mayOnlyAccessLayers("dsl", "data")
                .whereLayer("generator")
                .mayOnlyAccessLayers("dsl", "data")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void whatAStandaloneSimulationCarriesKnowsNothingOfEclipse() {
        noClasses()
                .that()
                .resideInAnyPackage("org.flexfolio.data..", "org.flexfolio.runtime..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "com.google.common..", "com.google.inject..")
                .check(CLASSES);
    }

    @Test
    void sparkStaysInItsModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.flexfolio.runtime.spark..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.flexfolio.runtime.spark..", "org.apache.spark..", "scala..")
                .check(CLASSES);
    }

    /** EMF's generated interfaces and their implementations refer to each other. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.flexfolio.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(JavaClass.Predicates.resideOutsideOfPackage("org.flexfolio.dsl.folio..")));
    }
}
