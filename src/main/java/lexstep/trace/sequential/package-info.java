/**
 * Describes the sequential searches step by step. Each has a subclass of {@code SequentialState} with a {@code
 * DEFINITION}, and {@code McsState} is the shortest to read.
 */
package lexstep.trace.sequential;
