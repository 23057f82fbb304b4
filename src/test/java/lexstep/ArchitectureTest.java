package lexstep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "support",
            "graph",
            "io",
            "layout",
            "algorithm",
            "device",
            "lab",
            "trace",
            "lesson",
            "figure",
            "export",
            "experiment",
            "ui",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lexstep");

    @Test
    void aPackageKnowsOnlyThoseBeforeIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            String[] earlier = LAYERS.subList(0, layer).stream()
                    .map(name -> "lexstep." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAnyPackage(earlier)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("lexstep." + LAYERS.get(layer) + "..")
                    .check(CLASSES);
        }
    }

    @Test
    void noTwoPackagesDependOnEachOther() {
        slices().matching("lexstep.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("lexstep.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.graphstream.ui.fx_viewer..")
                .check(CLASSES);
    }
}
