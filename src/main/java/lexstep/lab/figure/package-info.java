/** The kernel lab's two pictures: the graph that breaks a source, and what a source costs. */
package lexstep.lab.figure;
