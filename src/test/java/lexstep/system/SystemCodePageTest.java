package lexstep.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemCodePageTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a question mark         | C:\\Users\\?ukasz\\a.dot  | C:\\Users\\Łukasz\\a.dot
            a similar letter        | C:\\Users\\Lukasz\\a.dot  | C:\\Users\\Łukasz\\a.dot
            other case and slashes  | c:/users/Lukasz/a.dot     | C:\\Users\\Łukasz/a.dot
            a folder that exists    | C:\\Users\\Nukasz\\a.dot  |
            another user            | C:\\Users\\Lukash\\a.dot  |
            a longer name           | C:\\Users\\Lukasz2\\a.dot |
            no path                 | --json                    |
            """)
    void onlyTheUsersOwnHomeFolderIsRestored(String kind, String argument, String expected) {
        assertThat(SystemCodePage.withHomeFolder(
                                argument,
                                "C:\\Users\\Łukasz",
                                Charset.forName("windows-1252"),
                                "C:\\Users\\Nukasz"::equals)
                        .orElse(null))
                .isEqualTo(expected);
    }
}
