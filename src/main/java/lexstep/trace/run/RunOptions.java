package lexstep.trace.run;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.trace.Notation;
import lexstep.trace.WhatIf;

/**
 * All the choices that determine a run, apart from the graph.
 *
 * @param algorithm the search
 * @param device where a parallel search runs
 * @param ties where the search starts and how it breaks ties
 * @param followUps what follows the verdict
 * @param whatIf the fault to build into the kernels on purpose, if any
 * @param kernels the source of edited kernels to run in the interpreter, if any; never together with a what-if
 * @param notation the convention in which the steps are written down
 */
public record RunOptions(
        Algorithm algorithm,
        DeviceChoice device,
        Ties ties,
        Set<FollowUp> followUps,
        Optional<WhatIf> whatIf,
        Optional<String> kernels,
        Notation notation) {
    public static final RunOptions DEFAULT = new RunOptions(
            Algorithm.PARALLEL_LEXBFS,
            DeviceChoice.AUTO,
            Ties.LOWEST,
            Set.of(),
            Optional.empty(),
            Optional.empty(),
            Notation.PAPER);

    /** Copies the follow-ups, in the order in which they run. */
    public RunOptions {
        followUps = Collections.unmodifiableSet(new TreeSet<>(followUps));
    }

    public boolean has(FollowUp followUp) {
        return followUps.contains(followUp);
    }

    public RunOptions withAlgorithm(Algorithm other) {
        return new RunOptions(other, device, ties, followUps, whatIf, kernels, notation);
    }

    public RunOptions withDevice(DeviceChoice other) {
        return new RunOptions(algorithm, other, ties, followUps, whatIf, kernels, notation);
    }

    public RunOptions withTies(Ties other) {
        return new RunOptions(algorithm, device, other, followUps, whatIf, kernels, notation);
    }

    public RunOptions withFollowUps(Set<FollowUp> other) {
        return new RunOptions(algorithm, device, ties, other, whatIf, kernels, notation);
    }

    /** Returns these options with one follow-up put in or taken out. */
    public RunOptions with(FollowUp followUp, boolean wanted) {
        return withFollowUps(Stream.of(FollowUp.values())
                .filter(each -> each == followUp ? wanted : has(each))
                .collect(Collectors.toSet()));
    }

    /** Returns these options with the original kernels, into which the given fault is built if there is one. */
    public RunOptions withWhatIf(Optional<WhatIf> other) {
        return new RunOptions(algorithm, device, ties, followUps, other, Optional.empty(), notation);
    }

    /** Returns these options with edited kernels in the place of any what-if, or without edited kernels. */
    public RunOptions withKernels(Optional<String> source) {
        return new RunOptions(
                algorithm, device, ties, followUps, whatIf.filter(any -> source.isEmpty()), source, notation);
    }

    /** Tells whether the kernels are changed, so that the run is simulated and may break. */
    public boolean isSimulated() {
        return whatIf.isPresent() || kernels.isPresent();
    }

    public RunOptions withNotation(Notation other) {
        return new RunOptions(algorithm, device, ties, followUps, whatIf, kernels, other);
    }
}
