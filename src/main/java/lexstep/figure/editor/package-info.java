/** Draws a graph while it is being edited, and finds the vertex or edge under the mouse. */
package lexstep.figure.editor;
