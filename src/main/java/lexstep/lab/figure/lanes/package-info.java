/** The inside of a kernel, one lane a thread. */
package lexstep.lab.figure.lanes;
