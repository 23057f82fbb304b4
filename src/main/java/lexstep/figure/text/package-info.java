/** Draws the text pages of a lecture: a title, paragraphs, lists and code, with room for a graph beside them. */
package lexstep.figure.text;
