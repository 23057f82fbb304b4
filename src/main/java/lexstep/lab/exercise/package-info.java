/** The lab's exercises: their file format, the six that are shipped, and the goals that an answer must reach. */
package lexstep.lab.exercise;
