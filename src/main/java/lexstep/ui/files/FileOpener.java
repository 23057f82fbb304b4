package lexstep.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.search.ParallelSearch;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.GraphText;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;
import lexstep.lesson.Sample;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.files.ReadOutcome.Understood;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.LessonOrigin;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.TrackedFile;
import lexstep.ui.shell.Dialogs;

/**
 * Reads and lays out graphs off the UI thread. A paste or a doubtful file is shown in a preview first. Whatever fails
 * leaves the open lesson as it is.
 */
public final class FileOpener {
    private final SharedViewModels models;
    private final Dialogs dialogs;
    private final Consumer<Runnable> whenWorkIsSafe;
    private final ObjectProperty<Optional<Opened>> opened = new SimpleObjectProperty<>(Optional.empty());

    private Runnable chooseAnother = () -> {};
    private final JobSlot reading;
    private Optional<PreviewView> preview = Optional.empty();

    /** The user accepted this file in a preview and saw the doubts about it there, so no notice repeats them. */
    private Optional<GraphFile> acceptedInPreview = Optional.empty();

    /** A file that has been read, together with the request that says how it was read. */
    public record Opened(ReadRequest request, GraphFile file) {}

    /** A lesson that is laid out and can be opened. {@code saved} tells whether the file held a whole lesson. */
    private record PreparedLesson(Opened from, int index, Lesson lesson, boolean saved) {}

    /** Each opening is handed to {@code whenWorkIsSafe}, which runs it once unsaved work is saved or given up. */
    FileOpener(SharedViewModels models, Dialogs dialogs, Consumer<Runnable> whenWorkIsSafe) {
        this.dialogs = dialogs;
        this.models = models;
        reading = new JobSlot(models.jobs());
        this.whenWorkIsSafe = whenWorkIsSafe;
    }

    /** Returns the file that the open graph is from, if it holds others too. */
    ObservableValue<Optional<Opened>> fileOfSeveral() {
        return opened;
    }

    void onChooseAnother(Runnable action) {
        chooseAnother = action;
    }

    /** Opens the first graph of a file. A paste, or a file that may have been misread, goes to a preview first. */
    void open(GraphSource source) {
        RunOptions carried = carriedOptions();
        reading.run("Reading the graph", () -> read(ReadRequest.of(source), carried), Runnable::run);
    }

    /** Opens the file that the command line names. No work can be lost yet, so any preview comes afterwards. */
    public void launch(Opened from, int index, UnaryOperator<Lesson> change, boolean mayAsk) {
        RunOptions carried = carriedOptions();
        reading.run("Laying out the graph", () -> prepare(from, index, carried, change), prepared -> {
            adopt(prepared);
            if (mayAsk && from.request().isLeftToGuess() && from.file().isDoubtful(index)) {
                review(from.request(), index, change);
            }
        });
    }

    /** Opens one of the graphs that have been read, and lets the caller change the lesson first. */
    void open(Opened from, int index, UnaryOperator<Lesson> change) {
        RunOptions carried = carriedOptions();
        reading.run("Laying out the graph", () -> prepare(from, index, carried, change), this::adoptWhenSafe);
    }

    /** Opens a sample on the device that is in use. */
    void open(Sample sample) {
        RunOptions now = models.document().lesson().options();
        reading.run(
                "Opening the sample",
                sample::lesson,
                lesson -> whenWorkIsSafe.accept(() -> {
                    Lesson here = lesson.withOptions(lesson.options()
                            .withDevice(now.device())
                            .withNotation(models.settings().notation().get()));
                    replace(here, LessonOrigin.of(sample.title(), here));
                }));
    }

    /** Replaces the open lesson, and cancels the reading of any file that was chosen earlier. */
    void replace(Lesson lesson, LessonOrigin origin) {
        reading.cancel();

        opened.set(Optional.empty());
        models.document().open(lesson, origin);
    }

    /** Reads the source on a worker thread, and returns what the UI thread is to do with the result. */
    private Runnable read(ReadRequest request, RunOptions carried) throws BadGraphException {
        if (request.source() instanceof GraphSource.Pasted) {
            return previewOf(ReadOutcome.of(request, 0));
        }
        GraphText text = request.source().load(request.encoding());
        GraphFile file;
        try {
            file = request.read(text);
        } catch (BadGraphException fault) {
            // Other lines, other columns or another encoding may help. If the preview has none of them to offer,
            // the refusal is final.
            ReadOutcome refused = ReadOutcome.with(request, text, new ReadOutcome.Refused(fault));
            if (!fault.reason().contains("--lines") && refused.rows().isEmpty() && !refused.encodingGuessed()) {
                throw fault;
            }
            return previewOf(refused);
        }
        if (file.isDoubtful(0)) {
            return previewOf(ReadOutcome.of(request, text, file, 0));
        }
        PreparedLesson prepared = prepare(new Opened(request, file), 0, carried, UnaryOperator.identity());
        return () -> adoptWhenSafe(prepared);
    }

    private Runnable previewOf(ReadOutcome first) {
        return () -> showPreview(first, UnaryOperator.identity());
    }

    private void review(ReadRequest request, int index, UnaryOperator<Lesson> change) {
        reading.run("Reading the graph", () -> ReadOutcome.of(request, index), first -> showPreview(first, change));
    }

    private void showPreview(ReadOutcome first, UnaryOperator<Lesson> change) {
        preview.ifPresent(PreviewView::close);
        models.playback().pause();
        PreviewView view =
                new PreviewView(new PreviewViewModel(models.jobs(), first), models.settings(), dialogs, accepted -> {
                    Understood read = accepted.understood().orElseThrow();
                    acceptedInPreview = Optional.of(read.file());
                    // The graph keeps the layout that was shown.
                    open(
                            new Opened(accepted.request(), read.file()),
                            read.index(),
                            lesson -> change.apply(lesson.withGraph(read.graph())));
                });
        preview = Optional.of(view);
        view.show();
    }

    private void adoptWhenSafe(PreparedLesson prepared) {
        preview.ifPresent(PreviewView::close);
        preview = Optional.empty();
        whenWorkIsSafe.accept(() -> adopt(prepared));
    }

    /** Returns the options that carry over to the next graph: the algorithm, the device and the rule for ties. */
    public RunOptions carriedOptions() {
        RunOptions now = models.document().usersOptions();
        Ties ties = now.ties().withStart(OptionalInt.empty()).withWinners(Winners.NONE);
        return now.withTies(ties)
                .withWhatIf(Optional.empty())
                .withNotation(models.settings().notation().get());
    }

    private static PreparedLesson prepare(Opened from, int index, RunOptions carried, UnaryOperator<Lesson> change)
            throws BadGraphException {
        Optional<Lesson> saved = LessonFile.savedIn(from.file());
        Lesson lesson =
                change.apply(saved.map(old -> old.withOptions(old.options().withDevice(carried.device())))
                        .orElseGet(() -> Lesson.of(from.file().graph(index)).withOptions(carried)));
        return new PreparedLesson(from, index, lesson.withGraph(Layouts.placed(lesson.graph())), saved.isPresent());
    }

    private void adopt(PreparedLesson prepared) {
        GraphFile file = prepared.from().file();
        Lesson lesson = prepared.lesson();
        boolean doubtful = file.isDoubtful(prepared.index());
        List<String> notes = new ArrayList<>(doubtful ? List.of() : file.notes(prepared.index()));
        if (lesson.options().algorithm().isParallel() && lesson.graph().vertexCount() > ParallelSearch.MOST_VERTICES) {
            lesson = lesson.withOptions(
                    lesson.options().withAlgorithm(Algorithm.PARTITION).withWhatIf(Optional.empty()));
            notes.add("The kernels take at most " + ParallelSearch.MOST_VERTICES
                    + " vertices, so this graph runs by partition refinement.");
        }
        GraphSource source = prepared.from().request().source();
        Optional<GraphSource.OnDisk> onDisk =
                source instanceof GraphSource.OnDisk disk ? Optional.of(disk) : Optional.empty();
        String title = file.count() == 1 ? source.title() : source.title() + ": " + file.title(prepared.index());
        Optional<TrackedFile> lessonFile =
                prepared.saved() ? onDisk.flatMap(GraphSource.OnDisk::lessonFile) : Optional.empty();
        replace(lesson, new LessonOrigin(title, lessonFile, Optional.of(lesson)));
        onDisk.map(GraphSource.OnDisk::path).ifPresent(models.settings()::remember);
        if (!notes.isEmpty()) {
            models.notices().showBriefly(String.join(" ", notes));
        }
        offerAlternatives(prepared);
    }

    private void offerAlternatives(PreparedLesson prepared) {
        GraphFile file = prepared.from().file();
        if (file.count() > 1) {
            opened.set(Optional.of(prepared.from()));
            showLasting(
                    "This is graph " + (prepared.index() + 1) + " of " + file.count() + " in the file.",
                    new ButtonAction("Choose another…", chooseAnother));
        }
        ButtonAction otherwise = new ButtonAction(
                "Read otherwise…", () -> review(prepared.from().request(), prepared.index(), UnaryOperator.identity()));
        if (file.isDoubtful(prepared.index()) && !acceptedInPreview.equals(Optional.of(file))) {
            showLasting(ReadOutcome.remarksOn(file, prepared.index()), otherwise);
        }
        acceptedInPreview = Optional.empty();
    }

    private void showLasting(String text, ButtonAction... choices) {
        models.notices().showLasting(text, choices);
    }
}
