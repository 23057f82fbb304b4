package lexstep.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.Triangulation;
import lexstep.figure.AvailableSpace;
import lexstep.figure.PointerSubject;
import lexstep.figure.PointerTarget;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.order.OrderAssessment;
import lexstep.figure.order.OrderSlide;
import lexstep.figure.order.PropertyAnswer;
import lexstep.figure.order.TypedOrder;
import lexstep.figure.parts.Keyframe;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.practice.Control.Tone;
import lexstep.practice.Screen.Place;
import lexstep.trace.Notation;

/** The tab "My order", which is the desktop's "Is my order right?" with its elimination game. */
final class OrderActivity implements Activity {
    /** The line under the graph has a fixed height, so a smaller picture would leave the graph too little room. */
    private static final int MIN_SIDE = 440;

    private final Workspace workspace;
    private final Supplier<PictureSpace> space;
    private TypedOrder typed;
    private Ints lastRead = Ints.EMPTY;
    private Optional<Property> preferred = Optional.empty();
    private boolean playing;

    /** The number of fill edges that LEX M adds to the graph, once it has been needed. */
    private OptionalInt lexM = OptionalInt.empty();

    OrderActivity(Workspace workspace, Supplier<PictureSpace> space) {
        this.workspace = workspace;
        this.space = space;
        typed = new TypedOrder(workspace.graph(), "");
    }

    @Override
    public String id() {
        return "order";
    }

    @Override
    public String title() {
        return "My order";
    }

    @Override
    public void show(Screen screen) {
        followTheWorkspace();
        Graph graph = workspace.graph();
        Notation notation = workspace.options().notation();
        OrderAssessment assessment = OrderAssessment.of(graph, typed.text(), lastRead, notation);
        lastRead = assessment.order();

        PictureSpace room = space.get().atLeast(MIN_SIDE, MIN_SIDE);
        OrderSlide slide =
                new OrderSlide(graph, notation, new AvailableSpace(room.width(), room.height(), room.theme(), 1));
        Keyframe frame = assessment
                .elimination()
                .filter(any -> playing)
                .map(game -> slide.frame(game, lexM, Graph.NONE))
                .orElseGet(() ->
                        slide.frame(assessment.order(), assessment.mistakeToDraw(preferred, notation), Graph.NONE));
        screen.showPicture(room.width(), room.height(), frame.shapes());
        screen.onPointer("tap", place -> {
            if (PointerTarget.subjectAt(frame.allPointerTargets(), place, Board.FINGER_RADIUS)
                            .orElse(null)
                    instanceof PointerSubject.Vertex vertex) {
                typed = typed.toggling(vertex.number());
            }
        });
        addControls(screen);
        addCards(screen, assessment, notation);
    }

    @Override
    public void writeTo(Address address) {
        address.put("order", typed.text());
    }

    @Override
    public void readFrom(Address address) {
        followTheWorkspace();
        write(address.text("order").orElse(""));
    }

    private void followTheWorkspace() {
        Graph graph = workspace.graph();
        if (!GraphEdits.areAlike(graph, typed.graph())) {
            write("");
            lastRead = Ints.EMPTY;
            lexM = OptionalInt.empty();
        }
        if (lexM.isEmpty()) {
            lexM = OptionalInt.of(Triangulation.of(graph).fill().size());
        }
    }

    private void write(String text) {
        typed = new TypedOrder(workspace.graph(), text);
    }

    private void addControls(Screen screen) {
        boolean begun = !typed.text().isEmpty();
        screen.add(
                Place.FIELDS,
                Control.of(
                        Control.Kind.LIVE_FIELD,
                        "typed-order",
                        "Type an order, or tap the vertices",
                        typed.text(),
                        this::write));
        screen.add(
                Place.TOOLS,
                workspace.notationMenu(),
                Control.toggle("game", "Elimination game", playing, () -> playing = !playing));
        screen.add(
                Place.CHOICES,
                Control.button("take-back", "Take back", () -> typed = typed.withoutLast())
                        .withKey("Backspace")
                        .enabledIf(begun),
                Control.button("clear", "Clear", () -> write("")).enabledIf(begun),
                Control.button("reverse", "Reverse", () -> typed = typed.reversed())
                        .enabledIf(begun),
                Control.button(
                        "use-run",
                        "The run's",
                        () -> typed = TypedOrder.ofRun(
                                workspace.trace(), workspace.options().notation())));
    }

    private void addCards(Screen screen, OrderAssessment assessment, Notation notation) {
        boolean unreadable = assessment.state() == OrderAssessment.State.UNREADABLE;
        screen.add(
                Place.CARDS,
                Control.note("remark", (unreadable ? "✗ " : "") + assessment.remark())
                        .withTone(unreadable ? Tone.WRONG : Tone.PLAIN));
        if (playing) {
            screen.add(
                    Place.CARDS, card("elimination", PropertyAnswer.aboutGame(assessment, notation, lexM), () -> {}));
            return;
        }
        List<Control> cards = new ArrayList<>();
        for (Property property : Property.values()) {
            cards.add(card(
                    Control.nameOf(property),
                    PropertyAnswer.about(property, assessment, notation),
                    () -> preferred = Optional.of(property)));
        }
        cards.add(
                notation.either(cards.size(), 0),
                card("elimination", PropertyAnswer.aboutElimination(assessment, notation, lexM), () -> playing = true));
        cards.forEach(card -> screen.add(Place.CARDS, card));
    }

    private static Control card(String id, PropertyAnswer answer, Runnable draw) {
        Tone tone = answer.outcome() == PropertyAnswer.Outcome.NO ? Tone.WRONG : Tone.PLAIN;
        return Control.card("card-" + id, answer.heading(), answer.reason(), draw)
                .withTone(answer.isGood() ? Tone.RIGHT : tone);
    }
}
