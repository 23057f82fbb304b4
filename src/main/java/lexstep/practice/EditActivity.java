package lexstep.practice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lexstep.figure.editor.EditorSlide;
import lexstep.figure.editor.EditorViewport;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.editor.LiveVerdict;
import lexstep.figure.editor.SelectablePart;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.practice.Control.Tone;
import lexstep.practice.Screen.Place;
import lexstep.practice.Workspace.Drawing;
import lexstep.trace.Narration;

/** The tab "Edit": drawing a graph by tapping, typing its edges, or taking a sample or a random graph. */
final class EditActivity implements Activity {
    /** Below this size in pixels, the verdict's banner would leave the drawing too little room. */
    private static final int MIN_WIDTH = 440;

    private static final int MIN_HEIGHT = 340;

    private final Workspace workspace;
    private final Supplier<PictureSpace> space;
    private final RandomGraphs randomGraphs;
    private final Runnable run;
    private final List<Drawing> undoable = new ArrayList<>();
    private Optional<SelectablePart> selected = Optional.empty();
    private int dragged = Graph.NONE;

    /** The text that could not be read. It stays in the field, with the reason under the picture. */
    private Optional<UnreadText> unread = Optional.empty();

    /** The view stays still while the student draws, and is fitted again to a new graph or a new space. */
    private Optional<FittedView> fitted = Optional.empty();

    private record UnreadText(String text, String reason) {}

    private record FittedView(Graph graph, PictureSpace space, EditorViewport viewport) {}

    /** Takes the action that goes to the tab "Run". */
    EditActivity(Workspace workspace, Supplier<PictureSpace> space, int seed, Runnable run) {
        this.workspace = workspace;
        this.space = space;
        this.randomGraphs = new RandomGraphs(seed);
        this.run = run;
    }

    @Override
    public String id() {
        return "edit";
    }

    @Override
    public String title() {
        return "Edit";
    }

    @Override
    public void show(Screen screen) {
        Graph graph = workspace.graph();
        PictureSpace room = space.get().atLeast(MIN_WIDTH, MIN_HEIGHT);
        if (fitted.filter(view -> view.graph().equals(graph)).isEmpty()) {
            selected = Optional.empty();
            fitted = Optional.empty();
        }
        EditorViewport viewport = fitted.filter(view -> view.space().equals(room))
                .map(FittedView::viewport)
                .orElseGet(() -> EditorViewport.fitting(graph, room.width(), room.height(), 1));
        fitted = Optional.of(new FittedView(graph, room, viewport));

        EditorSlide slide = new EditorSlide(graph, viewport, room.theme());
        LiveVerdict verdict = workspace.isPredicting() ? LiveVerdict.WITHHELD : LiveVerdict.of(graph);
        EditorSlide.Activity doing = new EditorSlide.Activity(selected, Optional.empty(), Optional.empty());
        screen.showPicture(
                room.width(),
                room.height(),
                slide.frame(verdict.verdict(), verdict.words(), doing).shapes());
        screen.showNarration(advice(), "", unread.isPresent() ? Tone.WRONG : Tone.PLAIN);
        if (GraphPainter.isDrawable(graph)) {
            screen.onPointer("tap", place -> tap(place, partAt(place, slide, viewport), viewport));
            screen.onPointer("grab", place -> grab(partAt(place, slide, viewport)));
            screen.onPointer(
                    "drag",
                    place -> drag(viewport.toGraph(
                            viewport.pixels().inset(viewport.radius()).nearestTo(place))));
        }
        addControls(screen);
    }

    @Override
    public void writeTo(Address address) {
        // The graph is all that there is, and the workspace writes it.
    }

    @Override
    public void readFrom(Address address) {
        unread = Optional.empty();
    }

    /** Lets Undo bring the present graph back. Call it before the graph is replaced. */
    void rememberForUndo() {
        undoable.add(workspace.drawing());
        unread = Optional.empty();
    }

    private void addControls(Screen screen) {
        Graph graph = workspace.graph();
        randomGraphs.offer(screen, made -> replace(Drawing.laidOut(made)));
        screen.add(
                Place.TOOLS,
                Control.menu(
                        "samples",
                        "Samples",
                        workspace.material().samples(),
                        Material.Example::title,
                        Optional.empty(),
                        sample -> {
                            rememberForUndo();
                            workspace.adopt(sample.lesson());
                        }));
        String text = unread.map(UnreadText::text).orElseGet(() -> EdgeText.write(graph, ", "));
        screen.add(Place.FIELDS, Control.of(Control.Kind.FIELD, "edges", "Edges, such as a-b, b-c", text, this::type));
        screen.add(
                Place.CHOICES,
                Control.button("undo", "Undo", this::undo)
                        .withKey("z")
                        .enabledIf(!undoable.isEmpty() || unread.isPresent()),
                Control.button("delete", "Delete", () -> edit(GraphEdits.without(graph, selected.orElseThrow())))
                        .withKey("Delete")
                        .enabledIf(selected.isPresent()),
                Control.button("clear", "Clear", () -> replace(Drawing.laidOut(GraphEdits.empty())))
                        .enabledIf(graph.vertexCount() > 0));
        screen.add(Place.ACTIONS, Control.button("start", "Run it", run).withTone(Tone.PRIMARY));
        screen.on("escape", nothing -> selected = Optional.empty());
    }

    private Narration advice() {
        if (unread.isPresent()) {
            return new Narration("The graph has not changed", unread.get().reason());
        }
        Graph graph = workspace.graph();
        if (selected.orElse(null) instanceof SelectablePart.Vertex vertex) {
            return new Narration(
                    "Vertex " + graph.name(vertex.number()),
                    "Tap another vertex to join the two or to part them, or a free place to add a neighbour.");
        }
        if (selected.orElse(null) instanceof SelectablePart.Edge edge) {
            return new Narration("Edge " + graph.name(edge.u()) + " – " + graph.name(edge.v()), "Delete removes it.");
        }
        // Textbooks write an edge as "ab", which is read here as the name of one vertex.
        boolean hasTwoLetterName = IntStream.range(0, graph.vertexCount())
                .mapToObj(graph::name)
                .anyMatch(name -> name.length() == 2 && Character.isLetter(name.charAt(1)));
        if (graph.edgeCount() == 0 && hasTwoLetterName) {
            return new Narration(
                    "This graph has no edge",
                    "A name without a dash is one vertex. For an edge, type a-b rather than ab.");
        }
        return new Narration(
                "Draw a graph",
                "Tap a free place to add a vertex, and two vertices to join them. Drag a vertex to move it.");
    }

    private void type(String text) {
        try {
            Graph typed = EdgeText.read(text);
            unread = Optional.empty();
            if (!GraphEdits.areAlike(typed, workspace.graph())) {
                replace(Drawing.laidOut(typed));
            }
        } catch (Refusal refusal) {
            unread = Optional.of(new UnreadText(text, String.valueOf(refusal.getMessage())));
            // The student may have left the field by going to another tab, so the reason becomes a notice too.
            throw refusal;
        }
    }

    /** A finger that comes close to a vertex means that vertex, and not an edge of it or a new one on top of it. */
    private Optional<SelectablePart> partAt(Point place, EditorSlide slide, EditorViewport viewport) {
        List<Point> centres = GraphEdits.positions(workspace.graph()).stream()
                .map(viewport::toPixels)
                .toList();
        return IntStream.range(0, centres.size())
                .boxed()
                .min(Comparator.comparingDouble(v -> centres.get(v).distanceTo(place)))
                .filter(v -> centres.get(v).distanceTo(place) < viewport.radius() + Board.FINGER_RADIUS / 2)
                .<SelectablePart>map(SelectablePart.Vertex::new)
                .or(() -> slide.partAt(place));
    }

    private void tap(Point place, Optional<SelectablePart> part, EditorViewport viewport) {
        Graph graph = workspace.graph();
        int from = selected.orElse(null) instanceof SelectablePart.Vertex vertex ? vertex.number() : Graph.NONE;
        if (part.isEmpty() && viewport.pixels().contains(place)) {
            Workspace.requireRoomFor(graph.vertexCount() + 1);
            Graph larger = GraphEdits.withVertex(graph, viewport.toGraph(place));
            edit(from == Graph.NONE ? larger : GraphEdits.withEdge(larger, from, graph.vertexCount()));
        } else if (part.equals(selected)) {
            selected = Optional.empty();
        } else if (from != Graph.NONE && part.orElse(null) instanceof SelectablePart.Vertex to) {
            edit(
                    graph.adjacent(from, to.number())
                            ? GraphEdits.without(graph, SelectablePart.Edge.between(from, to.number()))
                            : GraphEdits.withEdge(graph, from, to.number()));
        } else {
            selected = part;
        }
    }

    private void grab(Optional<SelectablePart> part) {
        dragged = part.orElse(null) instanceof SelectablePart.Vertex vertex ? vertex.number() : Graph.NONE;
        if (dragged != Graph.NONE) {
            rememberForUndo();
        }
    }

    private void drag(Point to) {
        if (dragged != Graph.NONE && dragged < workspace.graph().vertexCount()) {
            showInSameView(GraphEdits.moved(workspace.graph(), dragged, to));
        }
    }

    private void edit(Graph changed) {
        rememberForUndo();
        showInSameView(changed);
    }

    private void showInSameView(Graph changed) {
        workspace.setDrawing(workspace.drawing().edited(changed));
        fitted = fitted.map(view -> new FittedView(changed, view.space(), view.viewport()));
        selected = Optional.empty();
    }

    private void replace(Drawing other) {
        rememberForUndo();
        workspace.setDrawing(other);
    }

    private void undo() {
        if (unread.isPresent()) {
            unread = Optional.empty();
        } else {
            workspace.setDrawing(undoable.remove(undoable.size() - 1));
        }
    }
}
