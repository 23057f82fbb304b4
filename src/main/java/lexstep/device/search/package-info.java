/**
 * The host's side of the parallel searches: which kernels it launches, and what it copies back. Start at {@code
 * LaunchLoop}.
 */
package lexstep.device.search;
