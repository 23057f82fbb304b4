/** Draws the test for a perfect elimination order, and the proofs of the verdicts. */
package lexstep.figure.proof;
