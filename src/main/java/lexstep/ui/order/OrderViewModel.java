package lexstep.ui.order;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.Triangulation;
import lexstep.figure.order.OrderAssessment;
import lexstep.figure.order.OrderSlide.Mistake;
import lexstep.figure.order.TypedOrder;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;
import lexstep.trace.run.GivenOrder;
import lexstep.ui.model.Job;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;

/**
 * The order as it is typed, the result of checking it, and what is drawn on the graph: one of its mistakes, or the
 * elimination game.
 */
final class OrderViewModel {
    private final SharedViewModels models;
    private final Graph graph;
    private final JobSlot checkJob;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<OrderAssessment> assessment = new SimpleObjectProperty<>();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final ObjectProperty<OptionalInt> lexM = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<Optional<Property>> preferred = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Mistake>> drawn = Bindings.createObjectBinding(
            () -> assessment.get().mistakeToDraw(preferred.get(), notation()), assessment, preferred);

    /** Starts with an empty order of the open graph. */
    OrderViewModel(SharedViewModels models) {
        this.models = models;
        graph = models.document().lesson().graph();
        checkJob = new JobSlot(models.jobs());
        assessment.set(OrderAssessment.empty(graph));
        if (canPlay()) {
            new JobSlot(models.jobs())
                    .run(
                            "Running LEX M",
                            Job.UNKNOWN,
                            () -> OptionalInt.of(Triangulation.of(graph).fill().size()),
                            lexM::set);
        }
        text.subscribe(this::checkOrder);
    }

    /** Checks the text again. This is also needed when the notation may have changed. */
    void checkOrder() {
        String typed = text.get();
        Ints lastRead = assessment.get().order();
        Notation notation = notation();
        checkJob.run(
                "Checking the order",
                Job.UNKNOWN,
                () -> OrderAssessment.of(graph, typed, lastRead, notation),
                assessment::set);
    }

    Graph graph() {
        return graph;
    }

    Notation notation() {
        return models.document().lesson().options().notation();
    }

    boolean canPlay() {
        return graph.vertexCount() <= OrderAssessment.MAX_VERTICES_TO_PLAY;
    }

    /** Returns whether the elimination game is drawn. */
    ObservableValue<Boolean> playing() {
        return playing;
    }

    void play(boolean wanted) {
        playing.set(wanted && canPlay());
    }

    /** Returns the number of LEX M's fill edges, once it is known. */
    ObservableValue<OptionalInt> lexM() {
        return lexM;
    }

    StringProperty text() {
        return text;
    }

    ObservableValue<OrderAssessment> assessment() {
        return assessment;
    }

    /**
     * Returns the mistake to draw: the one for the property whose card was chosen last, or else the first that counts.
     */
    ObservableValue<Optional<Mistake>> drawn() {
        return drawn;
    }

    void draw(Property property) {
        if (assessment.get().mistake(property).isPresent()) {
            preferred.set(Optional.of(property));
        }
        playing.set(false);
    }

    /** Draws the next (1) or the previous (−1) mistake. */
    void drawAnother(int direction) {
        List<Mistake> all = assessment.get().mistakes();
        drawn.getValue()
                .ifPresent(now -> draw(all.get(Math.floorMod(all.indexOf(now) + direction, all.size()))
                        .property()));
    }

    void toggle(int v) {
        text.set(typed().toggling(v).text());
    }

    void takeBack() {
        text.set(typed().withoutLast().text());
    }

    void reverse() {
        text.set(typed().reversed().text());
    }

    /** Fills in the order that the run on the main screen ends with. */
    void useTheRun() {
        Notation notation = notation();
        models.stepLoader()
                .ask(
                        "Running the search",
                        trace -> TypedOrder.ofRun(trace, notation).text(),
                        text::set);
    }

    /** Starts a run that follows the typed order, or says why there is none. */
    void runOrder() {
        typed().read()
                .filter(order -> !order.isEmpty())
                .ifPresent(order -> new OrderRunner(models).run(new GivenOrder(graph, order)));
    }

    private TypedOrder typed() {
        return new TypedOrder(graph, text.get());
    }
}
