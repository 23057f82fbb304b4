/** Small helpers that need the operating system, and that are therefore kept out of the core. */
package lexstep.system;
