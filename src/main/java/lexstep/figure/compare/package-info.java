/** Draws two runs side by side for comparison. */
package lexstep.figure.compare;
