/**
 * The device that every computer has: the kernels of {@code kernels/} written in Java, with their threads run in turn.
 */
package lexstep.device.cpu;
