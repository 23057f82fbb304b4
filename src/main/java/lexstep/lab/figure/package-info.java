/** Draws the kernel lab's two pictures: the graph on which a student's kernels fail, and what those kernels cost. */
package lexstep.lab.figure;
