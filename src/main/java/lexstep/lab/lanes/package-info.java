/** A simulated launch, told one memory access at a time and compared with what the device did. */
package lexstep.lab.lanes;
