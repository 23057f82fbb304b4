/** The follow-up that finds a largest independent set of a chordal graph. */
package lexstep.trace.followup.independentset;
