/**
 * What both the steps and the lab's view of single threads need to know about the kernels: their pseudocode, and the
 * names of their sets.
 */
package lexstep.trace.kernel;
