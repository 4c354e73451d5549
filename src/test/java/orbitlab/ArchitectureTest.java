package orbitlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

    /** Each group may use only those before it. */
    @Test
    void theGroupsKeepTheirOrder() {
        List<String> groups =
                List.of("mechanics", "formula", "units", "platform", "kit", "tools", "course", "teaching");
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        layers = layers.layer("wiring")
                .definedBy("orbitlab")
                .whereLayer("wiring")
                .mayNotBeAccessedByAnyLayer();
        for (String group : groups) {
            layers = layers.layer(group).definedBy("orbitlab." + group + "..");
        }
        for (String group : groups) {
            String[] later = Stream.concat(groups.stream().skip(groups.indexOf(group) + 1L), Stream.of("wiring"))
                    .toArray(String[]::new);
            layers = layers.whereLayer(group).mayOnlyBeAccessedByLayers(later);
        }
        layers.check(SOURCE);
    }

    @Test
    void thePlatformKnowsNothingOfOrbits() {
        noClasses()
                .that()
                .resideInAPackage("orbitlab.platform..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("orbitlab.mechanics..")
                .check(SOURCE);
    }

    @Test
    void onlyTheStoreKnowsOfSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("orbitlab.teaching.classes.store")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jdbi..", "org.flywaydb..")
                .check(SOURCE);
    }

    @Test
    void eachFolderOfTemplatesIsInAGroup() throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("templates"))) {
            assertThat(entries.map(path -> path.getFileName().toString()))
                    .containsExactlyInAnyOrder("layout.html", "platform", "kit", "tools", "course", "teaching");
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("orbitlab.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheServerKnowsOfHttpAndTemplates() {
        noClasses()
                .that()
                .resideOutsideOfPackages("orbitlab.platform.server..", "orbitlab")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.thymeleaf..", "orbitlab.platform.server..")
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
