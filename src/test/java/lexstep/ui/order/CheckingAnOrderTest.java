package lexstep.ui.order;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class CheckingAnOrderTest extends WindowTestBase {
    @Test
    void anOrderIsClickedTypedMarkedAndKept() {
        choose("exploreMenu", "Is my order right?");
        clickOn(shape("tag/0"));
        settle();
        typeText(", b, c, d, e, x");
        assertThat(screen()).contains("The graph has no vertex \"x\".").doesNotContain(": yes", ": no");
        key(KeyCode.Z, KeyCode.SHORTCUT);
        assertThat(screen()).contains("The order leaves out f, g, h.", "MCS order: no mistake so far");
        typeText(", f, g, h");
        assertThat(texts())
                .contains(
                        "✗ BFS order: no",
                        "✗ LexBFS order: no",
                        "✓ MCS order: yes",
                        "✓ PEO: yes",
                        "Why it is no BFS order");
        assertThat(shapes("absent/0/4")).as("the missing edge from a to e").hasSize(1);
        key(KeyCode.DOWN);
        assertThat(screen()).contains("Why it is no LexBFS order", "So g has the larger label and must come before e.");

        key(KeyCode.ESCAPE);
        choose("exploreMenu", "Is my order right?");
        assertThat(texts()).contains("a, b, c, d, e, f, g, h", "✓ PEO: yes");
        click("The run's order");
        assertThat(texts()).contains("✓ LexBFS order: yes");
    }

    @Test
    void clickingAVertexAwayJoinsItsNeighbours() {
        choose("exploreMenu", "Play the elimination game");
        clickOn(shape("tag/0"));
        settle();
        assertThat(screen())
                .contains(
                        "a is gone, and leaves 4 neighbours",
                        "2 fill edges so far ◂ drawn",
                        "adds 2 fill edges so far. The search LEX M finds one that adds none.");
        assertThat(shapes("added/1/6")).as("the new edge from b to g").hasSize(1);

        click("The run's order");
        click("Reverse");
        assertThat(screen()).contains("✓ Textbook PEO: yes", "no edge was added");
    }
}
