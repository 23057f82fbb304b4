/**
 * The part of the core that runs the kernels. This package holds what a run on a device gives back, above all the
 * {@link lexstep.device.LexBfsMemory} that is copied after each launch. The loop that launches the kernels is {@code
 * search.LaunchLoop}.
 */
package lexstep.device;
