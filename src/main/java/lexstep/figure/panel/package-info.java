/** Draws the three panels that are mostly text: the code, the memory table and the narration. */
package lexstep.figure.panel;
