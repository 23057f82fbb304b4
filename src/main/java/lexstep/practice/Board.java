package lexstep.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lexstep.figure.ColourRole;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.ReadingTime;
import lexstep.figure.Shape;
import lexstep.figure.parts.Halos;
import lexstep.figure.parts.Keyframe;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.Slide;
import lexstep.figure.slide.SlideOptions;
import lexstep.figure.slide.TeachingAids;
import lexstep.lecture.PageContent;
import lexstep.lecture.PageContent.RunStep;
import lexstep.lecture.PagePainter;
import lexstep.practice.Control.Tone;
import lexstep.practice.Screen.Place;
import lexstep.trace.Narration;
import org.jspecify.annotations.Nullable;

/** Shows the steps of a run, for the tab "Run" and for lectures. The narration is HTML text, and so is not drawn. */
final class Board {
    /** A tap that misses everything counts for the nearest thing within this many pixels. */
    static final double FINGER_RADIUS = 18;

    /** A small screen shows the panels of the Device view two at a time. */
    private static final Set<Panel> MAIN_PANELS = Set.of(Panel.GRAPH, Panel.LIST);

    private static final Set<Panel> DEVICE_PANELS = Set.of(Panel.CODE, Panel.MEMORY);

    private final Supplier<PictureSpace> space;
    private final TeachingAids aids;
    private boolean devicePanelsChosen;
    private @Nullable PreparedPainter latest;
    private @Nullable RunStep previous;

    /** A painter remembers the layout of its last slide, so it is kept for as long as it fits. */
    private record PreparedPainter(PictureSpace space, Set<Panel> panels, PagePainter painter) {}

    Board(Supplier<PictureSpace> space, TeachingAids aids) {
        this.aids = aids;
        this.space = space;
    }

    /** Chooses which two panels a small screen shows. */
    void chooseDevicePanels(boolean chosen) {
        devicePanelsChosen = chosen;
    }

    /** Forgets the step that was shown last, so that the next one appears without moving. */
    void forget() {
        previous = null;
    }

    /** Shows a step with its words, and lets Play go on after it. */
    void showStep(Screen screen, RunStep shown) {
        Slide slide = draw(screen, shown, Map.of(), subject -> {});
        Narration narration = slide.narration(shown.step());
        screen.showNarration(narration, slide.rule(shown.step()), Tone.PLAIN);
        screen.goOnAfter(ReadingTime.hundredths(narration) / 100.0);
        if (isSplit(shown)) {
            screen.add(
                    Place.ACTIONS,
                    Control.button(
                            "panels",
                            devicePanelsChosen ? "Graph" : "Code",
                            () -> devicePanelsChosen = !devicePanelsChosen));
        }
    }

    /** Says where the kernels run, if the search has any. */
    static void nameTheDevice(Screen screen, RunStep shown) {
        if (shown.lesson().options().algorithm().isParallel()) {
            screen.add(Place.CHOICES, Control.note("device", "Here the kernels run on the CPU."));
        }
    }

    /** Shows the picture beside a lecture's text: a step, or a graph without marks. */
    void showIllustration(Screen screen, PageContent content) {
        forget();
        if (content instanceof RunStep shown) {
            devicePanelsChosen = false;
            draw(screen, shown, Map.of(), subject -> {});
        } else {
            PictureSpace room = space.get();
            screen.showPicture(
                    room.width(),
                    room.height(),
                    painter(MAIN_PANELS).still(content).shapes());
        }
        forget();
    }

    /** Draws a step with rings on it, and returns its slide. The picture moves there if it showed a neighbouring step. */
    Slide draw(Screen screen, RunStep shown, Map<PointerSubject, ColourRole> rings, Consumer<PointerSubject> tapped) {
        Set<Panel> panels = EnumSet.complementOf(EnumSet.of(Panel.NARRATION));
        if (isSplit(shown)) {
            panels = devicePanelsChosen ? DEVICE_PANELS : MAIN_PANELS;
        }
        Slide slide = painter(panels).slide(shown);
        List<Keyframe> movement = movementTo(shown, slide);
        List<Keyframe> frames =
                movement.isEmpty() ? List.of(slide.frame(shown.step())) : movement.subList(1, movement.size());
        previous = shown;

        PictureSpace room = space.get();
        Keyframe last = frames.get(frames.size() - 1);
        List<List<Shape>> poses = new ArrayList<>();
        frames.forEach(frame -> poses.add(new ArrayList<>(frame.shapes())));
        poses.get(poses.size() - 1)
                .addAll(new Halos(rings, Set.of(), room.theme())
                        .around(last.allPointerTargets(), room.width(), room.height()));
        screen.showPicture(room.width(), room.height(), poses, !movement.isEmpty());
        screen.onPointer(
                "tap",
                place -> PointerTarget.subjectAt(last.allPointerTargets(), place, FINGER_RADIUS)
                        .ifPresent(tapped));
        return slide;
    }

    /** Returns the keyframes from the step that was shown last, or nothing if that is no neighbour of this one. */
    private List<Keyframe> movementTo(RunStep shown, Slide slide) {
        if (previous == null
                || !previous.lesson().graph().equals(shown.lesson().graph())
                || !previous.lesson().options().equals(shown.lesson().options())) {
            return List.of();
        }
        int distance = shown.step().number() - previous.step().number();
        if (distance == -1) {
            List<Keyframe> frames = new ArrayList<>(slide.keyframes(shown.step(), previous.step()));
            Collections.reverse(frames);
            return frames;
        }
        return distance == 1 ? slide.keyframes(previous.step(), shown.step()) : List.of();
    }

    private boolean isSplit(RunStep shown) {
        Set<Panel> panels = shown.view().panels();
        return space.get().small()
                && !Collections.disjoint(panels, MAIN_PANELS)
                && !Collections.disjoint(panels, DEVICE_PANELS);
    }

    private PagePainter painter(Set<Panel> panels) {
        PictureSpace room = space.get();
        if (latest == null || !latest.space().equals(room) || !latest.panels().equals(panels)) {
            SlideOptions slideOptions = SlideOptions.DEFAULT
                    .withTheme(room.theme())
                    .withPanels(panels)
                    .withAids(aids);
            latest = new PreparedPainter(room, panels, new PagePainter(room.width(), room.height(), slideOptions));
        }
        return latest.painter();
    }
}
