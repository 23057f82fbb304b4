package lexstep.ui.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.figure.order.OrderSlide.Mistake;
import lexstep.graph.GraphBuilder;
import lexstep.graph.Ints;
import lexstep.testing.TestGraphs;
import lexstep.trace.Notation;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.RunOptions;
import lexstep.ui.ViewModelTestBase;
import lexstep.ui.model.Notices;
import org.junit.jupiter.api.Test;

class OrderViewModelTest extends ViewModelTestBase {
    private static final RunOptions BFS = RunOptions.DEFAULT.withAlgorithm(Algorithm.BFS);

    @Test
    void clicksAddAndRemoveNamesThatNeedQuotesAndLoseNothingTyped() {
        GraphBuilder cities = new GraphBuilder();
        cities.edge("Oslo", "Paris, Texas");
        open(cities.build(), BFS);
        OrderViewModel model = new OrderViewModel(models);
        model.toggle(1);
        model.toggle(0);
        settle();
        assertThat(model.assessment().getValue().order()).isEqualTo(Ints.of(1, 0));
        model.toggle(1);
        assertThat(model.text().get()).isEqualTo("Oslo");

        model.text().set("Olso");
        model.toggle(1);
        assertThat(model.text().get()).isEqualTo("Olso, \"Paris, Texas\"");
        model.text().set("Oslo, Rome");
        model.takeBack();
        assertThat(model.text().get()).isEqualTo("Oslo");
    }

    @Test
    void anOrderIsRunIfTheSearchCanFollowItAndOtherwiseAnotherSearchIsOffered() {
        open(TestGraphs.letters("ab bc cd"), BFS);
        OrderViewModel model = new OrderViewModel(models);
        model.text().set("c, b, a");
        model.runOrder();
        settle();
        Notices.Notice refusal = models.notices().shown().get(0);
        assertThat(refusal.text()).startsWith("BFS cannot visit a in iteration 3.");

        refusal.choices().get(0).action().run();
        settle();
        assertThat(shown().lesson().options().algorithm()).isEqualTo(Algorithm.MCS);
        assertThat(shown().trace().step(shown().trace().outline().prepareStep()).order())
                .isEqualTo(Ints.of(2, 1, 0, 3));
        models.notices().end(Notices.Topic.STEP);
    }

    @Test
    void theMistakesOfTheRunsOrderAreDrawnInTurn() {
        open(TestGraphs.letters("ab ac ad bd cd"), BFS);
        OrderViewModel model = new OrderViewModel(models);
        model.useTheRun();
        settle();
        assertThat(model.text().get()).isEqualTo("a, b, c, d");
        model.draw(Property.BFS);
        List<Property> drawn = new ArrayList<>();
        for (int press = 0; press < 4; press++) {
            drawn.add(model.drawn().getValue().map(Mistake::property).orElseThrow());
            model.drawAnother(-1);
        }
        assertThat(drawn).containsExactly(Property.LEXBFS, Property.PEO, Property.MCS, Property.LEXBFS);
    }

    @Test
    void inTheTextbooksNotationTheRunsOrderIsSigmaAndHasNoMistakeToDraw() {
        open(
                TestGraphs.letters("ab bc bd"),
                BFS.withAlgorithm(Algorithm.PARTITION).withNotation(Notation.TEXTBOOK));
        OrderViewModel model = new OrderViewModel(models);
        model.useTheRun();
        settle();
        assertThat(model.text().get()).isEqualTo("d, c, b, a");
        assertThat(model.drawn().getValue()).isEmpty();
    }
}
