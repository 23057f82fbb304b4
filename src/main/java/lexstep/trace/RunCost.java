package lexstep.trace;

/**
 * What a run has cost so far.
 *
 * @param work the number of elementary steps, summed over all threads
 * @param time the number of elementary steps that had to follow each other. That is the sum of the longest thread of
 *     each launch or, for a sequential search, the same as the work.
 */
public record RunCost(long work, long time) {}
