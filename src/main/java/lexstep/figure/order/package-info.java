/** Draws an order that the user has entered, the place where it goes wrong, and the elimination game. */
package lexstep.figure.order;
