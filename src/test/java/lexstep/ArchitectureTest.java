package lexstep;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lexstep.support.BundledFiles;
import lexstep.support.Cancellation;
import lexstep.support.SeededRandom;
import lexstep.testing.Slow;
import lexstep.trace.Diagram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the structure that {@code docs/developers/architecture.md} describes. */
@Slow
class ArchitectureTest {
    /** The packages of the core. Each may use only those before it. */
    private static final List<String> CORE =
            List.of("support", "graph", "layout", "algorithm", "device", "trace", "figure");

    /** The packages around the core. Each may use the core and those before it. */
    private static final List<String> AROUND_THE_CORE = List.of(
            "system",
            "io",
            "concurrent",
            "hardware",
            "lab",
            "runs",
            "lesson",
            "lecture",
            "practice",
            "export",
            "homework",
            "experiment",
            "ui",
            "cli");

    /** The packages outside the core that TeaVM compiles for the practice page, without their subpackages. */
    private static final String[] ALSO_IN_THE_BROWSER = {"lexstep.lecture", "lexstep.practice"};

    /** The parts of the JDK that the core may use: no files, no AWT, no executors and no locks. */
    private static final Set<String> PLAIN_PACKAGES = Set.of(
            "java.lang",
            "java.lang.annotation",
            "java.math",
            "java.nio",
            "java.nio.charset",
            "java.util",
            "java.util.function",
            "java.util.random",
            "java.util.regex",
            "java.util.stream",
            "org.jspecify.annotations");

    private static final Set<String> PLAIN_CLASSES =
            Set.of("java.util.concurrent.CancellationException", "java.util.concurrent.ConcurrentHashMap");

    /** What TeaVM, which compiles the core for the browser, lacks or does differently: a class, or a class and a member. */
    private static final Set<String> MISSING_IN_TEAVM = Set.of(
            "java.util.SplittableRandom",
            "java.util.HexFormat",
            "java.lang.String.lines",
            "java.util.stream.Stream.ofNullable",
            "java.util.Arrays.compare",
            "java.util.Arrays.parallelPrefix",
            "java.lang.Character.toString",
            "java.lang.Integer.sum",
            "java.lang.Long.parseUnsignedLong",
            "java.util.regex.Pattern.splitAsStream",
            "java.lang.Runtime");

    /** The draws that {@code SeededRandom} makes itself, and that are therefore the same on every platform. */
    private static final Set<String> PORTABLE_DRAWS =
            Set.of("java.util.Random.nextInt(int)", "java.util.Random.nextLong()", "java.util.Random.nextDouble()");

    /** Building the jar unpacks parts of JavaFX beside LexStep's classes, and those are left out. */
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/com/sun/"))
            .importUrl(Diagram.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageKnowsOnlyThoseBeforeIt() {
        List<String> layers =
                Stream.concat(CORE.stream(), AROUND_THE_CORE.stream()).toList();
        classes().should().resideInAnyPackage(packages(layers)).check(CLASSES);
        for (int layer = 1; layer < layers.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.subList(0, layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("lexstep." + layers.get(layer) + "..")
                    .check(CLASSES);
        }
    }

    @Test
    void noTwoPackagesDependOnEachOther() {
        slices().matching("lexstep.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCoreUsesNoLibraryAndReadsFilesOnlyThroughOneClass() {
        classes()
                .that()
                .resideInAnyPackage(packages(CORE))
                .and()
                .doNotBelongToAnyOf(BundledFiles.class)
                .should()
                .onlyDependOnClassesThat(describe("are LexStep's own, or plain Java", ArchitectureTest::isPlain))
                .check(CLASSES);
    }

    /** {@code Cancellation} only reads whether the calling thread has been interrupted. */
    @Test
    void theCoreHasNoThreadsAndNoLocks() throws IOException {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE))
                .and()
                .doNotBelongToAnyOf(Cancellation.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, ThreadLocal.class)
                .check(CLASSES);
        assertThat(coreSourcesWith("synchronized", ".parallel()", ".parallelStream()"))
                .isEmpty();
    }

    @Test
    void thePracticePageUsesNoLibrary() {
        classes()
                .that()
                .resideInAnyPackage(ALSO_IN_THE_BROWSER)
                .should()
                .onlyDependOnClassesThat(describe("are LexStep's own, or plain Java", ArchitectureTest::isPlain))
                .check(CLASSES);
    }

    @Test
    void theCoreUsesNothingThatTeaVmLacks() throws IOException {
        noClasses()
                .that()
                .resideInAnyPackage(packages(CORE))
                .or()
                .resideInAnyPackage(ALSO_IN_THE_BROWSER)
                .and()
                .doNotBelongToAnyOf(SeededRandom.class)
                .should()
                .accessTargetWhere(describe("TeaVM lacks it", ArchitectureTest::isMissingInTeaVm))
                .check(CLASSES);
        // These parts of a regular expression compile there, and then throw when they are run.
        assertThat(coreSourcesWith("\\\\h", "\\\\p{", "\\\\P{")).isEmpty();
    }

    @Test
    void nobodyTestsTheTypeOfADiagram() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Diagram.class))
                        .map(check -> check.getOwner().getFullName()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., lexstep.ui..",
        "org.graphstream.ui.fx_viewer.., lexstep.ui..",
        "jcuda.., lexstep.hardware.cuda",
        "org.jocl.., lexstep.hardware.opencl"
    })
    void aNativeLibraryIsUsedInOnePlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackage(place)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    private static boolean isPlain(JavaClass type) {
        JavaClass element = type.getBaseComponentType();
        return element.isPrimitive()
                || element.getPackageName().startsWith("lexstep.")
                || PLAIN_PACKAGES.contains(element.getPackageName())
                || PLAIN_CLASSES.contains(element.getName());
    }

    private static boolean isMissingInTeaVm(JavaAccess<?> access) {
        String owner = access.getTargetOwner().getName();
        return owner.equals("java.util.Random")
                ? !PORTABLE_DRAWS.contains(access.getTarget().getFullName())
                : MISSING_IN_TEAVM.contains(owner) || MISSING_IN_TEAVM.contains(owner + "." + access.getName());
    }

    private static List<Path> coreSourcesWith(String... pieces) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : CORE) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/lexstep", folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (Stream.of(pieces).anyMatch(Files.readString(file)::contains)) {
                        found.add(file);
                    }
                }
            }
        }
        return found;
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "lexstep." + name + "..").toArray(String[]::new);
    }
}
