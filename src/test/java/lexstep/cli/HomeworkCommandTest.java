package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.homework.Homework;
import lexstep.homework.HomeworkFile;
import lexstep.testing.Slow;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class HomeworkCommandTest {
    @TempDir
    private Path temporary;

    /** The names are in Tangut script, because a computer that runs this test may well have a font for Chinese. */
    @Test
    void lettersThatNoFontHasGetOneWarning() throws IOException {
        String letter = Character.toString(0x17000);
        Outcome set = set("id,name\ns1," + letter + "\ns2,Łucja Ж\ns3," + letter + "\n");
        assertThat(set.err())
                .containsOnlyOnce("empty boxes")
                .contains("s1 · ", "s3 · ")
                .doesNotContain("s2 · ");
    }

    @Test
    void theSheetsAskWhatMarkReadsAndTheKeysGetFullPoints() throws IOException {
        Outcome set =
                set("id\ns1\n../=x\n", "--notation", "textbook", "--clique-tree", "--independent-set", "--orient");
        assertThat(set.status()).as(set.err()).isZero();
        assertThat(set.err()).contains("its sheet is ____x.pdf");
        try (Stream<Path> files = Files.walk(temporary)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder(
                            "roster.csv",
                            "homework.json",
                            "answers.csv",
                            "all-sheets.pdf",
                            "all-keys.pdf",
                            "s1.pdf",
                            "____x.pdf",
                            "s1.lexstep.json",
                            "____x.lexstep.json");
        }
        String header = Files.readAllLines(folder().resolve("answers.csv")).get(0);
        List<String> columns = List.of(header.split(",", -1));
        String sheet = text("sheets/s1.pdf");
        for (int number = 1; number < columns.size(); number++) {
            assertThat(sheet).contains(number + ". " + columns.get(number));
        }
        Homework homework = new HomeworkFile(folder()).read();
        List<String> answers = homework.questions().stream()
                .map(question ->
                        question.modelAnswer(homework.assignments().get(0).graph()))
                .toList();
        assertThat(sheet).contains("id: s1", "Write σ").doesNotContain(answers.get(0));
        assertThat(text("all-keys.pdf")).contains(answers.get(0), answers.get(2));
        String row = answers.stream().collect(Collectors.joining("\",\"", "s1,\"", "\""));
        Path table = Files.writeString(temporary.resolve("in.csv"), header + "\n" + row);
        assertThat(Outcome.of("mark", folder(), table, "--json").out()).contains("\"points\":8,\"comment\":\"\"");

        Path lesson = folder().resolve("graphs/s1.lexstep.json");
        assertThat(Outcome.of("check", lesson, "--json").out())
                .contains("\"chordal\":" + answers.get(1).equals("yes"));
    }

    @Test
    void runningAgainAddsStudentsAndLosesNothing() throws IOException {
        set("ann\nbob\n", "--vertices", "9", "--seed", "5");
        byte[] sheet = Files.readAllBytes(folder().resolve("sheets/bob.pdf"));
        String record = Files.readString(folder().resolve("homework.json"));
        Path answers = folder().resolve("answers.csv");
        assertThat(set("cy\nann\nbob\n").out()).contains("1 new, and 2 unchanged", "9 vertices");
        assertThat(Files.readAllLines(answers)).containsExactly("id,order,chordal,proof", "ann,,,", "bob,,,", "cy,,,");

        Files.writeString(answers, "id;order;chordal;proof\nann;a b c;yes;\n");
        assertThat(set("dee\nBOB\ncy\n").err())
                .contains("'BOB' as 'bob'", "keep their homework: ann.", "Add a row to it for each of: dee.");
        assertThat(answers).hasContent("id;order;chordal;proof\nann;a b c;yes;\n");
        assertThat(folder().resolve("sheets/bob.pdf")).hasBinaryContent(sheet);
        assertThat(Files.readAllLines(folder().resolve("homework.json")))
                .containsAll(record.lines().toList());
        assertThat(text("all-sheets.pdf")).contains("id: ann", "id: dee");

        Outcome otherSeed = set("ann\n", "--seed", "6");
        assertThat(otherSeed.status()).isEqualTo(2);
        assertThat(otherSeed.err()).contains("was set with --vertices 9 --seed 5");
    }

    @Test
    void aRefusalWritesNothing() throws IOException {
        assertThat(set("ann\n", "--vertices", "4").err()).contains("4 vertices are too few");
        assertThat(set("ann\n", "--vertices", "27").status()).isEqualTo(2);
        assertThat(set("").status()).isEqualTo(2);
        assertThat(folder()).doesNotExist();
        Files.createDirectories(folder().resolve("sheets"));
        assertThat(set("ann\n").err()).contains("has sheets already");
    }

    private Path folder() {
        return temporary.resolve("week");
    }

    private Outcome set(String roster, String... options) throws IOException {
        Path file = Files.writeString(temporary.resolve("roster.csv"), roster);
        return Outcome.of(Stream.concat(Stream.of("homework", file, "-o", folder()), Stream.of(options))
                .toArray());
    }

    private String text(String pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(folder().resolve(pdf).toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }
}
