package lexstep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lexstep.device.DeviceChoice;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePages;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.PagePainter;
import lexstep.lecture.file.LectureFile;
import lexstep.lecture.file.PartReader;
import lexstep.lecture.file.ShippedLecture;
import lexstep.runs.Traces;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lexstep lecture}: makes one lecture of graph files, lessons and Markdown. */
@Command(
        name = "lecture",
        sortOptions = false,
        description = {
            "Make a lecture of graph files, lessons, Markdown files and other lectures.",
            "In Markdown, a line --- starts a new page, and <!-- a comment --> is a speaker's note."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep lecture intro.md square.dot race.lexstep.json -o week3.lecture.json",
            "  lexstep lecture --shipped introduction -o intro.lecture.json",
            "  lexstep week3.lecture.json                       give it in the window",
            "  lexstep export week3.lecture.json -o week3.pdf   its slides"
        })
final class LectureCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PART", description = "The files, in the order in which they are shown.")
    private List<Path> parts = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write, whose name ends in .lecture.json.")
    private Path out;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The lecture's title. Without it, the first part names it.")
    private @Nullable String title;

    @Option(
            names = "--shipped",
            paramLabel = "NAME",
            converter = Shipped.class,
            completionCandidates = Shipped.class,
            description = "Begin with a lecture that comes with LexStep: ${COMPLETION-CANDIDATES}.")
    private @Nullable ShippedLecture shipped;

    @Option(names = "--force", description = "Overwrite OUT if it exists.")
    private boolean force;

    @Override
    public void run() {
        if (parts.isEmpty() && shipped == null) {
            throw new BadInputException("name at least one PART: a graph file, a lesson or a .md file");
        }
        if (!LectureFile.isLectureName(out)) {
            throw new BadInputException(out + ": the name of a lecture ends in " + LectureFile.EXTENSION);
        }
        if (!force && Files.exists(out, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(out + " exists; add --force to overwrite it");
        }
        try (LectureRuns runs = new LectureRuns(
                lesson -> Traces.open(lesson.graph(), lesson.options().withDevice(DeviceChoice.CPU)))) {
            Lecture lecture = assemble(runs);
            new LecturePages(lecture, runs)
                    .overflows(PagePainter.projectors())
                    .forEach(sentence -> note(out + ": " + sentence));
            LectureFile.write(lecture, out);
        } catch (IOException failure) {
            throw new BadInputException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private Lecture assemble(LectureRuns runs) {
        List<Lecture> pieces = new ArrayList<>();
        if (shipped != null) {
            pieces.add(shipped.read(runs));
        }
        parts.stream().map(new PartReader(runs, this::note)::read).forEach(pieces::add);
        Lecture whole = Lecture.joined(pieces);
        return title == null ? whole : new Lecture(title, whole.parts());
    }

    private void note(String sentence) {
        spec.commandLine().getErr().print("lexstep: " + sentence + "\n");
    }

    static final class Shipped extends OptionValues<ShippedLecture> {
        Shipped() {
            super(ShippedLecture.values(), ShippedLecture::id);
        }
    }
}
