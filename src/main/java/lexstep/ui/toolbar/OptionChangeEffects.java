package lexstep.ui.toolbar;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.RunOutline;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.run.RunOptions;

/**
 * Describes what a change of the search does to a lesson's start vertex, chosen winners of ties, and notes. A chosen
 * winner whose tie does not occur in the new run stays in the lesson, and wins again if that tie comes back.
 */
record OptionChangeEffects(Lesson before, RunOptions after) {
    /**
     * Returns the sentences to show to the user, or an empty string. It runs the new trace as far as the last chosen
     * winner.
     */
    String describe(Trace trace) {
        return Stream.of(kernels(), start(trace.words()), forgotten(trace.words()), unusedWinners(trace), notes())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private Optional<String> kernels() {
        return before.options().kernels().isPresent() && after.kernels().isEmpty()
                ? Optional.of("This run does not use the edited kernels.")
                : Optional.empty();
    }

    private Optional<String> start(VertexPhrases words) {
        OptionalInt start = after.ties().start();
        return start.isPresent() && !start.equals(before.options().ties().start())
                ? Optional.of("The search now starts from " + words.name(start.getAsInt()) + ".")
                : Optional.empty();
    }

    private Optional<String> forgotten(VertexPhrases words) {
        List<Integer> gone =
                iterations(iteration -> !after.ties().winners().visits().containsKey(iteration));
        return gone.isEmpty() ? Optional.empty() : Optional.of(choices(gone, words) + " is forgotten.");
    }

    private Optional<String> unusedWinners(Trace trace) {
        Map<Integer, Integer> winners = after.ties().winners().visits();
        List<Integer> unusedWinners =
                iterations(iteration -> Objects.equals(winners.get(iteration), chosen().get(iteration)));
        if (unusedWinners.isEmpty()) {
            return Optional.empty();
        }
        RunOutline outline = trace.outline();
        Ints order = trace.step(Math.min(outline.lastStep(), outline.endOfIteration(Collections.max(unusedWinners))))
                .order();
        List<Integer> unused = unusedWinners.stream()
                .filter(iteration ->
                        iteration > order.size() || !Objects.equals(order.get(iteration - 1), winners.get(iteration)))
                .toList();
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of(choices(unused, trace.words()) + " does not apply: this run has no such tie.");
    }

    private Optional<String> notes() {
        return before.hasNotes() ? Optional.of("Your notes keep their step numbers.") : Optional.empty();
    }

    private String choices(List<Integer> iterations, VertexPhrases wording) {
        // After a race, the lesson also holds winners that nobody chose.
        String what = before.options().ties().rule() == Ties.Rule.RACE ? "The win of " : "Your choice of ";
        return wording.fit(words -> what
                + words.list(
                        iterations.size(),
                        index -> words.name(Objects.requireNonNull(chosen().get(iterations.get(index))))
                                + " in iteration " + iterations.get(index)));
    }

    private List<Integer> iterations(Predicate<Integer> condition) {
        return chosen().keySet().stream().filter(condition).toList();
    }

    private Map<Integer, Integer> chosen() {
        return before.options().ties().winners().visits();
    }
}
