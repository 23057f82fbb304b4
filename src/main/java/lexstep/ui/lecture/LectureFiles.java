package lexstep.ui.lecture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.Lecture;
import lexstep.lecture.LecturePages;
import lexstep.lecture.PagePainter;
import lexstep.lecture.file.LectureFile;
import lexstep.lecture.file.PartReader;
import lexstep.lecture.file.ShippedLecture;
import lexstep.ui.files.LectureOpener;
import lexstep.ui.files.Recovery;
import lexstep.ui.files.RecoveryOffer;
import lexstep.ui.files.SaveQuestion;
import lexstep.ui.lecture.LectureDocument.Origin;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.Notices;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.TrackedFile;
import lexstep.ui.shell.Command;
import lexstep.ui.shell.FileChoosers.Kind;
import lexstep.ui.shell.FileSaver;
import lexstep.ui.shell.Workbench;

/** Opens and saves the lecture, and keeps a copy of it for recovery. Whatever fails leaves the open lecture as it is. */
final class LectureFiles implements LectureOpener, AutoCloseable {
    private static final Kind LECTURE = new Kind("LexStep lecture", List.of(LectureFile.EXTENSION.substring(1)));

    private final Workbench workbench;
    private final SharedViewModels models;
    private final LectureDocument document;
    private final Detours detours;
    private final Runnable give;
    private final Runnable edit;
    private final SaveQuestion question;
    private final RecoveryOffer offer;
    private final Recovery<Lecture> recovery;
    private final JobSlot reading;

    /** A lecture that has been read, with what was assumed in reading it and what does not fit on its pages. */
    private record Read(Lecture lecture, Origin origin, List<String> notes) {}

    /** Takes the actions that show a lecture which has just been opened: a finished one is given, and a new one edited. */
    LectureFiles(Workbench workbench, LectureDocument document, Detours detours, Runnable give, Runnable edit) {
        this.workbench = workbench;
        this.models = workbench.models();
        this.document = document;
        this.detours = detours;
        this.give = give;
        this.edit = edit;
        question = new SaveQuestion(workbench.dialogs());
        offer = new RecoveryOffer(models);
        recovery =
                new Recovery<>(models.home(), LectureFile.EXTENSION, LectureFile::write, offer::warnThatNoCopyIsKept);
        reading = new JobSlot(models.jobs());
        Runnable keepCopy = () ->
                recovery.keep(document.now().filter(any -> document.unsaved().getValue()));
        document.lecture().subscribe((before, now) -> keepCopy.run());
        document.origin().subscribe((before, now) -> keepCopy.run());
    }

    /** Markdown can also hold a graph, such as a table of edges, and then it is opened as that graph. */
    @Override
    public boolean takes(Path file) {
        return LectureFile.isLecture(file) || (PartReader.isMarkdown(file.toString()) && !LectureFile.holdsGraph(file));
    }

    @Override
    public void open(List<Path> files) {
        reading.run(
                "Opening the lecture",
                () -> read(files),
                read -> whenWorkIsSafe(() -> {
                    show(read);
                    read.origin().file().map(TrackedFile::path).ifPresent(models.settings()::remember);
                }));
    }

    void open(ShippedLecture shipped) {
        reading.run(
                "Opening the lecture",
                () -> {
                    try (BackgroundRuns runs = new BackgroundRuns()) {
                        return runs.use(shipped::read);
                    }
                },
                lecture -> whenWorkIsSafe(
                        () -> show(new Read(lecture, new Origin(Optional.empty(), Optional.of(lecture)), List.of()))));
    }

    /** Asks for files, and adds their parts to the open lecture. */
    void addFiles() {
        add(workbench.choosers().filesToOpen("Add graphs, lessons or Markdown"));
    }

    /** Adds the parts of the files after the selected part. */
    void add(List<Path> files) {
        BooleanSupplier stillOpen = document.stillOpen();
        if (!files.isEmpty()) {
            reading.run("Reading the files", () -> read(files), read -> {
                if (stillOpen.getAsBoolean()) {
                    document.insert(read.lecture().parts());
                    tell(read.notes());
                }
            });
        }
    }

    @Override
    public void beforeClosing(Runnable close) {
        detours.whenWorkIsSafe(() -> whenWorkIsSafe(close));
    }

    /** Runs the action once the open lecture has been saved or let go. */
    void whenWorkIsSafe(Runnable action) {
        if (document.unsaved().getValue()) {
            question.ask(
                    "The changes to the lecture “"
                            + document.now().orElseThrow().name() + "” are lost unless you save them.",
                    this::save,
                    action);
        } else {
            action.run();
        }
    }

    /** Returns the commands Save and Save as. */
    List<Command> commands() {
        return List.of(
                new Command("Save the lecture", () -> save(() -> {})).keys("Shortcut+S"),
                new Command("Save the lecture as…", () -> chooseFile().ifPresent(file -> save(file, () -> {})))
                        .keys("Shortcut+Shift+S"));
    }

    /** Returns the name of the lecture's file without its extension, or else the lecture's title. */
    String name() {
        return document.origin()
                .getValue()
                .file()
                .map(file -> file.path().getFileName().toString().replaceFirst("(?i)(\\.lecture)?\\.json$", ""))
                .orElseGet(() -> document.now().orElseThrow().name());
    }

    void offerRecoveredWork() {
        offer.offer(
                recovery,
                "LexStep stopped before a lecture was saved.",
                copy -> whenWorkIsSafe(() -> reading.run(
                        "Restoring",
                        () -> {
                            Lecture lecture = LectureFile.read(copy);
                            recovery.adopt(copy);
                            return new Read(lecture, Origin.UNSAVED, List.of());
                        },
                        this::show)));
    }

    @Override
    public void close() {
        recovery.close();
    }

    private static Read read(List<Path> files) {
        Optional<TrackedFile> own = Optional.of(files.get(0))
                .filter(file -> files.size() == 1 && LectureFile.isLecture(file))
                .map(TrackedFile::aboutToRead);
        try (BackgroundRuns background = new BackgroundRuns()) {
            return background.use(runs -> {
                List<String> notes = new ArrayList<>();
                Lecture lecture = Lecture.joined(files.stream()
                        .map(new PartReader(runs, notes::add)::read)
                        .toList());
                try {
                    notes.addAll(new LecturePages(lecture, runs).overflows(PagePainter.projectors()));
                } catch (BadLectureException fault) {
                    throw own.map(file -> fault.in(file.path().toString())).orElse(fault);
                }
                return new Read(lecture, new Origin(own, own.map(any -> lecture)), notes);
            });
        }
    }

    private void show(Read read) {
        document.open(read.lecture(), read.origin());
        (read.origin().stored().isPresent() ? give : edit).run();
        tell(read.notes());
    }

    private void tell(List<String> notes) {
        if (!notes.isEmpty()) {
            models.notices().showLasting(Notices.Topic.ACTION, String.join("  ", notes));
        }
    }

    private void save(Runnable afterwards) {
        document.origin().getValue().file().or(this::chooseFile).ifPresent(file -> save(file, afterwards));
    }

    private Optional<TrackedFile> chooseFile() {
        return workbench
                .choosers()
                .fileToSave("Save the lecture", name() + LectureFile.EXTENSION, List.of(LECTURE))
                .map(chosen ->
                        FileSaver.target(chosen, document.origin().getValue().file()));
    }

    private void save(TrackedFile file, Runnable afterwards) {
        Lecture lecture = document.now().orElseThrow();
        BooleanSupplier stillOpen = document.stillOpen();
        new FileSaver(workbench, LectureFile.EXTENSION)
                .save(file, path -> LectureFile.write(lecture, path), written -> {
                    models.settings().remember(written.path());
                    models.notices().showBriefly("Saved " + written.path().getFileName() + ".");
                    if (stillOpen.getAsBoolean()) {
                        document.saved(new Origin(Optional.of(written), Optional.of(lecture)));
                        afterwards.run();
                    }
                });
    }
}
