/**
 * Simulates a kernel launch one memory access at a time, with a lane for each of a few threads, and compares the result
 * with what the device did.
 */
package lexstep.lab.lanes;
