package lexstep.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexstep.device.DeviceChoice;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.editor.SelectablePart;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;

/** The editor's view models on an open graph, without a window. */
abstract class EditorTestBase extends ViewModelTestBase {
    static final int WIDTH = 770;
    static final int HEIGHT = 670;

    final List<String> setAside = new ArrayList<>();
    EditorViewModel editor;
    CanvasViewModel canvas;
    EdgeListViewModel list;

    final void edit(Graph graph) {
        open(graph, RunOptions.DEFAULT.withDevice(DeviceChoice.CPU));
        editor = new EditorViewModel(models);
        canvas = new CanvasViewModel(editor, models.settings());
        list = new EdgeListViewModel(models, editor, setAside::add);
        canvas.resize(WIDTH, HEIGHT);
    }

    final Graph graph() {
        return models.document().lesson().graph();
    }

    final List<String> names() {
        return IntStream.range(0, graph().vertexCount()).mapToObj(graph()::name).toList();
    }

    /** Returns the edges as "a-b". */
    final List<String> edges() {
        return SelectablePart.Edge.allOf(graph())
                .map(edge -> graph().name(edge.u()) + "-" + graph().name(edge.v()))
                .toList();
    }

    final List<Shape> shapes() {
        return canvas.picture().getValue().orElseThrow().frame().shapes();
    }

    final Shape shape(String key) {
        return shapes().stream()
                .filter(shape -> shape.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the pixels of each vertex's disc, by name. */
    final Map<String, Rect> discs() {
        return IntStream.range(0, graph().vertexCount())
                .boxed()
                .collect(Collectors.toMap(graph()::name, v -> ((Shape.Box) shape("vertex/" + v)).area()));
    }

    final Point at(String name) {
        return discs().get(name).centre();
    }

    final void click(Point place) {
        canvas.press(place, false);
        canvas.release();
    }

    final void drag(Point from, Point to, boolean shift) {
        canvas.press(from, shift);
        canvas.drag(from.towards(to, 0.5));
        canvas.drag(to);
        canvas.release();
    }

    final void replaceText(String text) {
        list.type(text);
        settle();
    }

    /** Types at the end of the text, key by key. */
    final void type(String keys) {
        keys.chars().forEach(key -> replaceText(list.text().getValue() + (char) key));
    }

    final void assertDiscsAreApartAndInView() {
        Rect area = canvas.picture().getValue().orElseThrow().area();
        List<Rect> discs = List.copyOf(discs().values());
        for (int i = 0; i < discs.size(); i++) {
            Rect disc = discs.get(i);
            assertThat(area.contains(disc)).as("%s in %s", disc, area).isTrue();
            assertThat(discs.subList(0, i)).allMatch(other -> other.centre().distanceTo(disc.centre()) >= disc.width());
        }
    }
}
