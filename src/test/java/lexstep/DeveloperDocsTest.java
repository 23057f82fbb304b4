package lexstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the pages for developers from falling behind the source that they describe. */
@Slow
class DeveloperDocsTest {
    private static final Path PAGES = Path.of("docs/developers");
    private static final Path SOURCE = Path.of("src/main/java/lexstep");

    /** Matches a block of Java that declares a class or a record, and not a single line to put into an enum. */
    private static final Pattern DECLARATION =
            Pattern.compile("```java\\R((?:public |final |record ).*?)```", Pattern.DOTALL);

    private static final Pattern SOURCE_PATH = Pattern.compile("`([a-z/]+/\\w+\\.java)`");

    /** The packages that the examples use. The page leaves their imports out. */
    private static final List<String> IMPORTS = List.of(
            "java.util",
            "java.util.stream",
            "lexstep.algorithm",
            "lexstep.graph",
            "lexstep.trace",
            "lexstep.trace.followup",
            "lexstep.trace.proof",
            "lexstep.trace.sequential");

    @Test
    void theExamplesOfANewSearchAndANewFollowUpCompile(@TempDir Path folder) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Needs.that(compiler != null, "a Java compiler");
        List<String> examples = find(DECLARATION, "adding-an-algorithm.md");
        assertThat(examples).hasSize(4);

        // All examples go into one file, which may hold several classes only if they are not public.
        Path file = Files.writeString(
                folder.resolve("Examples.java"),
                IMPORTS.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
                        + String.join("\n", examples).replace("public final class", "final class"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = compiler.run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());

        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tour.md", "adding-an-algorithm.md"})
    void everySourceFileThatAPageNamesExists(String page) throws IOException {
        assertThat(find(SOURCE_PATH, page))
                .isNotEmpty()
                .allSatisfy(path -> assertThat(SOURCE.resolve(path)).exists());
    }

    private static List<String> find(Pattern pattern, String page) throws IOException {
        return pattern.matcher(Files.readString(PAGES.resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
