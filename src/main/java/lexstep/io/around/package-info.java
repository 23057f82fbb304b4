/**
 * Tells a graph from the text around it, such as a greeting, an exercise or a script. {@link
 * lexstep.io.around.Passages} sorts the text, and {@link lexstep.io.around.Sentences} and {@link
 * lexstep.io.around.Script} judge whether what is left out could change the graph.
 */
package lexstep.io.around;
