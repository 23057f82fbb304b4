/**
 * The questions that the Predict mode asks about the search and the PEO test, the judging of answers, and the score.
 */
package lexstep.trace.quiz;
