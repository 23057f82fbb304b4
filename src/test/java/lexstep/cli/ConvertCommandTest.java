package lexstep.cli;

import static lexstep.lesson.LessonFileTest.VERSION_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexstep.testing.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class ConvertCommandTest {
    @TempDir
    Path folder;

    private Path in;

    @BeforeEach
    void writeInput() throws IOException {
        in = Files.writeString(
                folder.resolve("in.dot"), "graph { b [pos=\"0,0\"] a [pos=\"1,2\"] c [pos=\"3,1\"] a -- b }");
    }

    @ParameterizedTest
    @CsvSource({
        "g.graphml, b/a/c/b a, false, false",
        "g.GML, b/a/c/b a, false, false",
        "g.gv.gz, b/a/c/b a, false, false",
        "g.json, b/a/c/b a, false, false",
        "g.txt, b/a/c/b a, false, true",
        "g.col, 1 2/3, true, true",
        "g.g6, 0 1/2, true, true"
    })
    void writesByExtensionAndSaysWhatIsLost(String name, String edgeList, boolean losesNames, boolean losesPositions) {
        Path out = folder.resolve(name);
        Outcome converted = Outcome.of("convert", in, "-o", out);
        assertThat(converted.status()).isZero();
        assertThat(converted.out()).isEmpty();
        assertThat(converted.err().contains("cannot hold these names")).isEqualTo(losesNames);
        assertThat(converted.err().contains("cannot hold positions")).isEqualTo(losesPositions);

        Outcome back = Outcome.of("convert", out, "-o", "-");
        assertThat(back.out().replaceFirst("#.*\n", "")).isEqualTo(edgeList.replace('/', '\n') + "\n");
        assertThat(back.err().contains("cannot hold positions")).isEqualTo(!losesPositions);
    }

    @Test
    void warnsOfBookmarksOnlyWhenAFollowUpIsPutBeforeASavedOne() {
        Path saved = folder.resolve("tree.lexstep.json");
        Outcome.of("convert", VERSION_1, "--independent-set", "-o", saved);

        assertThat(Outcome.of("convert", saved, "--orient", "-o", folder.resolve("after.lexstep.json"))
                        .err())
                .doesNotContain("bookmarks");
        assertThat(Outcome.of("convert", saved, "--clique-tree", "-o", folder.resolve("before.lexstep.json"))
                        .err())
                .contains("The bookmarks keep their step numbers");
    }

    @Test
    void saysThatALessonsRunIsLost() {
        assertThat(Outcome.of("convert", VERSION_1, "-o", folder.resolve("g.graphml"))
                        .err())
                .contains("the lesson's run, bookmarks and notes are lost");
        assertThat(Outcome.of("convert", VERSION_1, "--algorithm", "mcs", "-o", folder.resolve("g.lexstep.json"))
                        .err())
                .contains("The bookmarks keep their step numbers");
    }

    @ParameterizedTest
    @CsvSource({"GBK, GBK, 北京, 上海", "x-windows-949, CP949, 똠방, 서울", "windows-1250, cp1250, Łódź, Plzeň"})
    void anEncodingSettlesACodePageThatIsGuessedWrong(String saved, String given, String u, String v)
            throws IOException {
        Path file = Files.writeString(folder.resolve("g.csv"), u + "," + v + "\n", Charset.forName(saved));
        assertThat(Outcome.of("convert", file, "-o", "-", "--to", "dot").err()).contains("--encoding NAME");
        Outcome told = Outcome.of("convert", file, "-o", "-", "--to", "dot", "--encoding", given);
        assertThat(told.out()).contains(u, v);
        assertThat(told.err()).isEmpty();
        assertThat(Outcome.of("check", file, "--encoding", "Klingon").err()).contains("'Klingon' is not an encoding");
        assertThat(Outcome.of("check", file, "--encoding", "UTF-8").err())
                .contains("line 1: the text is not valid UTF-8");
    }

    @Test
    void linesChooseThePartThatIsReadAndKeepTheirNumbers() throws IOException {
        Path file =
                Files.writeString(folder.resolve("g.txt"), "A path:\r\na-b\r\nb-c\r\nNow add a-c.\r\nx-y\r\ny-\r\n");
        assertThat(Outcome.of("convert", file, "-o", "-", "--to", "dot", "--lines", "2-3")
                        .out())
                .contains("\"a\" -- \"b\"", "\"b\" -- \"c\"")
                .doesNotContain("x", "\"a\" -- \"c\"");
        assertThat(Outcome.of("check", file, "--lines", "5-").err()).contains("line 6: an end is missing");
        assertThat(Outcome.of("check", file, "--lines", "7-9").err()).contains("no line 7", "ends with line 6");
        for (String wrong : List.of("3-2", "0-2", "2,3", "all")) {
            assertThat(Outcome.of("check", file, "--lines", wrong).err()).contains("not a range of lines");
        }
    }

    @Test
    void columnsChooseTheEndsOfATable() throws IOException {
        Path file = Files.writeString(folder.resolve("g.csv"), "Who,Age,Knows\nAnn,30,Bob\nCy,41,Di\n");
        assertThat(Outcome.of("check", file).err()).contains("may be weights, ages", "--columns I,J");
        assertThat(Outcome.of("convert", file, "-o", "-", "--to", "dot", "--columns", "1,3")
                        .out())
                .contains("Ann", "Bob", "Cy", "Di")
                .doesNotContain("30", "Who");
        assertThat(Outcome.of("convert", file, "-o", "-", "--to", "dot", "--columns", "1,3", "--header-line", "0")
                        .out())
                .contains("Who");
        for (String wrong : List.of("2,2", "0,1", "2,9", "first")) {
            assertThat(Outcome.of("check", file, "--columns", wrong).status())
                    .as(wrong)
                    .isEqualTo(2);
        }
    }

    @Test
    void saysWhichReadingWasTakenAndHowToGetTheOther() throws IOException {
        Path counted = Files.writeString(folder.resolve("contest.in"), "4 2\n0 1\n1 2\n");
        Outcome guessed = Outcome.of("convert", counted, "-o", "-", "--to", "dimacs");
        assertThat(guessed.out()).startsWith("p edge 4 2\n");
        assertThat(guessed.err()).contains("Line 1 was read as a header", "--from edgelist-no-header");
        Outcome forced = Outcome.of("convert", counted, "-o", "-", "--to", "dimacs", "--from", "edgelist-no-header");
        assertThat(forced.out()).startsWith("p edge 4 3\n");
        assertThat(forced.err()).doesNotContain("--from");
    }

    @Test
    void takesOneOfSeveralGraphs() throws IOException {
        Path several = Files.writeString(folder.resolve("all.g6"), "Bw\nCl\n");
        Outcome first = Outcome.of("convert", several, "-o", "-", "--to", "graph6");
        assertThat(first.out()).isEqualTo("Bw\n");
        assertThat(first.err()).contains("the first of 2 graphs");
        assertThat(Outcome.of("convert", several, "-o", "-", "--to", "graph6", "--graph", 2))
                .isEqualTo(new Outcome(0, "Cl\n", ""));
        assertRefused(Outcome.of("convert", several, "-o", "-", "--graph", 3), "run from 1 to 2");
    }

    @Test
    void aRefusalWritesNothing() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.gml"), "my work");
        Path broken = Files.writeString(folder.resolve("broken.dot"), "graph {\na --");
        assertRefused(Outcome.of("convert", in, "-o", kept), "--force");
        assertRefused(Outcome.of("convert", broken, "-o", kept, "--force"), "broken.dot, line 2");
        assertRefused(Outcome.of("convert", in, "-o", folder.resolve("g.gexf")), ".graphml");
        assertRefused(Outcome.of("convert", in, "-o", folder.resolve("no/g.gml")), "its folder does not exist");
        assertRefused(Outcome.of("convert", in, "-o", folder.resolve("g.json"), "--start", "a"), "only a lesson");
        assertThat(kept).hasContent("my work");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.dot", "kept.gml", "broken.dot");
    }

    private static void assertRefused(Outcome outcome, String cause) {
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause).hasLineCount(1);
    }
}
