/** Draws the view inside a kernel launch, with one lane for each thread. */
package lexstep.lab.figure.lanes;
