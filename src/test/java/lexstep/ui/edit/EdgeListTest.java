package lexstep.ui.edit;

import static lexstep.testing.TestGraphs.letters;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lexstep.figure.Shape;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import lexstep.graph.Point;
import lexstep.lesson.Samples;
import lexstep.testing.Slow;
import lexstep.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class EdgeListTest extends EditorTestBase {
    @Test
    void typingFromNothingKeepsEarlierVerticesInPlaceAndIsUndoneByTheLine() {
        edit(GraphEdits.empty());
        List<String> lines = List.of("Ann Bob", "Bob Cy", "Cy Di", "Di Ann", "Eve", "Flo Ann", "Flo Bob");
        for (String line : lines) {
            Map<String, Point> before = GraphEdits.positionsByName(graph());
            type(line + "\n");
            assertThat(GraphEdits.positionsByName(graph())).containsAllEntriesOf(before);
            assertDiscsAreApartAndInView();
        }
        assertThat(names()).containsExactly("Ann", "Bob", "Cy", "Di", "Eve", "Flo");
        assertThat(edges()).containsExactly("Ann-Bob", "Ann-Di", "Ann-Flo", "Bob-Cy", "Bob-Flo", "Cy-Di");
        assertThat(list.text().getValue().lines()).containsExactlyElementsOf(lines);

        models.document().undo();
        models.document().undo();
        assertThat(list.text().getValue()).isEqualTo("Ann Bob\nAnn Di\nBob Cy\nCy Di\nEve\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3\n3 4\n1 4\n",
                "0 1\n1 2\n2 3\n3 0\n",
                "a-b, b-c, c-d, d-a",
                "A B\nB C\nC D\nD A",
                "a: b d\nc: b d"
            })
    void aSquareCanBeTypedKeyByKeyInAnyUsualWay(String text) {
        edit(GraphEdits.empty());
        type(text);
        assertThat(names()).hasSize(4);
        assertThat(edges()).hasSize(4);
        assertThat(TestGraphs.chordalByJGraphT(graph())).isFalse();
        assertDiscsAreApartAndInView();
    }

    @Test
    void aBadLineIsNamedAndLosesNeitherGraphNorText() {
        edit(letters("ab bc"));
        Graph before = graph();
        String bad = "a b\n\"b c\nc d\n";
        replaceText(bad);
        assertThat(list.remark().getValue())
                .isEqualTo(new EdgeListViewModel.Remark("Line 2: a quotation mark is never closed.", true, 2));
        assertThat(graph()).isSameAs(before);

        drag(at("a"), at("a").plus(0, 90), true);
        assertThat(list.text().getValue()).isEqualTo(bad);
        editor.join(0, 2);
        assertThat(list.text().getValue()).isEqualTo("a b\na c\nb c\n");
        assertThat(setAside).containsExactly(bad);
    }

    @Test
    void linesThatAreCutAndPastedComeBackToTheirPlaces() {
        edit(TestGraphs.firstSample());
        Map<String, Point> before = GraphEdits.positionsByName(graph());
        String text = list.text().getValue();
        replaceText(text.replace("e h\nf h\n", ""));
        type("x e\nx f\n");
        replaceText("");
        assertThat(names()).isEmpty();
        replaceText("x e\nx f\n" + text);
        assertThat(GraphEdits.positionsByName(graph())).containsAllEntriesOf(before);
        assertDiscsAreApartAndInView();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Jean Valjean",
                "Łódź",
                "say \"hi\"",
                "#1",
                "a-b",
                "x,y",
                "{",
                "007",
                "Source",
                "graph",
                "%",
                "a:b",
                "🙂"
            })
    void awkwardNamesAndIsolatedVerticesSurviveTyping(String name) {
        edit(letters("ab bc d"));
        editor.rename(0, name);
        editor.rename(3, name + "!");
        Map<String, Point> before = GraphEdits.positionsByName(graph());
        type("c e\n");
        assertThat(names()).containsExactlyInAnyOrder(name, "b", "c", name + "!", "e");
        assertThat(graph().edgeCount()).isEqualTo(3);
        assertThat(GraphEdits.positionsByName(graph())).containsAllEntriesOf(before);
    }

    @Test
    void aNewNameDoesNotRenumberTheListedVertices() {
        edit(letters("ab bc"));
        editor.rename(0, "Zoe \"Z\" Ng");
        type("c a\na b\n");
        assertThat(names()).containsExactly("Zoe \"Z\" Ng", "b", "c", "a");
    }

    @Test
    void whatIsTypedJustBeforeLeavingIsReadOrSetAside() {
        edit(letters("ab"));
        list.type("a b\nb c");
        list.close();
        settle();
        assertThat(edges()).containsExactly("a-b", "b-c");
        assertThat(setAside).isEmpty();

        list = new EdgeListViewModel(models, editor, setAside::add);
        list.type("a \"b");
        list.close();
        settle();
        assertThat(setAside).containsExactly("a \"b");
    }

    @Test
    void aMoveWhileTheTextIsBeingReadLosesNeither() {
        edit(letters("ab bc"));
        list.type("a b\nb c\nc d\n");
        editor.move(0, new Point(-7, 7));
        settle();
        assertThat(edges()).containsExactly("a-b", "b-c", "c-d");
        assertThat(GraphEdits.positions(graph()).get(0)).isEqualTo(new Point(-7, 7));
    }

    @Test
    void aGraphTooLargeToDrawIsEditedAsText() {
        edit(Generators.generate(Kind.CYCLE, 700, 1));
        settle();
        assertThat(((Shape.Text) shape("empty/0")).text()).isEqualTo("This graph is too large to draw.");
        assertThat(((Shape.Text) shape("verdict")).text()).isEqualTo("✗ Not chordal");
        click(new Point(200, 200));
        replaceText(list.text().getValue().replaceFirst(".*", "0 new"));
        assertThat(names()).hasSize(701);
        assertThat(((Shape.Text) shape("verdict")).text()).isEqualTo("✓ Chordal");
    }

    @Test
    void aGraphTooLargeToListIsLeftAlone() {
        edit(Generators.generate(Kind.CLIQUE, 150, 1));
        replaceText("a b");
        assertThat(names()).hasSize(150);
        assertThat(list.remark().getValue().sentence()).startsWith("This graph is too large to list");
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 520, 670})
    void everyTypedVertexIsWhollyInsideACanvasOfAnyHeight(int height) {
        edit(Samples.all().get(0).lesson().graph());
        canvas.resize(WIDTH, height);
        for (String line : List.of("h z", "g y", "z w", "w q", "lone", "d p", "b r")) {
            replaceText(list.text().getValue() + line + "\n");
            assertDiscsAreApartAndInView();
        }
    }
}
