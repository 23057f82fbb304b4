package lexstep.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import lexstep.export.AnswerKeyPlacement;
import lexstep.export.BadExportException;
import lexstep.export.Destination;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.export.PictureSize;
import lexstep.export.StepSelection;
import lexstep.export.table.TableFormat;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.TeachingAids;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Ints;
import lexstep.layout.Layouts;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePages;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.PagePainter;
import lexstep.lecture.PageSequence;
import lexstep.lecture.RunPages;
import lexstep.lecture.file.LectureFile;
import lexstep.lesson.Lesson;
import lexstep.runs.Traces;
import lexstep.trace.RunOutline;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lexstep export}: a run as pictures, slides, an animation, a web page or a worksheet. */
@Command(
        name = "export",
        sortOptions = false,
        description =
                "Write a run or a lecture as pictures, slides, LaTeX figures, an animation, a web page, a practice page, a worksheet"
                        + " or a table of the trace.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep export g.dot -o steps                  a PNG for each step",
            "  lexstep export g.dot -o step.png --steps 7     one picture",
            "  lexstep export g.dot -o deck.pdf --every iteration",
            "  lexstep export g.dot -o deck.pptx              for PowerPoint",
            "  lexstep export g.dot -o figures --bare --panels graph",
            "  lexstep export g.dot -o trace.tex --format table",
            "  lexstep export week3.lecture.json -o week3.pdf",
            "  lexstep export g.dot -o run.html               to take home",
            "  lexstep export g.dot -o practice.html --format practice",
            "  lexstep export g.dot -o sheet.pdf --format worksheet --answers without",
            "  lexstep export g.dot -o tex --format tikz --panels list --size 800x200"
        })
final class ExportCommand implements Runnable {
    /**
     * Matches the names of files in formats that cannot be exported. Such a name is refused, instead of being taken for
     * a folder of PNG files.
     */
    private static final Pattern OTHER_FORMATS =
            Pattern.compile("(?is).*\\.(jpe?g|webp|bmp|tiff?|eps|ps|mp4|webm|mov|avi|ppt|odp|docx?|zip)");

    private static final Pattern ENDS_IN_EXTENSION = Pattern.compile("(?s).*[^/\\\\]\\.\\p{Alpha}\\p{Alnum}{0,7}");

    private static final double MIN_TEXT_SCALE = 0.5;
    private static final double MAX_TEXT_SCALE = 4;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A folder for png, svg and tikz, and a file for the other formats or for a single step.")
    private Path out;

    @Option(
            names = "--format",
            paramLabel = "F",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "${COMPLETION-CANDIDATES}. Without it, OUT's extension decides, or else it is png.")
    private @Nullable ExportFormat format;

    @Option(
            names = "--steps",
            paramLabel = "LIST",
            description = "The run's step numbers or the lecture's page numbers, such as 0,7-12,30-.")
    private @Nullable String steps;

    @Option(
            names = "--every",
            paramLabel = "UNIT",
            converter = Units.class,
            description = "A picture for every step (the default) or every iteration.")
    private Unit every = Unit.STEP;

    @Option(
            names = "--keep-noted",
            description = "With --every iteration, also keep the steps that have a teacher's note.")
    private boolean keepNoted;

    @Option(
            names = "--bare",
            description = "Leave out frames, headings, counts and the background, and crop to the content.")
    private boolean bare;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "In pixels. The default is 1920x1080; 1024x576 for gif, 1120x500 for html,"
                    + " a4 (or letter) for worksheet and table.")
    private @Nullable String size;

    @Option(
            names = "--theme",
            paramLabel = "NAME",
            converter = Themes.class,
            description = "light (the default), dark, high-contrast, or print for black and white.")
    private Theme theme = Theme.LIGHT;

    @Option(
            names = "--view",
            paramLabel = "NAME",
            converter = ViewModes.class,
            description =
                    "device (the default) for all panels, or algorithm for a large graph, the list and the narration.")
    private @Nullable ViewMode viewMode;

    @Option(
            names = "--panels",
            paramLabel = "PANEL",
            split = ",",
            converter = Panels.class,
            completionCandidates = Panels.class,
            description = "Which to draw, of ${COMPLETION-CANDIDATES}. The default is all.")
    private @Nullable List<Panel> panels;

    @Option(
            names = "--text-scale",
            paramLabel = "X",
            description = "Make text larger or smaller, from 0.5 to 4, as far as the panels still fit.")
    private double textScale = 1;

    @Option(names = "--source", description = "Show the CUDA source in place of the pseudocode and the memory.")
    private boolean source;

    @Option(names = "--no-labels", description = "Leave out the labels, or the weights, beside the vertices.")
    private boolean noLabels;

    @Option(names = "--no-rules", description = "Leave out the rule that each step follows.")
    private boolean noRules;

    @Option(
            names = "--answers",
            paramLabel = "WHICH",
            converter = AnswerChoices.class,
            description =
                    "A worksheet with its answer key (the default), without it, or only the key: with, without, only.")
    private @Nullable AnswerKeyPlacement answers;

    @Option(names = "--force", description = "Overwrite files that exist.")
    private boolean force;

    @Mixin
    private GraphInput input;

    @Mixin
    private RunArguments.WithWhatIf run;

    @Override
    public void run() {
        try {
            ExportFormat chosen = format();
            if (answers != null && chosen != ExportFormat.WORKSHEET) {
                throw new BadInputException("--answers goes only with --format worksheet");
            }
            if (keepNoted && every != Unit.ITERATION) {
                throw new BadInputException("--keep-noted goes only with --every iteration");
            }
            if (chosen == ExportFormat.PRACTICE) {
                refuseFlagsForFixedPictures();
            }
            PictureSize pixels = size == null ? chosen.usualSize() : PictureSize.parse(size);
            SlideOptions slideOptions = slideOptions();
            Function<Ints, ExportRequest> request = numbers -> new ExportRequest(
                    chosen, numbers, pixels, slideOptions, answers == null ? AnswerKeyPlacement.WITH : answers, bare);
            input.lectureFile().ifPresentOrElse(file -> exportLecture(file, request), () -> exportRun(request));
        } catch (BadExportException bad) {
            throw new BadInputException(String.valueOf(bad.getMessage()), bad);
        }
    }

    private void refuseFlagsForFixedPictures() {
        for (String flag : List.of("--steps", "--every", "--size", "--panels", "--text-scale", "--source")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
                throw new BadInputException(
                        flag
                                + " does not go with --format practice, whose page has every step and fits the student's screen");
            }
        }
    }

    private void exportRun(Function<Ints, ExportRequest> requestFor) {
        Lesson lesson = input.lesson(run);
        try (Trace trace = Traces.open(lesson.graph(), lesson.options())) {
            RunOutline outline = trace.outline();
            Ints chosen = steps == null ? StepSelection.all(outline) : StepSelection.parse(steps, outline);
            ExportRequest request = requestFor.apply(thinned(chosen, outline, lesson));
            // Laying out a large graph takes long, so a file that is in the way is noticed first.
            refuseToOverwrite(new Destination(out, request, trace.outline()).existingFiles());
            write(new RunPages(lesson.withGraph(Layouts.placed(lesson.graph())), trace), request);
            if (every == Unit.ITERATION && !keepNoted && !request.format().isHandout()) {
                StepSelection.notedButLeftOut(chosen, outline, lesson)
                        .ifPresent(
                                lost -> note("--every iteration left out " + lost + "; --keep-noted keeps such steps"));
            }
        }
    }

    private void exportLecture(Path file, Function<Ints, ExportRequest> requestFor) {
        if (run.changesTheSteps() || every == Unit.ITERATION) {
            throw new BadInputException(
                    "each part of a lecture has its own run and its own steps; of the options that change those, only --device and --notation go with a lecture");
        }
        Lecture lecture = LectureFile.read(file);
        try (LectureRuns runs = new LectureRuns(this::openPart)) {
            LecturePages pages = new LecturePages(lecture, runs);
            ExportRequest request = requestFor.apply(StepSelection.parse(steps == null ? "1-" : steps, pages));
            write(pages, request);
            PagePainter painter =
                    new PagePainter(request.size().width(), request.size().height(), request.slideOptions());
            // On the practice page, text that is too long scrolls.
            if (request.format() != ExportFormat.PRACTICE) {
                pages.overflows(List.of(painter)).forEach(sentence -> note(file + ": " + sentence));
            }
        } catch (BadLectureException fault) {
            throw fault.in(file.toString());
        }
    }

    private Trace openPart(Lesson lesson) {
        RunOptions saved = lesson.options();
        return Traces.open(
                lesson.graph(),
                saved.withDevice(run.device().orElse(saved.device()))
                        .withNotation(run.notation().orElse(saved.notation())));
    }

    private void write(PageSequence pages, ExportRequest request) {
        Export export = new Export(pages, request);
        Destination destination = export.to(out);
        refuseToOverwrite(destination.existingFiles());
        if (request.isLong()) {
            announce(pages, request, destination);
        }
        boolean namedLikeAFile = format == null
                && destination.isFolder()
                && !Files.isDirectory(out)
                && ENDS_IN_EXTENSION.matcher(out.toString()).matches();
        export.write(destination, force, done -> {});
        if (namedLikeAFile && request.format() == ExportFormat.PNG) {
            note(out + " is a folder of PNG files, because no format goes by that extension; "
                    + (TableFormat.ofExtension(out).isPresent()
                            ? "--format table writes the trace into such a file"
                            : "--format chooses one of " + String.join(", ", new Formats())));
        }
    }

    private ExportFormat format() {
        if (format != null) {
            return format;
        }
        Optional<ExportFormat> named =
                Files.isDirectory(out) ? Optional.of(ExportFormat.PNG) : ExportFormat.ofExtension(out);
        if (named.isEmpty() && OTHER_FORMATS.matcher(out.toString()).matches()) {
            throw new BadInputException(
                    out + ": cannot write that format; there are " + String.join(", ", new Formats()));
        }
        return named.orElse(ExportFormat.PNG);
    }

    private SlideOptions slideOptions() {
        if (!(textScale >= MIN_TEXT_SCALE && textScale <= MAX_TEXT_SCALE)) {
            throw new BadInputException("--text-scale must be from 0.5 to 4");
        }
        if (panels != null && panels.isEmpty()) {
            throw new BadInputException("--panels needs at least one of " + String.join(", ", new Panels()));
        }
        if (panels != null && viewMode != null) {
            throw new BadInputException("--view is a choice of panels, so give either it or --panels");
        }
        Set<Panel> usual = (viewMode == null ? ViewMode.DEVICE : viewMode).panels();
        return new SlideOptions(
                theme,
                panels == null ? usual : Set.copyOf(panels),
                textScale,
                source,
                new TeachingAids(!noLabels, !noRules));
    }

    private Ints thinned(Ints chosen, RunOutline outline, Lesson lesson) {
        if (every == Unit.STEP) {
            return chosen;
        }
        return keepNoted
                ? StepSelection.onePerIterationAndNoted(chosen, outline, lesson)
                : StepSelection.onePerIteration(chosen, outline);
    }

    private void note(String sentence) {
        spec.commandLine().getErr().print("lexstep: " + sentence + "\n");
    }

    private void refuseToOverwrite(List<Path> existingFiles) {
        if (!force && !existingFiles.isEmpty()) {
            String others =
                    existingFiles.size() == 1 ? " exists" : " and " + (existingFiles.size() - 1) + " more exist";
            throw new BadInputException(existingFiles.get(0) + others + " already; use --force to overwrite");
        }
    }

    private void announce(PageSequence pages, ExportRequest request, Destination destination) {
        String files = destination.isFolder() ? destination.files().size() + " files in " + out : out.toString();
        PrintWriter err = spec.commandLine().getErr();
        err.print("lexstep: exporting " + request.steps().size() + " " + pages.noun() + "s to " + files
                + "; this can take long. --steps " + (pages instanceof RunPages ? "or --every iteration " : "")
                + "picks fewer.\n");
        err.flush();
    }

    private enum Unit {
        STEP,
        ITERATION
    }

    static final class Formats extends OptionValues<ExportFormat> {
        Formats() {
            super(ExportFormat.values(), ExportFormat::id);
        }
    }

    static final class AnswerChoices extends OptionValues<AnswerKeyPlacement> {
        AnswerChoices() {
            super(
                    new AnswerKeyPlacement[] {
                        AnswerKeyPlacement.WITH, AnswerKeyPlacement.WITHOUT, AnswerKeyPlacement.ONLY
                    },
                    AnswerKeyPlacement::name);
        }
    }

    static final class Themes extends OptionValues<Theme> {
        Themes() {
            super(Theme.values(), Theme::id);
        }
    }

    static final class Panels extends OptionValues<Panel> {
        Panels() {
            super(Panel.values(), Panel::name);
        }
    }

    static final class ViewModes extends OptionValues<ViewMode> {
        ViewModes() {
            super(ViewMode.values(), ViewMode::id);
        }
    }

    static final class Units extends OptionValues<Unit> {
        Units() {
            super(Unit.values(), Unit::name);
        }
    }
}
