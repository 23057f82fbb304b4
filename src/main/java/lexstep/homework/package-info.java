/** A class's homework as it is stored: the students, the graph of each, and what is asked. Internal. */
package lexstep.homework;
