package lexstep.ui.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.lesson.Lesson;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.GivenOrder;
import lexstep.trace.run.RunOptions;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;

/** Does what the button "Run this order" asks for: it makes the main screen's search follow a typed order. */
record OrderRunner(SharedViewModels models) {
    /**
     * A way to run what was typed.
     *
     * @param backwards whether it is read from its end, as a textbook's σ is
     */
    private record Reading(Algorithm algorithm, GivenOrder order, boolean backwards) {
        Optional<String> objection() {
            return order.objection(algorithm);
        }
    }

    /** The first reading that can be run, if any, and why the one that was tried first cannot. */
    private record Outcome(Optional<Reading> possible, String objection) {}

    /** Runs the order. If the open search cannot follow it, a notice says why, and offers a search that can. */
    void run(GivenOrder typed) {
        Lesson lesson = models.document().lesson();
        models.jobs().run("Checking the order", () -> tryReadings(typed, lesson.options()), outcome -> {
            if (!models.document().lesson().equals(lesson)) {
                return;
            }
            Optional<Reading> own = outcome.possible()
                    .filter(reading -> reading.algorithm() == lesson.options().algorithm());
            own.ifPresentOrElse(
                    this::start,
                    () -> models.notices()
                            .showLasting(
                                    Topic.ACTION,
                                    outcome.objection(),
                                    outcome.possible().stream()
                                            .map(other -> new ButtonAction(
                                                    "Run it with "
                                                            + other.algorithm().title(),
                                                    () -> start(other)))
                                            .toArray(ButtonAction[]::new)));
        });
    }

    private static Outcome tryReadings(GivenOrder typed, RunOptions options) {
        // Only a complete order is read from its end too. The notation decides which direction is tried first.
        List<Boolean> directions = typed.isComplete()
                ? options.notation().either(List.of(false, true), List.of(true, false))
                : List.of(false);
        List<Reading> readings = Stream.of(options.algorithm(), Algorithm.PARALLEL_LEXBFS, Algorithm.MCS, Algorithm.BFS)
                .distinct()
                .flatMap(algorithm -> directions.stream()
                        .map(backwards -> new Reading(algorithm, backwards ? typed.reversed() : typed, backwards)))
                .toList();
        Reading first = readings.get(0);
        return new Outcome(
                readings.stream()
                        .filter(reading -> reading.objection().isEmpty())
                        .findFirst(),
                (first.backwards() ? "Visiting σ from its end: " : "")
                        + first.objection().orElse(""));
    }

    private void start(Reading reading) {
        Lesson lesson = models.document().lesson();
        RunOptions old = lesson.options();
        // The races of edited kernels cannot be settled in advance, so the original kernels run.
        RunOptions options = old.withAlgorithm(reading.algorithm())
                .withWhatIf(old.whatIf().filter(any -> reading.algorithm() == old.algorithm()))
                .withTies(reading.order().settle(old.ties()));
        models.document().rerun(lesson.withOptions(options), 0);
        String message = "The search now follows your order"
                + (reading.backwards() ? ", from its end, as σ" : "")
                + (reading.order().isComplete() ? "." : " as far as it goes.")
                + (old.kernels().isPresent() ? " This run does not use the edited kernels." : "");
        models.stepLoader()
                .whenRunning(shown -> models.notices()
                        .showLasting(Topic.STEP, message, new ButtonAction("Undo", models.document()::undo)));
    }
}
