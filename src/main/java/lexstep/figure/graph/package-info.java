/**
 * Draws the graph panel, with the graph as discs and lines or, if it is large, as an adjacency matrix. Start at {@link
 * lexstep.figure.graph.GraphPanel}.
 */
package lexstep.figure.graph;
