package lexstep.trace;

/**
 * What the student is told after answering a {@link Question}.
 *
 * @param right whether the answer is one of the right answers
 * @param explanation why, in a sentence or two about this graph; it does not begin with "right" or "wrong"
 */
public record Feedback(boolean right, String explanation) {}
