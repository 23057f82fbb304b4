/** The questions of a homework sheet. Each holds its wording, its model answer and its marking together. Internal. */
package lexstep.homework.question;
