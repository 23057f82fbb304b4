/**
 * Puts a run together from its stages. {@code Algorithm} and {@code FollowUp} list what a run can consist of, and
 * {@code TraceFactory} opens one.
 */
package lexstep.trace.run;
