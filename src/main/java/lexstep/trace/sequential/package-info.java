/**
 * Runs the sequential searches of {@code lexstep.algorithm} one phase at a time, and describes their steps. Each search
 * has one class whose name ends in State.
 */
package lexstep.trace.sequential;
