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

    /** The file that was last accepted in a preview, whose doubts need no lasting notice. */
    private Optional<GraphFile> seen = Optional.empty();

    /** What was asked for, and what was read. */
    public record Opened(ReadRequest request, GraphFile file) {}

    private record Ready(Opened from, int index, Lesson lesson, boolean saved) {}

    /** Takes the guard through which each opening passes: it runs its argument once unsaved work is dealt with. */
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

    /** Opens the first graph of a file that leaves no doubt. Anything else is shown first. */
    void open(GraphSource source) {
        RunOptions carried = carriedOptions();
        reading.run("Reading the graph", () -> read(ReadRequest.of(source), carried), Runnable::run);
    }

    /** Opens what the command line names. It replaces no graph, so a preview can wait until it is open. */
    public void launch(Opened from, int index, UnaryOperator<Lesson> change, boolean mayAsk) {
        RunOptions carried = carriedOptions();
        reading.run("Laying out the graph", () -> prepare(from, index, carried, change), ready -> {
            adopt(ready);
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

    /** Replaces the lesson, the notices about the last one, and any earlier choice that is still being read. */
    void replace(Lesson lesson, LessonOrigin origin) {
        reading.cancel();

        opened.set(Optional.empty());
        models.document().open(lesson, origin);
    }

    /** Reads off the UI thread, and returns what is then to be done on it. */
    private Runnable read(ReadRequest request, RunOptions carried) throws BadGraphException {
        if (request.source() instanceof GraphSource.Pasted) {
            return previewOf(ReadOutcome.of(request, 0));
        }
        GraphText text = request.source().load(request.encoding());
        GraphFile file;
        try {
            file = request.read(text);
        } catch (BadGraphException fault) {
            // Other lines, other columns or another encoding may help. Otherwise there is nothing to choose.
            ReadOutcome refused = ReadOutcome.with(request, text, new ReadOutcome.Refused(fault));
            if (!fault.reason().contains("--lines") && refused.rows().isEmpty() && !refused.encodingGuessed()) {
                throw fault;
            }
            return previewOf(refused);
        }
        if (file.isDoubtful(0)) {
            return previewOf(ReadOutcome.of(request, text, file, 0));
        }
        Ready ready = prepare(new Opened(request, file), 0, carried, UnaryOperator.identity());
        return () -> adoptWhenSafe(ready);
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
                    seen = Optional.of(read.file());
                    // The graph keeps the layout that was shown.
                    open(
                            new Opened(accepted.request(), read.file()),
                            read.index(),
                            lesson -> change.apply(lesson.withGraph(read.graph())));
                });
        preview = Optional.of(view);
        view.show();
    }

    private void adoptWhenSafe(Ready ready) {
        preview.ifPresent(PreviewView::close);
        preview = Optional.empty();
        whenWorkIsSafe.accept(() -> adopt(ready));
    }

    /** The chosen algorithm, device and rule for ties hold for the next graph too. */
    public RunOptions carriedOptions() {
        RunOptions now = models.document().usersOptions();
        Ties ties = now.ties().withStart(OptionalInt.empty()).withWinners(Winners.NONE);
        return now.withTies(ties)
                .withWhatIf(Optional.empty())
                .withNotation(models.settings().notation().get());
    }

    private static Ready prepare(Opened from, int index, RunOptions carried, UnaryOperator<Lesson> change)
            throws BadGraphException {
        Optional<Lesson> saved = LessonFile.savedIn(from.file());
        Lesson lesson =
                change.apply(saved.map(old -> old.withOptions(old.options().withDevice(carried.device())))
                        .orElseGet(() -> Lesson.of(from.file().graph(index)).withOptions(carried)));
        return new Ready(from, index, lesson.withGraph(Layouts.placed(lesson.graph())), saved.isPresent());
    }

    private void adopt(Ready ready) {
        GraphFile file = ready.from().file();
        Lesson lesson = ready.lesson();
        boolean doubtful = file.isDoubtful(ready.index());
        List<String> notes = new ArrayList<>(doubtful ? List.of() : file.notes(ready.index()));
        if (lesson.options().algorithm().isParallel() && lesson.graph().vertexCount() > ParallelSearch.MOST_VERTICES) {
            lesson = lesson.withOptions(
                    lesson.options().withAlgorithm(Algorithm.PARTITION).withWhatIf(Optional.empty()));
            notes.add("The kernels take at most " + ParallelSearch.MOST_VERTICES
                    + " vertices, so this graph runs by partition refinement.");
        }
        GraphSource source = ready.from().request().source();
        Optional<GraphSource.OnDisk> onDisk =
                source instanceof GraphSource.OnDisk disk ? Optional.of(disk) : Optional.empty();
        String title = file.count() == 1 ? source.title() : source.title() + ": " + file.title(ready.index());
        Optional<TrackedFile> lessonFile =
                ready.saved() ? onDisk.flatMap(GraphSource.OnDisk::lessonFile) : Optional.empty();
        replace(lesson, new LessonOrigin(title, lessonFile, Optional.of(lesson)));
        onDisk.map(GraphSource.OnDisk::path).ifPresent(models.settings()::remember);
        if (!notes.isEmpty()) {
            models.notices().tell(String.join(" ", notes));
        }
        offerAlternatives(ready);
    }

    private void offerAlternatives(Ready ready) {
        GraphFile file = ready.from().file();
        if (file.count() > 1) {
            opened.set(Optional.of(ready.from()));
            showLasting(
                    "This is graph " + (ready.index() + 1) + " of " + file.count() + " in the file.",
                    new ButtonAction("Choose another…", chooseAnother));
        }
        ButtonAction otherwise = new ButtonAction(
                "Read otherwise…", () -> review(ready.from().request(), ready.index(), UnaryOperator.identity()));
        if (file.isDoubtful(ready.index()) && !seen.equals(Optional.of(file))) {
            showLasting(ReadOutcome.remarksOn(file, ready.index()), otherwise);
        }
        seen = Optional.empty();
    }

    private void showLasting(String text, ButtonAction... choices) {
        models.notices().showLasting(text, choices);
    }
}
