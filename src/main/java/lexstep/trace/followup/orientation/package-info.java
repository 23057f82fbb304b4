/** The follow-up that orients the graph and its complement transitively, and so recognises permutation graphs. */
package lexstep.trace.followup.orientation;
