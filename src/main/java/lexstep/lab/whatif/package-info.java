/** Runs of parallel LexBFS with a fault built in on purpose, up to the step at which they break. */
package lexstep.lab.whatif;
