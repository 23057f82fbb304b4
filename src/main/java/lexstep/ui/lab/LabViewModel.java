package lexstep.ui.lab;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import lexstep.algorithm.Ties;
import lexstep.device.GraphTooLargeException;
import lexstep.device.SizeText;
import lexstep.device.backend.KernelFiles;
import lexstep.graph.Graph;
import lexstep.lab.SourceFiles;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import lexstep.lab.cost.WarpCost;
import lexstep.lab.exercise.Exercise;
import lexstep.lab.judge.Trial;
import lexstep.lab.whatif.Diagnosis;
import lexstep.lab.whatif.EditedRun;
import lexstep.lab.whatif.LabReport;
import lexstep.lab.whatif.PrintedLine;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.trace.VertexPhrases;
import lexstep.trace.run.RunOptions;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.Notices;
import lexstep.ui.model.PlayTimer;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.TrackedFile;

/** The source in the lab, and what is known of it. It lives as long as the window. */
final class LabViewModel {
    /** What the lab begins with: the six kernels as they ship. */
    static final String SHIPPED = KernelFiles.read("lexbfs.cu") + "\n" + KernelFiles.read("peo.cu");

    static final List<Integer> WARPS = List.of(4, 8, 32);

    /** The source is compiled and counted once the typing has paused for so long. */
    private static final double PAUSE_SECONDS = 0.6;
    /** The matrix of a graph with fewer vertices than this has so few sectors that cells N apart hardly cost more. */
    private static final int TELLING_SIZE = 16;

    final StringProperty source = new SimpleStringProperty("");
    final ObjectProperty<Optional<TrackedFile>> file = new SimpleObjectProperty<>(Optional.empty());
    /** The text as it was last loaded or saved. */
    final StringProperty kept = new SimpleStringProperty("");

    final IntegerProperty hintsShown = new SimpleIntegerProperty();
    /** Whether Cost also lists the kernels that have not been touched. */
    final BooleanProperty unfolded = new SimpleBooleanProperty();

    final IntegerProperty warp = new SimpleIntegerProperty(8);
    final ObjectProperty<Optional<SourceError>> error = new SimpleObjectProperty<>(Optional.empty());
    /** The latest answer, which may be about an earlier text. */
    final ObjectProperty<Optional<LabReport>> report = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Counted> counted = new SimpleObjectProperty<>(Counted.none(""));
    /** What the threads print when the source runs on the open graph. */
    final ObjectProperty<List<PrintedLine>> printed = new SimpleObjectProperty<>(List.of());

    final OfferedExercises shelf;
    final JobSlot testing;

    private final SharedViewModels models;
    private final LabDraft draft;
    private final JobSlot counting;
    private final JobSlot printing;
    private final PlayTimer pause;
    /** The titles of the exercises whose solutions have been shown in this window. Testing those earns no tick. */
    private final Set<String> givenAway = new HashSet<>();

    private String inLesson = "";
    private Optional<Graph> counterexample = Optional.empty();
    private Graph graph;
    private Ties ties;

    /** The cost of a program, with a line that sums it up or says why there is none. */
    record Counted(String summary, KernelProgram program, Optional<WarpCost> cost) {
        static Counted none(String why) {
            return new Counted(why, KernelProgram.shipped(), Optional.empty());
        }
    }

    /** Takes the executor of the UI thread. */
    LabViewModel(SharedViewModels models, Executor ui) {
        this.models = models;
        draft = new LabDraft(models);
        shelf = new OfferedExercises(models);
        printing = new JobSlot(models.jobs());
        testing = new JobSlot(models.jobs());
        counting = new JobSlot(models.jobs());
        pause = new PlayTimer(ui);
        graph = models.document().lesson().graph();
        ties = Ties.LOWEST;
        source.set(draft.read().orElse(SHIPPED));
        kept.set(start());
        if (isEdited()) {
            models.notices().showBriefly(Notices.Topic.LESSON, "This is the source that you last had in the lab.");
        }
        source.subscribe((before, now) -> {
            error.set(Optional.empty());
            pause.set(PAUSE_SECONDS, this::check);
        });
        source.map(Exercise::titleIn).subscribe((before, now) -> hintsShown.set(0));
        warp.subscribe((before, now) -> check());
    }

    /** Takes over the open lesson's graph, and also its source if it has one that the lab has not seen. */
    void enter() {
        Lesson lesson = models.document().lesson();
        // A counterexample that the lab itself has opened is too small to show costs, so the earlier graph is kept.
        if (!counterexample.equals(Optional.of(lesson.graph()))) {
            graph = lesson.graph();
            ties = lesson.options().ties();
        }
        String brought = sourceOf(lesson);
        if (!brought.isEmpty() && !brought.equals(inLesson) && !brought.equals(source.get())) {
            if (isEdited()) {
                models.notices()
                        .showLasting(
                                Notices.Topic.ACTION,
                                "This is the lesson's source. Undo brings back the one that was here.");
            }
            load(brought, Optional.empty());
        }
        inLesson = brought;
        check();
    }

    /** Stops the work, and leaves the source in the lesson. */
    void leave() {
        pause.cancel();
        testing.cancel();
        counting.cancel();
        printing.cancel();
        draft.keep(source.get());
        Lesson lesson = models.document().lesson();
        boolean untouched = sourceOf(lesson).isEmpty() && source.get().equals(SHIPPED);
        if (!untouched && !source.get().equals(sourceOf(lesson))) {
            models.document().amend(lesson.withLabSource(source.get()));
        }
        inLesson = source.get();
    }

    private static String sourceOf(Lesson lesson) {
        return lesson.labSource().isEmpty() ? lesson.options().kernels().orElse("") : lesson.labSource();
    }

    Optional<Exercise> exercise() {
        return shelf.namedIn(source.get());
    }

    /** Adds a teacher's exercise. An earlier answer may have been judged by other goals, so it is forgotten. */
    void add(Exercise exercise) {
        testing.cancel();
        report.set(Optional.empty());
        shelf.add(exercise);
    }

    void showSolution(Exercise exercise) {
        givenAway.add(exercise.title());
        load(exercise.solution().orElseThrow(), Optional.empty());
    }

    /** Returns the kernels that are being worked on: those that differ from the paper's, and those that the exercise is about. */
    List<String> touchedKernels(KernelProgram program) {
        return program.replaced().stream()
                .filter(kernel -> exercise().isPresent() || program.isChanged(kernel))
                .toList();
    }

    /** Returns what Reset goes back to. */
    String start() {
        return exercise().map(Exercise::start).orElse(SHIPPED);
    }

    boolean isEdited() {
        return !source.get().equals(kept.get());
    }

    void load(String text, Optional<TrackedFile> from) {
        testing.cancel();
        kept.set(text);
        file.set(from);
        report.set(Optional.empty());
        source.set(text);
        check();
    }

    void open(Path chosen) {
        record Opened(TrackedFile file, String text) {}
        models.jobs()
                .run(
                        "Reading the source",
                        () -> new Opened(TrackedFile.aboutToRead(chosen), SourceFiles.read(chosen)),
                        opened -> load(opened.text(), Optional.of(opened.file())));
    }

    /** Notes that a text of the editor has been saved. */
    void saved(String text, TrackedFile written) {
        kept.set(text);
        file.set(Optional.of(written));
        models.notices().showBriefly("Saved " + written.path() + ".");
    }

    /** Saves a text other than the source, such as an exercise, in the background. */
    void write(String text, Path chosen) {
        models.jobs()
                .run(
                        "Saving " + chosen.getFileName(),
                        () -> {
                            SourceFiles.write(text, chosen);
                            return chosen;
                        },
                        saved -> models.notices().showBriefly("Saved " + saved + "."));
    }

    /** Has the judge test the source, if it compiles. */
    void test() {
        String text = source.get();
        Optional<Exercise> task = exercise();
        if (compiled().isPresent()) {
            testing.run("Testing the kernels", () -> LabReport.of(text, task), this::receive);
        }
    }

    private void receive(LabReport answer) {
        answer.exercise()
                .filter(task -> answer.isSolved() && !givenAway.contains(task.title()))
                .ifPresent(task -> shelf.tick(task, answer.source()));
        report.set(Optional.of(answer));
    }

    /** Returns why the present text fails, if it has been tested and does. */
    Optional<Diagnosis> diagnosis() {
        return report.get()
                .filter(answer -> answer.source().equals(source.get()))
                .flatMap(LabReport::diagnosis);
    }

    /** Tells whether the present text has passed, and does what its exercise asks. */
    boolean isSolved() {
        return report.get()
                .filter(answer -> answer.source().equals(source.get()) && answer.isSolved())
                .isPresent();
    }

    /** Returns the latest failing run as a lesson. */
    Lesson failingLesson() {
        LabReport answer = report.get().orElseThrow();
        Graph placed = Layouts.placed(answer.graph());
        counterexample = Optional.of(placed);
        RunOptions now = models.document().lesson().options();
        return Lesson.of(placed)
                .withOptions(answer.failingRun().withDevice(now.device()).withNotation(now.notation()))
                .withLabSource(source.get());
    }

    /** Compiles the source, and shows the error if there is one. */
    Optional<KernelProgram> compiled() {
        try {
            return Optional.of(KernelProgram.edited(source.get()));
        } catch (SourceError mistake) {
            error.set(Optional.of(mistake));
            return Optional.empty();
        }
    }

    /** Keeps a copy of the source, compiles it and counts its cost. This waits for a pause in the typing. */
    private void check() {
        pause.cancel();
        draft.keep(source.get());
        Graph on = graph;
        Ties rule = ties;
        int lanes = warp.get();
        String where = on.equals(models.document().lesson().graph()) ? "On " : "On the graph that was open before, of ";
        compiled().ifPresent(program -> {
            counting.run("Counting the cost", () -> count(program, on, rule, lanes, where), counted::set);
            if (program.prints()) {
                printing.run("Collecting the output", () -> output(program, on, rule), printed::set);
            } else {
                printing.cancel();
                printed.set(List.of());
            }
        });
    }

    private static List<PrintedLine> output(KernelProgram program, Graph graph, Ties ties) {
        try {
            return new EditedRun(program, graph, ties, new VertexPhrases(graph, Notation.PAPER)).output();
        } catch (GraphTooLargeException tooLarge) {
            // The summary of the cost says that the graph is too large.
            return List.of();
        }
    }

    private static Counted count(KernelProgram program, Graph graph, Ties ties, int warp, String where) {
        try {
            WarpCost cost = WarpCost.count(new Trial(program, graph, ties), warp);
            String size = where + SizeText.ofGraph(graph.vertexCount()) + ": ";
            if (!cost.complete()) {
                return new Counted(
                        size + "the kernels fail, so these are the counts up to there.", program, Optional.of(cost));
            }
            WarpCost paper = WarpCost.count(new Trial(KernelProgram.shipped(), graph, ties), warp);
            return new Counted(
                    size + beside(cost.launches(), "launches", paper.launches()) + ", "
                            + beside(cost.sectors(), "sectors", paper.sectors()) + "."
                            + (graph.vertexCount() < TELLING_SIZE
                                    ? " On a larger graph, cells N apart cost far more."
                                    : ""),
                    program,
                    Optional.of(cost));
        } catch (GraphTooLargeException tooLarge) {
            return Counted.none(String.valueOf(tooLarge.getMessage()));
        }
    }

    private static String beside(long count, String what, long paper) {
        return String.format(Locale.ROOT, "%,d %s", count, what)
                + (count == paper ? "" : String.format(Locale.ROOT, " (the paper: %,d)", paper));
    }
}
