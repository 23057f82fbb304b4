/** Runs compiled kernels one memory access at a time. The caller decides whose turn it is: see {@code KernelLaunch}. */
package lexstep.lab.interpreter;
