package lexstep.ui.lecture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import lexstep.figure.Figure;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Stroke;
import lexstep.figure.Theme;
import lexstep.figure.graph.GraphPainter;
import lexstep.figure.parts.DiscsAndLines;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.predict.OpenQuestion;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.TeachingAids;
import lexstep.graph.Point;
import lexstep.lecture.PageContent;
import lexstep.lecture.PageContent.RunStep;
import lexstep.lecture.PagePainter;
import lexstep.trace.Narration;
import lexstep.trace.Step;
import lexstep.ui.board.FramePane;
import lexstep.ui.lecture.Talk.Shown;
import lexstep.ui.model.Settings;
import lexstep.ui.present.Ink;
import lexstep.ui.present.InkPane;
import lexstep.ui.shell.Workbench;

/** The picture that the room sees. A run's steps move as they do on the main window's board. */
final class RoomPicture {
    /** Text is this much larger while presenting, as it is on the board. */
    private static final double PRESENTING_SCALE = 1.2;

    private static final int LEAST_SIDE = 100;
    private static final Rect NO_GRAPH = new Rect(0, 0, 0, 0);

    private final Workbench workbench;
    private final FramePane frames = new FramePane();
    private final StackPane root;
    private final ObjectProperty<PagePainter> painter;
    private Optional<Shown> shown = Optional.empty();

    /** Takes the listener to clicks on a vertex or a set. */
    RoomPicture(Workbench workbench, Ink ink, Consumer<PointerSubject> clicked) {
        this.workbench = workbench;
        root = new StackPane(frames, new InkPane(ink));
        root.setId("lecturePicture");
        root.setMinSize(0, 0);
        painter = new SimpleObjectProperty<>(newPainter());
        Settings settings = workbench.models().settings();
        Stream.of(
                        root.layoutBoundsProperty(),
                        settings.theme(),
                        settings.textScale(),
                        settings.labels(),
                        settings.rules(),
                        workbench.presenting())
                .forEach(value -> value.subscribe((before, now) -> {
                    painter.set(newPainter());
                    shown.ifPresent(current -> draw(Optional.empty(), current));
                }));
        frames.setOnMouseClicked(
                click -> frames.subjectAt(new Point(click.getX(), click.getY())).ifPresent(clicked));
        frames.setOnMouseMoved(move -> frames.pointAt(
                frames.subjectAt(new Point(move.getX(), move.getY())).stream().collect(Collectors.toSet())));
        frames.setOnMouseExited(exit -> frames.pointAt(Set.of()));
    }

    Region root() {
        return root;
    }

    /** Returns the painter that draws pages as the room sees them. */
    ObservableValue<PagePainter> painter() {
        return painter;
    }

    void show(Optional<Shown> next) {
        Optional<Shown> before = shown;
        shown = next;
        frames.setVisible(next.isPresent());
        frames.pointAt(Set.of());
        next.ifPresent(current -> draw(before, current));
    }

    private void draw(Optional<Shown> before, Shown now) {
        Theme theme = workbench.models().settings().theme().get();
        PageContent content = now.content();
        if (content instanceof RunStep picture) {
            Slide slide = painter.get().slide(picture);
            Rect graphArea = slide.graphArea().orElse(NO_GRAPH);
            Optional<Step> from = before.filter(old -> movesOn(old, now)).map(old -> ((RunStep) old.content()).step());
            if (from.isPresent()) {
                frames.play(slide.keyframes(from.get(), picture.step()), false, 1, graphArea, theme);
            } else {
                frames.show(slide.frame(picture.step()), graphArea, theme);
            }
        } else {
            Figure page = painter.get().still(content);
            Shape paper = new Shape.Box(
                    "paper", new Rect(0, 0, page.width(), page.height()), 0, page.background(), Stroke.NONE);
            frames.show(
                    new Keyframe(
                            List.of(paper),
                            DiscsAndLines.NONE,
                            List.of(),
                            page.shapes(),
                            List.of(),
                            List.of(),
                            Map.of()),
                    NO_GRAPH,
                    theme);
        }
        frames.select(now.question().map(OpenQuestion::rings).orElse(Map.of()));
        Narration words = painter.get().narration(content);
        root.setAccessibleText(words.heading() + ". " + words.text());
    }

    /** Only the move to the very next step of a run has a movement that means something. */
    private boolean movesOn(Shown before, Shown now) {
        return !workbench.models().settings().reducedMotion().get()
                && before.moment().position().part() == now.moment().position().part()
                && now.question().isEmpty()
                && before.content() instanceof RunStep from
                && now.content() instanceof RunStep to
                && to.step().number() == from.step().number() + 1
                && GraphPainter.isDrawable(to.lesson().graph());
    }

    private PagePainter newPainter() {
        Settings settings = workbench.models().settings();
        double scale = settings.textScale().get() * (workbench.presenting().get() ? PRESENTING_SCALE : 1);
        return new PagePainter(
                (int) Math.max(LEAST_SIDE, root.getWidth()),
                (int) Math.max(LEAST_SIDE, root.getHeight()),
                new SlideOptions(
                        settings.theme().get(),
                        SlideOptions.DEFAULT.panels(),
                        scale,
                        false,
                        new TeachingAids(
                                settings.labels().get(), settings.rules().get())));
    }
}
