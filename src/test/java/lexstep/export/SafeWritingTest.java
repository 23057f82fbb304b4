package lexstep.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import lexstep.testing.Needs;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Slow
class SafeWritingTest {
    private static final Runs RUN = Runs.firstSample();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void theSameInputGivesTheSameBytesInAnyLocale(ExportFormat format) throws IOException {
        if (format == ExportFormat.PRACTICE) {
            Needs.practiceScript();
        }
        Destination first =
                write(Runs.star(Runs.AWKWARD_NAMES), format, "2-3", folder.resolve(name("first", format)), done -> {});
        Locale usual = Locale.getDefault();
        Destination second;
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            second = write(
                    Runs.star(Runs.AWKWARD_NAMES), format, "2-3", folder.resolve(name("second", format)), done -> {});
        } finally {
            Locale.setDefault(usual);
        }

        for (int index = 0; index < first.files().size(); index++) {
            assertThat(Files.mismatch(first.files().get(index), second.files().get(index)))
                    .isEqualTo(-1);
        }
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void cancelLeavesEarlierFilesAsTheyWereAndNothingElse(ExportFormat format) throws IOException {
        if (format == ExportFormat.PRACTICE) {
            Needs.practiceScript();
        }
        Path path = format.isFilePerStep() ? folder : folder.resolve(name("run", format));
        List<Path> files =
                new Destination(path, RUN.request(format, "0-"), RUN.trace().outline()).files();
        for (Path file : files) {
            Files.writeString(file, "earlier");
        }

        assertThatThrownBy(() -> write(
                        RUN, format, "0-", path, done -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(Runs.filesIn(folder)).hasSameSizeAs(files);
        assertThat(files).allSatisfy(file -> assertThat(file).hasContent("earlier"));
    }

    @Test
    void aFileThatAnotherProgramHoldsOpenIsNamedAndKept() throws IOException {
        Path deck = Files.writeString(folder.resolve("deck.pdf"), "earlier");
        OutputFiles.Replacer asOnWindows = (draft, file) -> {
            throw new AccessDeniedException(draft.toString(), file.toString(), null);
        };

        try (OutputFiles output = new OutputFiles(true, asOnWindows)) {
            output.write(deck, out -> out.write('x'));
            assertThatThrownBy(output::commit)
                    .isNotInstanceOf(AccessDeniedException.class)
                    .hasMessageContaining("another program seems to hold deck.pdf open; close it there");
        }

        assertThat(Runs.filesIn(folder)).hasSize(1);
        assertThat(deck).hasContent("earlier");
    }

    @Test
    void newFilesAppearOneByOneAsProgressIsReported() {
        List<Integer> filesAtEachReport = new ArrayList<>();
        write(
                RUN,
                ExportFormat.SVG,
                "0-4",
                folder,
                done -> filesAtEachReport.add(folder.toFile().list().length - done));

        assertThat(filesAtEachReport).containsExactly(0, 0, 0, 0, 0);
    }

    @Test
    void aDiskThatFillsUpLeavesNoHalfFile() throws IOException {
        Path earlier = Files.writeString(folder.resolve("earlier"), "earlier");

        assertThatThrownBy(() -> {
                    try (OutputFiles output = new OutputFiles(true)) {
                        output.write(earlier, out -> out.write(1));
                        output.write(folder.resolve("new"), out -> {
                            out.write(new byte[1 << 20]);
                            throw new IOException("No space left on device");
                        });
                        output.commit();
                    }
                })
                .hasMessage("No space left on device");

        assertThat(Runs.filesIn(folder)).containsExactly("earlier");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplaced() throws IOException {
        Path file = folder.resolve("late");

        try (OutputFiles output = new OutputFiles(false)) {
            assertThatThrownBy(() -> output.write(file, out -> Files.writeString(file, "theirs")))
                    .isInstanceOf(IOException.class);
        }

        assertThat(Runs.filesIn(folder)).containsExactly("late");
        assertThat(file).hasContent("theirs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedAnswerKeyStaysPrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("key.pdf"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));

        write(RUN, ExportFormat.WORKSHEET, "0-4", file, done -> {});

        assertThat(file).content(StandardCharsets.ISO_8859_1).startsWith("%PDF");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    private static String name(String stem, ExportFormat format) {
        return format.isFilePerStep() ? stem : stem + "." + format.extension();
    }

    private static Destination write(Runs run, ExportFormat format, String steps, Path path, IntConsumer progress) {
        ExportRequest request = run.request(format, steps);
        Destination destination = new Destination(path, request, run.trace().outline());
        run.export(request).write(destination, true, progress);
        return destination;
    }
}
