package lexstep.ui.board;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.ColourRole;
import lexstep.figure.PointerSubject;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.parts.Camera;
import lexstep.figure.parts.Panel;
import lexstep.figure.parts.ViewState;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.TeachingAids;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.lesson.Lesson;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;

/**
 * Decides what the board shows: the current step, on a slide made for the board's size, the chosen panels, and the
 * user's zoom and scroll positions.
 */
public final class BoardViewModel {
    private static final double PRESENTING_SCALE = 1.2;

    /** A board with a shorter side than this has not been laid out yet, and nothing is drawn on it. */
    private static final int MIN_SIDE_PIXELS = 100;

    private final SharedViewModels models;
    private final ObservableValue<Boolean> presenting;
    private final PanelChoice choice;
    private final BooleanProperty source = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Picture>> picture = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<PointerSubject>> pointer = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<PointerSubject, ColourRole>> selected = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<UnaryOperator<Step>> stepFilter = new SimpleObjectProperty<>(UnaryOperator.identity());
    private final List<Predicate<PointerSubject>> clickHandlers = new ArrayList<>();
    private ViewState view = ViewState.whole(List.of());
    private boolean dragging;
    private int width;
    private int height;

    /** A step on a slide, as it is to be drawn. If {@code from} is present, the change from that step is animated. */
    public record Picture(Slide slide, SlideOptions slideOptions, ShownStep showing, Step step, Optional<Step> from) {}

    /** Makes a view model that redraws whenever the step loader or the settings change. */
    public BoardViewModel(SharedViewModels models, ObservableValue<Boolean> presenting) {
        this.models = models;
        this.presenting = presenting;
        this.choice = new PanelChoice(models.settings());
        models.stepLoader().showing().addListener((showing, before, after) -> follow(before, after.orElseThrow()));
        Stream.of(
                        choice.selection(),
                        source,
                        stepFilter,
                        presenting,
                        models.playback().spoilersHidden(),
                        models.settings().theme(),
                        models.settings().labels(),
                        models.settings().rules(),
                        models.settings().textScale())
                .forEach(setting -> setting.addListener((changed, before, after) -> redraw()));
    }

    public ObservableValue<Optional<Picture>> picture() {
        return picture;
    }

    /** Returns the panels that are on the board: those that the user wants, except any for which there is no space. */
    public ObservableValue<List<Panel>> shownPanels() {
        return picture.map(now -> Stream.of(Panel.values())
                .filter(panel ->
                        now.flatMap(shown -> shown.slide().place(panel)).isPresent())
                .toList());
    }

    /** Shows just these panels, as far as they have room. */
    public void showPanels(Set<Panel> panels) {
        choice.show(panels);
    }

    PanelChoice choice() {
        return choice;
    }

    /**
     * Shows a panel that was hidden or did not fit. The CUDA source takes the memory panel's space, so bringing that
     * panel back hides the source.
     */
    void bringBack(Panel panel) {
        if (panel == Panel.MEMORY) {
            source.set(false);
        }
        choice.bringBack(panel, shownPanels().getValue());
    }

    /** Returns whether the code panel shows the CUDA source instead of the pseudocode. */
    BooleanProperty source() {
        return source;
    }

    /** Returns whether the step shown belongs to a kernel, and so has CUDA source. */
    ObservableValue<Boolean> hasSource() {
        return models.stepLoader()
                .showing()
                .map(now -> now.filter(shown -> !shown.step().code().source().isEmpty())
                        .isPresent());
    }

    /** Returns what the mouse or the keyboard's pointer is on. */
    public ObjectProperty<Optional<PointerSubject>> pointer() {
        return pointer;
    }

    /** Returns what is ringed in every panel, and in which colour. */
    public ObjectProperty<Map<PointerSubject, ColourRole>> selected() {
        return selected;
    }

    /**
     * Returns the function that every step passes through before it is drawn. Predict uses it to hide an answer or to
     * show a question.
     */
    public ObjectProperty<UnaryOperator<Step>> stepFilter() {
        return stepFilter;
    }

    /** Returns the slide's options as the user chose them, before they are fitted to the board. */
    public SlideOptions slideOptions() {
        double scale = models.settings().textScale().get() * (presenting.getValue() ? PRESENTING_SCALE : 1);
        return new SlideOptions(
                models.settings().theme().get(),
                choice.selection().getValue().panels(),
                scale,
                source.get() && hasSource().getValue(),
                new TeachingAids(
                        models.settings().labels().get(),
                        models.settings().rules().get()));
    }

    /** Adds a handler of clicks, ahead of the earlier ones. It returns whether it has dealt with the click. */
    public void onClick(Predicate<PointerSubject> handler) {
        clickHandlers.add(0, handler);
    }

    /**
     * Resets zooming, panning and scrolling, so that the whole graph is shown and every panel follows the step again.
     */
    void fit() {
        models.stepLoader()
                .now()
                .ifPresent(
                        shown -> view = ViewState.whole(positions(shown.lesson().graph())));
        redraw();
    }

    void click(PointerSubject subject) {
        if (subject instanceof PointerSubject.Phase phase) {
            picture.get()
                    .ifPresent(
                            shown -> goTo(phase, shown.step(), shown.showing().trace()));
            return;
        }
        for (Predicate<PointerSubject> handler : clickHandlers) {
            if (handler.test(subject)) {
                return;
            }
        }
    }

    /** Returns what the pointer highlights: the thing that it is on and, if that is a set, the set's members. */
    Set<PointerSubject> highlighted() {
        Stream<PointerSubject> members = models.stepLoader().now().stream()
                .flatMap(shown -> shown.step().diagram().groups().stream())
                .filter(group -> pointer.get().equals(Optional.of(new PointerSubject.Set(group.id()))))
                .flatMap(group -> group.members().stream().mapToObj(PointerSubject.Vertex::new));
        return Stream.concat(pointer.get().stream(), members).collect(Collectors.toSet());
    }

    void resize(double newWidth, double newHeight) {
        if ((int) newWidth != width || (int) newHeight != height) {
            width = (int) newWidth;
            height = (int) newHeight;
            redraw();
        }
    }

    Camera camera(Panel panel) {
        return panel == Panel.GRAPH ? view.graph() : view.band();
    }

    void setCamera(Panel panel, Camera camera) {
        // While presenting, a slip of the mouse must not push the graph out of its panel.
        boolean free = panel == Panel.GRAPH
                && !presenting.getValue()
                && GraphPainter.isDrawable(models.document().lesson().graph());
        Camera allowed = free ? camera : camera.confined();
        view = panel == Panel.GRAPH ? view.withGraph(allowed) : view.withBand(allowed);
        redraw();
    }

    void scroll(Panel panel, int first) {
        Map<Panel, Integer> scrolls = new EnumMap<>(Panel.class);
        scrolls.putAll(view.scrolls());
        scrolls.put(panel, first);
        view = view.withScrolls(scrolls);
        redraw();
    }

    /** Moves a vertex to a point in the graph's coordinates. The moves of one drag are undone together. */
    void moveVertex(int v, Point to, boolean firstMove) {
        Lesson lesson = models.document().lesson();
        if (models.stepLoader().upToDate().isEmpty()) {
            return;
        }
        List<Point> moved = new ArrayList<>(positions(lesson.graph()));
        moved.set(v, to);
        Lesson changed = lesson.withGraph(lesson.graph().withPositions(moved));
        dragging = true;
        if (firstMove) {
            models.document().amend(changed);
        } else {
            models.document().amendInSameUndoStep(changed);
        }
        dragging = false;
    }

    private void follow(Optional<ShownStep> before, ShownStep after) {
        Graph graph = after.lesson().graph();
        boolean sameGraph =
                before.filter(old -> old.lesson().graph().equals(graph)).isPresent();
        boolean scrolled = !view.scrolls().isEmpty();
        if (!sameGraph && !dragging) {
            view = ViewState.whole(positions(graph));
            pointer.set(Optional.empty());
        }
        view = view.withScrolls(Map.of());
        boolean moving =
                after.from().isPresent() && !models.settings().reducedMotion().get();
        boolean sameSlide = !scrolled
                && before.filter(old -> old.lessonVersion().equals(after.lessonVersion())
                                && old.trace().equals(after.trace())
                                && old.step().code().source().isEmpty()
                                        == after.step().code().source().isEmpty())
                        .isPresent();
        Optional<Picture> old = picture.get().filter(shown -> sameSlide);
        picture.set(old.map(shown -> picture(shown.slide(), shown.slideOptions(), after, moving))
                .or(() -> draw(after, moving)));
    }

    private void redraw() {
        models.stepLoader().now().ifPresent(shown -> picture.set(draw(shown, false)));
    }

    private Optional<Picture> draw(ShownStep shown, boolean moving) {
        if (width < MIN_SIDE_PIXELS || height < MIN_SIDE_PIXELS) {
            return Optional.empty();
        }
        SlideOptions slideOptions = slideOptions();
        ViewState hidingPanelsIfNeeded =
                view.hidingPanelsIfNeeded(choice.selection().getValue().recalled(), presenting.getValue());
        Lesson lesson = shown.lesson();
        // Notes are left out in Predict, because one could give an answer away or be shown in place of a question.
        Map<Integer, String> notes = models.playback().spoilersHidden().get() ? Map.of() : lesson.notes();
        Slide slide = new Slide(
                lesson.graph(),
                width,
                height,
                slideOptions,
                hidingPanelsIfNeeded,
                notes,
                shown.trace().caveat());
        return Optional.of(picture(slide, slideOptions, shown, moving));
    }

    private Picture picture(Slide slide, SlideOptions slideOptions, ShownStep shown, boolean moving) {
        Optional<Step> from = shown.from()
                .filter(any -> moving && GraphPainter.isDrawable(shown.lesson().graph()));
        return new Picture(
                slide, slideOptions, shown, stepFilter.get().apply(shown.step()), from.map(stepFilter.get()));
    }

    private void goTo(PointerSubject.Phase phase, Step from, Trace trace) {
        String name = from.code().tabs().get(phase.tab());
        models.jobs().run("Finding " + name, () -> CodeTabs.stepOf(phase.tab(), from, trace), step -> {
            if (models.stepLoader()
                    .now()
                    .filter(now -> now.trace().equals(trace))
                    .isPresent()) {
                step.ifPresentOrElse(
                        models.playback()::jumpTo,
                        () -> models.notices().showBriefly("This run never gets to “" + name + "”."));
            }
        });
    }

    private static List<Point> positions(Graph graph) {
        return graph.positions().orElseThrow();
    }
}
