package lexstep.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.search.DeviceProvider;
import lexstep.figure.editor.GraphEdits;
import lexstep.figure.slide.ViewMode;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.layout.Layouts;
import lexstep.lecture.LectureRuns;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.trace.Trace;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import lexstep.trace.run.TraceFactory;

/** What the tabs share: the student's graph, and the choices for the run on it. */
final class Workspace {
    /** The CPU device's arrays for the largest graph take a small part of this. */
    private static final long DEVICE_BYTES = 64 << 20;

    /** In the address, positions are whole numbers from 0 to this. */
    private static final int GRID = 1000;

    private final Material material;
    private final List<Lesson> known;
    private final LectureRuns runs = new LectureRuns(
            lesson -> TraceFactory.open(lesson.graph(), lesson.options(), DeviceProvider.cpuOnly(DEVICE_BYTES)));
    private Drawing drawing;
    private RunOptions options;
    private ViewMode view;
    private boolean predicting;
    private Optional<Lesson> lesson = Optional.empty();

    /**
     * A graph with positions, and where it came from.
     *
     * @param origin the lesson of the page that has this graph, and whose ties and captions therefore apply
     * @param placedByHand whether the student chose the positions, so that the address must hold them
     */
    record Drawing(Graph graph, Optional<Lesson> origin, boolean placedByHand) {
        static Drawing of(Lesson lesson) {
            return new Drawing(lesson.graph(), Optional.of(lesson), false);
        }

        static Drawing laidOut(Graph graph) {
            return new Drawing(Layouts.placed(graph), Optional.empty(), false);
        }

        /** Returns the drawing after the student has changed it. Only moving vertices keeps the origin. */
        Drawing edited(Graph changed) {
            return new Drawing(changed, origin.filter(any -> GraphEdits.areAlike(graph, changed)), true);
        }
    }

    Workspace(Material material) {
        this.material = material;
        known = material.lessons();
        drawing = Drawing.of(material.lesson());
        options = material.lesson().options();
        view = material.view();
    }

    static void requireRoomFor(int vertices) {
        if (vertices > Material.MAX_VERTICES) {
            throw new Refusal("This page takes up to " + Material.MAX_VERTICES + " vertices, and that would be "
                    + vertices + ". The desktop program takes larger graphs.");
        }
    }

    Material material() {
        return material;
    }

    LectureRuns runs() {
        return runs;
    }

    Drawing drawing() {
        return drawing;
    }

    Graph graph() {
        return drawing.graph();
    }

    RunOptions options() {
        return options;
    }

    ViewMode view() {
        return view;
    }

    boolean isPredicting() {
        return predicting;
    }

    void setDrawing(Drawing other) {
        drawing = other;
        setOptions(options.withTies(
                other.origin().map(origin -> origin.options().ties()).orElse(Ties.LOWEST)));
    }

    /** Takes the graph of one of the page's lessons, and its run too. The notation stays the student's choice. */
    void adopt(Lesson other) {
        drawing = Drawing.of(other);
        setOptions(other.options().withNotation(options.notation()));
    }

    void setOptions(RunOptions other) {
        options = other;
        lesson = Optional.empty();
    }

    void setView(ViewMode other) {
        view = other;
    }

    void setPredicting(boolean on) {
        predicting = on;
    }

    Trace trace() {
        return runs.trace(new Lesson(graph(), options, Map.of()));
    }

    /** Returns the graph and the run, with those of the teacher's captions that are still about the same steps. */
    Lesson lesson() {
        if (lesson.isEmpty()) {
            Map<Integer, String> captions = new HashMap<>();
            drawing.origin()
                    .filter(origin -> origin.options().algorithm() == options.algorithm())
                    .ifPresent(origin -> {
                        captions.putAll(origin.notes());
                        if (!origin.options().followUps().equals(options.followUps())) {
                            captions.keySet()
                                    .removeIf(step -> step > trace().outline().verdictStep());
                        }
                    });
            lesson = Optional.of(new Lesson(graph(), options, captions));
        }
        return lesson.orElseThrow();
    }

    Control notationMenu() {
        return Control.menu(
                "notation",
                "Notation",
                List.of(Notation.values()),
                notation -> notation.either("Paper", "Textbook"),
                Optional.of(options.notation()),
                notation -> setOptions(options.withNotation(notation)));
    }

    /** Writes the graph and the choices. A choice is left out only if every page would assume the same. */
    void writeTo(Address address) {
        address.put("graph", EdgeText.write(graph(), ","));
        String vertices = EdgeText.vertexOrder(graph());
        if (!vertices.isEmpty()) {
            address.put("vertices", vertices);
        }
        if (drawing.placedByHand() && graph().vertexCount() > 0) {
            address.put("at", writePositions(GraphEdits.positions(graph())));
        }
        drawing.origin()
                .map(known::indexOf)
                .filter(index -> index > 0)
                .ifPresent(index -> address.put("lesson", index));
        RunOptions own = material.lesson().options();
        RunOptions usual = RunOptions.DEFAULT;
        putUnlessAssumed(
                address,
                "search",
                options.algorithm().id(),
                own.algorithm().id(),
                usual.algorithm().id());
        putUnlessAssumed(
                address,
                "notation",
                options.notation().id(),
                own.notation().id(),
                usual.notation().id());
        putUnlessAssumed(address, "then", followUpKeys(options), followUpKeys(own), followUpKeys(usual));
        putUnlessAssumed(address, "view", view.id(), material.view().id(), ViewMode.DEVICE.id());
        if (predicting) {
            address.put("predict", "on");
        }
    }

    /** Takes the graph and the choices from an address. If it is refused, nothing has changed. */
    void readFrom(Address address) {
        RunOptions own = material.lesson().options();
        RunOptions chosen = own.withAlgorithm(address.choice("search", List.of(Algorithm.values()), Algorithm::id)
                        .orElse(own.algorithm()))
                .withNotation(address.choice("notation", List.of(Notation.values()), Notation::id)
                        .orElse(own.notation()))
                .withFollowUps(
                        address.text("then").map(Workspace::readFollowUps).orElse(own.followUps()));
        ViewMode chosenView =
                address.choice("view", List.of(ViewMode.values()), ViewMode::id).orElse(material.view());
        boolean predict =
                address.choice("predict", List.of("on", "off"), word -> word).equals(Optional.of("on"));
        Drawing read = readDrawing(address);
        options = chosen;
        view = chosenView;
        predicting = predict;
        setDrawing(read);
    }

    private Drawing readDrawing(Address address) {
        // The number may come from another page. Its lesson counts only if it has the graph that the address spells
        // out.
        int index = address.number("lesson", 0, Short.MAX_VALUE);
        Lesson named = known.get(index < known.size() ? index : 0);
        Graph graph = address.text("graph")
                .map(edges -> EdgeText.read(edges, address.text("vertices").orElse("")))
                .orElse(named.graph());
        Optional<Lesson> origin = Optional.of(named).filter(any -> GraphEdits.areAlike(graph, named.graph()));
        return address.text("at")
                .map(text -> new Drawing(graph.withPositions(readPositions(text, graph.vertexCount())), origin, true))
                .orElseGet(() -> origin.map(Drawing::of).orElseGet(() -> Drawing.laidOut(graph)));
    }

    private static void putUnlessAssumed(Address address, String name, String value, String here, String elsewhere) {
        if (!value.equals(here) || !value.equals(elsewhere)) {
            address.put(name, value);
        }
    }

    private static String followUpKeys(RunOptions options) {
        return options.followUps().stream().map(FollowUp::key).collect(Collectors.joining(","));
    }

    private static Set<FollowUp> readFollowUps(String keys) {
        return Stream.of(keys.split(",", -1))
                .filter(key -> !key.isEmpty())
                .map(key -> Address.find("then", key, List.of(FollowUp.values()), FollowUp::key))
                .collect(Collectors.toSet());
    }

    /** Writes x and y of each vertex, after scaling the drawing to fit the grid. */
    private static String writePositions(List<Point> points) {
        double left = Collections.min(points.stream().map(Point::x).toList());
        double top = Collections.min(points.stream().map(Point::y).toList());
        double side = Collections.max(points.stream()
                .map(point -> Math.max(point.x() - left, point.y() - top))
                .toList());
        double scale = side == 0 ? 0 : GRID / side;
        return points.stream()
                .map(point -> Math.round(scale * (point.x() - left)) + "," + Math.round(scale * (point.y() - top)))
                .collect(Collectors.joining(","));
    }

    private static List<Point> readPositions(String text, int count) {
        String[] numbers = text.split(",", -1);
        if (numbers.length != 2 * count || !Stream.of(numbers).allMatch(number -> number.matches("[0-9]{1,6}"))) {
            throw new Refusal(
                    "The address does not have two whole numbers for the position of each vertex. It may have been cut short.");
        }
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < numbers.length; index += 2) {
            points.add(new Point(Integer.parseInt(numbers[index]), Integer.parseInt(numbers[index + 1])));
        }
        return points;
    }
}
