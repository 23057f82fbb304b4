/** Lets several threads share a run. The core has no locks, so they are put around it here. */
package lexstep.concurrent;
