package lexstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that a reader can reach every page of the manual, and that no link or picture in it leads nowhere. */
class ManualTest {
    private static final Path README = Path.of("README.md");
    private static final Pattern CODE = Pattern.compile("(?ms)^(`{3,}).*?^\\1|`[^`\\n]*`");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        for (String link : linksOf(page)) {
            String[] fileAndHeading = link.split("#", 2);
            Path target = fileAndHeading[0].isEmpty() ? page : page.resolveSibling(fileAndHeading[0]);
            assertThat(target).as(link).exists();
            if (fileAndHeading.length == 2) {
                assertThat(anchorsOf(target)).as(link).contains(fileAndHeading[1]);
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<Path> listed = Stream.concat(
                        Stream.of(README), linksOf(README).stream().map(link -> Path.of(link.split("#")[0])))
                .toList();
        assertThat(listed).containsAll(pages());
    }

    private static List<String> linksOf(Path page) throws IOException {
        String prose = CODE.matcher(Files.readString(page)).replaceAll("");
        return LOCAL_LINK.matcher(prose).results().map(link -> link.group(1)).toList();
    }

    /** Returns the names by which a link can lead to the page's headings, as GitHub forms them. */
    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(heading -> heading.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
