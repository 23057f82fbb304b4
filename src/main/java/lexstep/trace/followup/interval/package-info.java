/** The follow-up that tests whether the graph is an interval graph. */
package lexstep.trace.followup.interval;
