/** Marks a table of answers to a homework. Start at {@link lexstep.homework.marking.Marker}. Internal. */
package lexstep.homework.marking;
