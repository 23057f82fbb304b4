package lexstep.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import lexstep.figure.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    private final Notices notices = new Notices();

    @TempDir
    Path home;

    /** The file is what the first release wrote. It must never be changed. */
    @Test
    void aVersion1FileOpensWhole() throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/lexstep/ui/settings-version-1.properties")) {
            Files.copy(stored, file());
        }
        Settings settings = new Settings(home, notices);
        assertThat(settings.theme().get()).isEqualTo(Theme.HIGH_CONTRAST);
        assertThat(settings.textScale().get()).isEqualTo(1.5);
        assertThat(settings.reducedMotion().get()).isTrue();
        assertThat(settings.welcomed().get()).isTrue();
        assertThat(settings.recent().getValue())
                .containsExactly(Path.of("lessons/monday.lexstep.json"), Path.of("graphs/sun.dot"));
    }

    /** Commit 637ea5e wrote the file. It must never be changed. */
    @Test
    void theSettingsOfTheFirstReleaseOpenWhole() throws IOException {
        Files.copy(Path.of("src/test/resources/lexstep/promises/settings.properties"), file());

        Settings settings = new Settings(home, notices);

        assertThat(settings.theme().get()).isEqualTo(Theme.DARK);
        assertThat(settings.textScale().get()).isEqualTo(1.75);
        assertThat(settings.reducedMotion().get()).isTrue();
        assertThat(settings.welcomed().get()).isTrue();
        assertThat(settings.recent().getValue())
                .containsExactly(Path.of("/lectures/week=1.lexstep.json"), Path.of("/lectures/week 3/sun.dot"));
    }

    /** Commit f007f7b wrote the file. It must never be changed. */
    @Test
    void theSettingsOfTheSecondReleaseOpenWhole() throws IOException {
        Files.copy(Path.of("src/test/resources/lexstep/promises/settings-f007f7b.properties"), file());

        Settings settings = new Settings(home, notices);

        assertThat(settings.theme().get()).isEqualTo(Theme.HIGH_CONTRAST);
        assertThat(settings.notation().get().id()).isEqualTo("textbook");
        assertThat(settings.viewMode().get().id()).isEqualTo("algorithm");
        assertThat(settings.textScale().get()).isEqualTo(1.3);
        assertThat(settings.reducedMotion().get()).isTrue();
        assertThat(settings.welcomed().get()).isTrue();
        assertThat(settings.recent().getValue()).containsExactly(Path.of("/lectures/week 3/sun.dot"));
        assertThat(settings.graphFolder().get()).contains(Path.of("/lectures/week 3"));
        assertThat(settings.exportFolder().get()).contains(Path.of("/lectures/slides"));
    }

    @Test
    void theCacheDoesNotRoam() {
        assertThat(UserFolders.usualCache("Windows 11", home, Map.of("APPDATA", "r", "LOCALAPPDATA", "l")))
                .isEqualTo(Path.of("l/LexStep"));
        assertThat(UserFolders.usualCache("Mac OS X", home, Map.of()))
                .isEqualTo(home.resolve("Library/Caches/LexStep"));
        assertThat(UserFolders.usualCache("Linux", home, Map.of())).isEqualTo(home.resolve(".cache/lexstep"));
    }

    @Test
    void changesLastAndKeysOfOtherReleasesAreKept() throws IOException {
        Files.writeString(file(), "theme=mauve\ntext-scale=1.3\nlater=yes\n");
        Settings settings = new Settings(home, notices);
        assertThat(settings.theme().get()).isEqualTo(Theme.LIGHT);
        settings.theme().set(Theme.DARK);
        for (String name : new String[] {"a.dot", "b.dot", "a.dot"}) {
            settings.remember(home.resolve(name));
        }

        Settings again = new Settings(home, notices);
        assertThat(again.theme().get()).isEqualTo(Theme.DARK);
        assertThat(again.textScale().get()).isEqualTo(1.3);
        assertThat(again.recent().getValue()).containsExactly(home.resolve("a.dot"), home.resolve("b.dot"));
        assertThat(file()).content().contains("later=yes");
    }

    @Test
    void aDamagedFileGivesTheDefaults() throws IOException {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        for (byte[] damaged : new byte[][] {noise, "theme=\\u12".getBytes(), "recent.0=\\u0000".getBytes()}) {
            Files.write(file(), damaged);
            Settings settings = new Settings(home, notices);
            assertThat(settings.theme().get()).isEqualTo(Theme.LIGHT);
            assertThat(settings.recent().getValue()).isEmpty();
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsMentionedOnce() throws IOException {
        Settings settings = new Settings(Files.createFile(home.resolve("a file")), notices);
        settings.theme().set(Theme.DARK);
        assertThat(notices.shown()).hasSize(1);
        notices.shown().clear();
        settings.reducedMotion().set(true);
        assertThat(notices.shown()).isEmpty();
    }

    @Test
    void theFolderIsThePlatformsUsualOne() {
        assertThat(UserFolders.usual("Linux", home, Map.of())).isEqualTo(home.resolve(".config/lexstep"));
        assertThat(UserFolders.usual("Linux", home, Map.of("XDG_CONFIG_HOME", "x")))
                .isEqualTo(Path.of("x/lexstep"));
        assertThat(UserFolders.usual("Windows 11", home, Map.of("APPDATA", "r")))
                .isEqualTo(Path.of("r/LexStep"));
        assertThat(UserFolders.usual("Mac OS X", home, Map.of()))
                .isEqualTo(home.resolve("Library/Application Support/LexStep"));
    }

    private Path file() {
        return home.resolve("settings.properties");
    }
}
