package lexstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Marks answers to a homework of version 1. Its folder stands for those that teachers keep, so it must never change. */
@Slow
class MarkCommandTest {
    private static final Path STORED = Path.of("src/test/resources/lexstep/promises/homework-1");

    @TempDir
    private Path folder;

    @Test
    void aStoredHomeworkIsMarkedAsItWas() throws IOException {
        Outcome outcome = Outcome.of("mark", STORED, STORED.resolve("answers.csv"), "--json");
        assertThat(rows(outcome))
                .extracting(row -> row.get("id").asText() + " " + row.get("points"))
                .containsExactly("007 9", "ab 9", "AB 6", "=1+1 4", "s5 9", "s6 null");
        assertThat(outcome.err()).contains("6 students: 5 marked, 0 to check, 1 missing.", "1  fill: is not minimal");
    }

    @Test
    void theCommentNamesTheFirstMistakeAsVerifyDoes() throws IOException {
        Path graph = Files.writeString(
                folder.resolve("s5.dot"), "graph { a -- {b d e f g h}; g -- {c e f h i}; c -- i; d -- e; f -- h }");
        String reason = new ObjectMapper()
                .readTree(Outcome.of("verify", graph, "--order", "a,b,d,f,e,g,h,c,i", "--json")
                        .out())
                .at("/witnesses/lexbfs/reason")
                .asText();
        assertThat(reason).isNotEmpty();
        assertThat(mark("id,order,chordal\ns5,i c h g e f d b a,no\n")
                        .get(4)
                        .get("comment")
                        .asText())
                .contains(reason)
                .doesNotContain("The graph is chordal");
    }

    /** A slash stands for a line break. The result is the id, its "chordal", and a part of its comment. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a form with a title | Week 3/Time;Student ID;1. Order;2. Chordal?/9:00;s5;a,b,c,d,e;Y | s5 | true | leaves out
            zeros dropped | id,chordal/7,no | 007 | true | no column order
            other letter case | id,chordal/S5,no | s5 | false | is chordal
            exact case wins | id,chordal/AB,no/ab,no | AB | true | no column
            ambiguous case | id,chordal/Ab,no | Ab | null | could mean ab or AB
            unknown id | id,chordal/s9,no/s5,yes | s9 | null | row 2 is not marked
            no id | id,chordal/,no | '' | null | The id is empty
            missing | id,chordal/s5, | s5 | null | No answers were handed in
            twice | id,chordal/s5,no/s5,/s5,yes | s5 | true | The last, in row 4, is marked, and row 2 would get 0
            unreadable | id,chordal/s5,perhaps | s5 | null | in row 2 cannot be read as yes or no
            no answer | id,order,chordal/s5,,yes | s5 | true | order: No answer is given
            commas without quotes | id,order,chordal/s5,i,c,h,yes | s5 | null | needs double quotes
            the same in the last column | id,chordal,proof/s5,yes,a,g,f,h | s5 | null | needs double quotes
            a remark in the margin | id,chordal/s5,Y,late | s5 | true | no column order
            after a stray quote | id,order,chordal/s6,"a,b,yes/s5,"a,b",yes | s5 | true | leaves out
            a cell of two lines | id,order,chordal/s6,"a/b",yes/s5,a,what | s5 | null | in row 3
            """)
    void whatIsWrongWithARowIsReportedInIt(String kind, String table, String id, String chordal, String comment)
            throws IOException {
        assertThat(mark(table.replace('/', '\n')))
                .filteredOn(row -> row.get("id").asText().equals(id))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.get("chordal").asText()).isEqualTo(chordal);
                    assertThat(row.get("comment").asText()).contains(comment);
                });
    }

    @Test
    void theMarksHoldNoFormulaAndReplaceNothingUnasked() throws IOException {
        Path answers = Files.writeString(folder.resolve("in.csv"), "id,chordal\n=1+1,no\n@x,no\n-y;=z,no\ns5,=A1\n");
        Path marks = folder.resolve("marks.csv");
        assertThat(Outcome.of("mark", STORED, answers, "-o", marks).status()).isZero();
        assertThat(Files.readString(marks)).contains("'=1+1,", "'@x,").doesNotContainPattern("(?m)(^|[,;])\"?[=+@-]");

        Files.writeString(marks, "corrected by hand");
        assertThat(Outcome.of("mark", STORED, answers, "-o", marks).err()).contains("add --force");
        assertThat(marks).hasContent("corrected by hand");
        assertThat(Outcome.of("mark", STORED, answers, "-o", answers, "--force").err())
                .contains("is what the marks are made from");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version" : 1 | "version" : 2 | from a newer LexStep
            "file" : "s5" | "file" : "../s5" | cannot be the name
            ab ad ah | az ad ah | is no edge
            "id" : "s6" | "id" : "s5" | stands twice
            "vertices" | vertices | it is not JSON
            """)
    void aDamagedOrNewerHomeworkIsRefused(String original, String changed, String complaint) throws IOException {
        String text = Files.readString(STORED.resolve("homework.json"));
        Files.writeString(folder.resolve("homework.json"), text.replace(original, changed));
        Outcome outcome = Outcome.of("mark", folder, STORED.resolve("answers.csv"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(complaint);
    }

    private List<JsonNode> mark(String table) throws IOException {
        return rows(Outcome.of("mark", STORED, Files.writeString(folder.resolve("in.csv"), table), "--json"));
    }

    private static List<JsonNode> rows(Outcome outcome) throws IOException {
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(outcome.out())
                .readAll();
    }
}
