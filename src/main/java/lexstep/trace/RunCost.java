package lexstep.trace;

/**
 * What a run has cost so far.
 *
 * @param work elementary steps, summed over all threads
 * @param time steps that had to follow each other: the longest thread of each launch, or on one processor the work
 */
public record RunCost(long work, long time) {}
