package lexstep.homework;

import lexstep.graph.Graph;

/**
 * One student's part of a homework.
 *
 * @param fileName the name of the student's files, without an extension
 * @param graph the student's graph, whose vertices are named a, b, c and so on
 */
public record Assignment(Student student, String fileName, Graph graph) {}
