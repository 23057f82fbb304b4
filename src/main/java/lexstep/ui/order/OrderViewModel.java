package lexstep.ui.order;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.Orders;
import lexstep.algorithm.Triangulation;
import lexstep.figure.order.OrderSlide.Mistake;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;
import lexstep.ui.model.Job;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;

/** The order as it is typed, its marking, and what is drawn: one of its mistakes, or the elimination game. */
final class OrderViewModel {
    private final SharedViewModels models;
    private final Graph graph;
    private final JobSlot check;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<OrderAssessment> marking = new SimpleObjectProperty<>();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final ObjectProperty<OptionalInt> lexM = new SimpleObjectProperty<>(OptionalInt.empty());
    private final ObjectProperty<Optional<Property>> preferred = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Mistake>> drawn = Bindings.createObjectBinding(
            () -> preferred
                    .get()
                    .flatMap(marking.get()::mistake)
                    .or(() -> marking.get().mistakes().stream()
                            .filter(mistake -> marking.get().counts(mistake, notation()))
                            .findFirst()),
            marking,
            preferred);

    /** Starts with an empty order of the open graph. */
    OrderViewModel(SharedViewModels models) {
        this.models = models;
        graph = models.document().lesson().graph();
        check = new JobSlot(models.jobs());
        marking.set(OrderAssessment.empty(graph));
        if (canPlay()) {
            new JobSlot(models.jobs())
                    .run(
                            "Running LEX M",
                            Job.UNKNOWN,
                            () -> OptionalInt.of(Triangulation.of(graph).fill().size()),
                            lexM::set);
        }
        text.subscribe(this::mark);
    }

    /** Marks the text afresh, as is needed when the notation may have changed. */
    void mark() {
        String typed = text.get();
        Ints lastRead = marking.get().order();
        Notation notation = notation();
        check.run(
                "Checking the order",
                Job.UNKNOWN,
                () -> OrderAssessment.of(graph, typed, lastRead, notation),
                marking::set);
    }

    Graph graph() {
        return graph;
    }

    Notation notation() {
        return models.document().lesson().options().notation();
    }

    boolean canPlay() {
        return graph.vertexCount() <= OrderAssessment.MOST_VERTICES_TO_PLAY;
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

    ObservableValue<OrderAssessment> marking() {
        return marking;
    }

    /** Returns the mistake against the property that was asked for last or, failing that, the first that counts. */
    ObservableValue<Optional<Mistake>> drawn() {
        return drawn;
    }

    void draw(Property property) {
        if (marking.get().mistake(property).isPresent()) {
            preferred.set(Optional.of(property));
            playing.set(false);
        }
    }

    /** Draws the next (1) or the previous (−1) mistake. */
    void drawAnother(int direction) {
        List<Mistake> all = marking.get().mistakes();
        drawn.getValue()
                .ifPresent(now -> draw(all.get(Math.floorMod(all.indexOf(now) + direction, all.size()))
                        .property()));
    }

    /** Puts a vertex at the end of the order, or takes it out if it is there. */
    void toggle(int v) {
        read().ifPresentOrElse(
                        order -> write(Ints.from(
                                order.contains(v)
                                        ? order.stream().filter(u -> u != v)
                                        : IntStream.concat(order.stream(), IntStream.of(v)))),
                        () -> text.set(text.get() + ", " + Orders.format(graph, Ints.of(v))));
    }

    /** Takes the last vertex out; of a text that cannot be read, whatever follows its last comma. */
    void takeBack() {
        read().ifPresentOrElse(
                        order -> write(order.slice(0, Math.max(0, order.size() - 1))),
                        () -> text.set(
                                text.get().substring(0, Math.max(0, text.get().lastIndexOf(',')))));
    }

    void reverse() {
        read().ifPresent(order -> write(order.reversed()));
    }

    /** Fills in the order that the run on the main screen ends with, as its notation writes it. */
    void useTheRun() {
        models.stepLoader()
                .ask(
                        "Running the search",
                        trace -> trace.step(Math.min(
                                        trace.outline().lastStep(),
                                        trace.outline().prepareStep() - 1))
                                .order(),
                        order -> write(notation().written(order)));
    }

    private Optional<Ints> read() {
        try {
            return Optional.of(Orders.parseBeginning(graph, text.get()));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private void write(Ints order) {
        text.set(Orders.format(graph, order));
    }
}
