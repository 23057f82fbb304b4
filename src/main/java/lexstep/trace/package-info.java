/**
 * Describes a run of an algorithm as immutable steps, which are built from what the algorithm or the device returned. A
 * step holds everything that its picture needs, but no coordinates. Start at {@link lexstep.trace.Trace} and {@link
 * lexstep.trace.Step}.
 */
package lexstep.trace;
