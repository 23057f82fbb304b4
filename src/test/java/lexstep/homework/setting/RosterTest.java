package lexstep.homework.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexstep.homework.Student;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    private Path folder;

    /** A slash stands for a line break. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a list | ann/bob//cy | ann+bob+cy
            one student | ann | ann
            names with spaces | Ann Lee/Bob van Dam | Ann Lee+Bob van Dam
            a list under a heading | Name/Lee, Ann/Bob | Lee, Ann+Bob
            leading zeros and letter case | id/007/7/ab/AB | 007+7+ab+AB
            id in a later column | name;ID/Ann;4/Bob;5 | 4 · Ann+5 · Bob
            the first column | Username,Last Name,First Name,Student ID/al,Lee,Ann,4 | al · Ann Lee
            no header | s1,Ann/s2,Bob | s1+s2
            a header in another language | Matrikelnummer/101/102/103 | 101+102+103
            a table in another language | Numer,Osoba/s1,Ann/s2,Bob | s1+s2
            one id without digits, first | Łukasz/s1/s2/s3 | Łukasz+s1+s2+s3
            one id without digits, later | 1/Łukasz/3/4/5/6 | 1+Łukasz+3+4+5+6
            an id that is a heading too | ann/student/bob | ann+student+bob
            a column of roles | Numer,Rola/1,Student/2,Student/3,Student | 1+2+3
            a title above a list | Graphs 101/Username/ann/bob | ann+bob
            a header twice | id,name/4,Ann/id,name/5,Bob | 4 · Ann+5 · Bob
            titles | Graphs 101/Exported 2026-10-01, 9:00//id,name/4,Ann/5,Bob | 4 · Ann+5 · Bob
            a title that is a heading too | Students/Email,Name/a@x.org,Ann | a@x.org · Ann
            Moodle | First name,Last name,ID number,Email address/Ann,Lee,04,a@x.org/Ann,Roe,05,b@x.org | 04 · Ann Lee+05 · Ann Roe
            Moodle without numbers | First name,Surname,ID number,Email address/Ann,Lee,,a@x.org | a@x.org · Ann Lee
            Canvas | Student,ID,Section,Quiz/,,,Manual Posting/    Points Possible,,,10/"Lee, Ann",41,A,/"Student, Test",99,A, | 41 · Lee, Ann
            a row twice | id,name/4,Ann/5,Bob/4,Ann | 4 · Ann+5 · Bob
            ids that look like comments | id/#1/%2/3 | #1+%2+3
            """)
    void findsTheStudents(String kind, String text, String expected) throws IOException {
        assertThat(read(text.replace('/', '\n'))).extracting(Student::title).containsExactly(expected.split("\\+", -1));
    }

    @Test
    void everyRowThatIsLeftOutIsNamed() throws IOException {
        read("Graphs\nname,id\nAnn,4\nBob,\nAnn,4\n");
        assertThat(notes)
                .containsExactly(
                        "Row 1 ('Graphs') stands above the header, and is left out.",
                        "Row 4 ('Bob') has no id, and is left out.",
                        "Rows 3 and 5 both have the id '4', which gets one sheet.");
    }

    @Test
    void aGuessedHeaderComesWithTheWayToKeepItAsAStudent() throws IOException {
        read("ann\n101\n102\n103\n");
        assertThat(notes).singleElement().asString().contains("If 'ann' is a student", "above it with the word id");
        assertThat(read("id\nann\n101\n102\n103\n")).extracting(Student::id).startsWith("ann");
    }

    @Test
    void aGuessedEncodingIsNoted() throws IOException {
        Path file = Files.writeString(folder.resolve("old.csv"), "id,name\n4,Zoë\n", StandardCharsets.ISO_8859_1);
        Roster.read(file, notes::add);
        assertThat(notes).singleElement().asString().startsWith("old.csv is not UTF-8");
    }

    @Test
    void refusesTwoStudentsWithOneIdAndARosterWithoutStudents() {
        assertThatThrownBy(() -> read("id,name\n4,Ann\n4,Bob\n")).hasMessageContaining("rows 2 and 3 both have the id");
        assertThatThrownBy(() -> read("Smith,Ann\nSmith,Bob\n")).hasMessageContaining("rows 1 and 2 both have the id");
        assertThatThrownBy(() -> read("id,name\n")).hasMessageContaining("names no student");
    }

    private List<Student> read(String text) throws IOException {
        return Roster.read(Files.writeString(folder.resolve("roster.csv"), text), notes::add);
    }
}
