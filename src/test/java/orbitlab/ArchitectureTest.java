package orbitlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(OrbitLab.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void mechanicsKnowsNothingOfTheRest() {
        classes()
                .that()
                .resideInAPackage("orbitlab.mechanics..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("orbitlab.mechanics..", "java..", "org.hipparchus..", "org.jspecify..", "")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("orbitlab.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheServerKnowsOfHttpAndTemplates() {
        noClasses()
                .that()
                .resideOutsideOfPackages("orbitlab.server..", "orbitlab")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.thymeleaf..", "orbitlab.server..")
                .check(SOURCE);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }
}
