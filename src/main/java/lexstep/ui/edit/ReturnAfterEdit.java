package lexstep.ui.edit;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import lexstep.device.DeviceChoice;
import lexstep.figure.editor.GraphEdits;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.runs.Traces;
import lexstep.support.Cancellation;
import lexstep.trace.Diagram;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.run.GivenOrder;
import lexstep.ui.model.Notices.Topic;
import lexstep.ui.model.SharedViewModels;
import lexstep.ui.model.ShownStep;

/**
 * Remembers the step at which the editor was opened. Afterwards it shows the new run at that step, or at the first step
 * that the edit has changed if that comes earlier, and says which of the two it is.
 */
final class ReturnAfterEdit {
    private final SharedViewModels models;
    private final Lesson before;
    private final int stepBefore;
    private final BooleanSupplier stillOpen;

    /** Where to go, and the sentences that say why. */
    private record Landing(int step, String message) {}

    ReturnAfterEdit(SharedViewModels models, ShownStep shown) {
        this.models = models;
        before = shown.lessonAsRun();
        stepBefore = shown.step().number();
        stillOpen = models.document().stillOpen();
    }

    /** Goes back, once the run of the edited graph has started. */
    void go() {
        Lesson after = models.document().lesson();
        if (!stillOpen.getAsBoolean()) {
            return;
        }
        models.stepLoader().whenRunning(shown -> {
            if (GraphEdits.areAlike(before.graph(), after.graph())) {
                // Edits that were undone have still restarted the run.
                if (shown.step().number() != stepBefore) {
                    models.playback().jumpTo(stepBefore);
                }
                return;
            }
            models.stepLoader().ask("Comparing the runs", trace -> landing(trace, after), landing -> {
                models.playback().jumpTo(landing.step());
                String message =
                        (landing.message() + " " + lostChoices(shown.trace().words(), after)).strip();
                if (!message.isEmpty()) {
                    models.notices().showLasting(Topic.STEP, message);
                }
            });
        });
    }

    private Landing landing(Trace edited, Lesson after) {
        if (stepBefore == 0) {
            return new Landing(0, "");
        }
        VertexMatching matching = new VertexMatching(before.graph(), after.graph());
        int last = Math.min(stepBefore, edited.outline().lastStep());
        // The old run was closed at the first edit. Its recorded winners make it come out the same on any device.
        try (Trace old = Traces.open(before.graph(), before.options().withDevice(DeviceChoice.CPU))) {
            for (int number = 0; number <= last; number++) {
                Cancellation.check();
                if (differ(old.step(number), edited.step(number), matching)) {
                    return new Landing(
                            number,
                            number == stepBefore
                                    ? "You are back at step " + number + ", the first that the edit changes."
                                    : "Step " + number + " is the first that the edit changes. You were at step "
                                            + stepBefore + ".");
                }
            }
        }
        return new Landing(
                last,
                last == stepBefore
                        ? "You are back at step " + last + ". Up to here, the edit changes no visit and no split."
                        : "The run now ends at step " + last + ". You were at step " + stepBefore + ".");
    }

    /** Compares what two steps do. An added or deleted vertex makes no difference while it only waits to be reached. */
    private static boolean differ(Step old, Step edited, VertexMatching matching) {
        UnaryOperator<Ints> renumbered = vertices -> Ints.from(vertices.stream().map(matching::newNumber));
        return !old.phase().equals(edited.phase())
                || !renumbered.apply(old.order()).equals(edited.order())
                || matching.newNumber(old.subject()) != edited.subject()
                || !sorted(renumbered.apply(ringed(old))).equals(sorted(ringed(edited)))
                || !groups(old, matching::survivors).equals(groups(edited, matching::withoutAdded));
    }

    private static Ints ringed(Step step) {
        return step.diagram()
                .asSets()
                .map(Diagram.Sets::cues)
                .orElse(Diagram.Cues.NONE)
                .neighbours();
    }

    private static List<Ints> groups(Step step, UnaryOperator<Ints> inBothGraphs) {
        return step.diagram().groups().stream()
                .map(group -> sorted(inBothGraphs.apply(group.members())))
                .filter(members -> !members.isEmpty())
                .toList();
    }

    private static Ints sorted(Ints vertices) {
        return Ints.from(vertices.stream().sorted());
    }

    /** Returns a sentence on the chosen winners: that they all still win, or which of them no longer have their tie. */
    private static String lostChoices(VertexPhrases phrases, Lesson after) {
        Map<Integer, Integer> chosen = after.options().ties().winners().visits();
        if (chosen.isEmpty()) {
            return "";
        }
        Graph graph = after.graph();
        Ints order = GivenOrder.orderOnHost(
                graph, after.options().algorithm(), after.options().ties());
        List<Map.Entry<Integer, Integer>> lost = chosen.entrySet().stream()
                .filter(choice -> choice.getKey() > order.size() || order.get(choice.getKey() - 1) != choice.getValue())
                .toList();
        if (lost.isEmpty()) {
            return "The chosen ties are kept.";
        }
        Map.Entry<Integer, Integer> first = lost.get(0);
        return phrases.name(first.getValue()) + " can no longer win in iteration " + first.getKey()
                + (lost.size() == 1
                        ? "."
                        : ", and " + VertexPhrases.count(lost.size() - 1, "later choice does", "later choices do")
                                + " not apply.");
    }
}
