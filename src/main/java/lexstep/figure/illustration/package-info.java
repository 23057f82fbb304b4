/** Pictures of what a sample's graph stands for: a matrix, a program or a timetable. They are drawn beside the graph. */
package lexstep.figure.illustration;
