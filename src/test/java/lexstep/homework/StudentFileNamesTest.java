package lexstep.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentFileNamesTest {
    private final StudentFileNames names = new StudentFileNames(List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            007 | 007
            ann.lee@x.org | ann.lee@x.org
            ../../x | ___.__x
            .. | __
            C:\\x | C__x
            /etc/x | _etc_x
            -rf | _rf
            end. | end_
            CON | _CON
            nul.txt | _nul.txt
            com1 | _com1
            """)
    void aNameStaysInTheFolderOnEverySystem(String id, String expected) {
        assertThat(names.nameFor(id)).isEqualTo(expected).matches(StudentFileNames::isSafe);
    }

    @Test
    void namesDifferEvenWhereLetterCaseDoesNotCount() {
        assertThat(Stream.of("ab", "AB", "ab_2", "a/b", "a?b").map(names::nameFor))
                .containsExactly("ab", "AB_2", "ab_2_2", "a_b", "a_b_2");
        assertThat(names.nameFor("x".repeat(300))).hasSizeLessThan(60);
    }
}
