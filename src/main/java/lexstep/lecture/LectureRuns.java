package lexstep.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.Trace;

/**
 * Runs the lessons of a lecture's parts, and says what each part shows. Only the runs that were used last stay open,
 * so a lecture of any length needs the memory of a few. Use it from one thread at a time. Every method can block, and
 * fails like {@link Trace#step}.
 */
public final class LectureRuns implements AutoCloseable {
    /** The part on the screen, the one before it and the one after it. */
    private static final int MOST_OPEN = 3;

    private final Function<Lesson, Trace> opener;

    /** The run that was used last is at the end. */
    private final List<OpenRun> open = new ArrayList<>();

    private record OpenRun(Lesson lesson, Trace trace) {
        boolean serves(Lesson other) {
            return lesson.graph().equals(other.graph()) && lesson.options().equals(other.options());
        }
    }

    /** Takes the function that starts the run of a lesson. */
    public LectureRuns(Function<Lesson, Trace> opener) {
        this.opener = opener;
    }

    /** Returns the run of a lesson. It stays open until three others have been asked for. */
    public Trace trace(Lesson lesson) {
        OpenRun run = open.stream()
                .filter(each -> each.serves(lesson))
                .findFirst()
                .orElseGet(() -> new OpenRun(lesson, opener.apply(lesson)));
        open.remove(run);
        open.add(run);
        if (open.size() > MOST_OPEN) {
            open.remove(0).trace().close();
        }
        return run.trace();
    }

    /**
     * Returns the steps that a part shows. A text page counts as the one step 0.
     *
     * @throws BadLectureException if the part names a step that its run does not have
     */
    public Ints steps(Part part) {
        if (part instanceof RunPart run) {
            return run.stepsIn(trace(run.lesson()).outline());
        }
        ((TextPart) part)
                .illustration()
                .ifPresent(graph -> graph.step()
                        .ifPresent(step ->
                                RunPart.requireStep(step, trace(graph.lesson()).outline())));
        return Ints.of(0);
    }

    /** Returns what a part shows at one of its {@linkplain #steps steps}. */
    public PageContent content(Part part, int step) {
        if (part instanceof RunPart run) {
            return runStep(run.lesson(), step, run.view());
        }
        TextPart page = (TextPart) part;
        return new PageContent.Words(page.text(), page.illustration().map(this::content));
    }

    /** Returns all that Page Down goes through in a part, in order: its steps, with the questions before them. */
    public List<Cue> cues(Part part) {
        Ints steps = steps(part);
        return part instanceof RunPart run
                ? Cue.of(steps, run.asked(), trace(run.lesson()))
                : List.of(new Cue(0, Cue.Kind.PAGE, Optional.empty()));
    }

    /** Returns what a part shows at a cue. For an answer, it is the question's picture, on which the answer is to be marked. */
    public PageContent content(Part part, Cue cue) {
        PageContent content = content(part, cue.step());
        if (!(content instanceof PageContent.RunStep shown)) {
            return content;
        }
        if (cue.question().isPresent()) {
            return shown.standIn(cue.question().get().backdrop());
        }
        return cue.kind() == Cue.Kind.VEILED_PAGE
                ? shown.withStep(trace(shown.lesson()).withoutSpoilers(shown.step()))
                : shown;
    }

    @Override
    public void close() {
        open.forEach(run -> run.trace().close());
        open.clear();
    }

    private PageContent content(GraphBesideText illustration) {
        Graph graph = illustration.lesson().graph();
        return illustration.step().isEmpty() && GraphPainter.isDrawable(graph)
                ? new PageContent.BareGraph(graph)
                : runStep(illustration.lesson(), illustration.step().orElse(0), illustration.view());
    }

    private PageContent runStep(Lesson lesson, int step, StepView view) {
        Trace trace = trace(lesson);
        RunPart.requireStep(step, trace.outline());
        return new PageContent.RunStep(lesson, trace.step(step), trace.caveat(), view);
    }
}
