/** The follow-up that builds the clique tree, after adding fill edges if the graph is not chordal. */
package lexstep.trace.followup.cliquetree;
