package lexstep.algorithm;

import static lexstep.graph.Graph.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import lexstep.algorithm.IntervalVerdict.Intervals;
import lexstep.graph.Ints;

/**
 * Lines up a chordal graph's maximal cliques so that those of every vertex are consecutive, if that can be done, in O(N
 * + M) (Habib, McConnell, Paul and Viennot, 2000).
 *
 * <p>This is partition refinement on a row of cliques that is divided into classes. A vertex whose cliques lie in
 * several classes is a pivot, and its cliques are moved next to each other. When there is no pivot, the clique of a
 * class that LexBFS discovered last can safely be moved to the end of that class.
 */
final class CliqueChain {
    private final CliqueForest tree;
    private final int[] row;
    private final int[] place; // row[place[clique]] = clique
    private final CliqueClass[] classOf;
    private final int[] firstChild; // A clique's children that have not been cut off, linked by nextSibling.
    private final int[] nextSibling;
    private final boolean[] cutFromParent;
    private final int[] pulledIn; // For each clique, the last round in which it was moved.
    private final boolean[] wasPivot;
    private final Deque<Integer> pivots = new ArrayDeque<>();
    private int round;

    private CliqueChain(PeoTest test) {
        tree = new CliqueForest(test);
        row = IntStream.range(0, tree.count()).toArray();
        place = row.clone();
        classOf = new CliqueClass[row.length];
        pulledIn = new int[row.length];
        wasPivot = new boolean[test.order().size()];
        firstChild = new int[row.length];
        Arrays.fill(firstChild, NONE);
        nextSibling = new int[row.length];
        cutFromParent = new boolean[row.length];
        CliqueClass all = new CliqueClass(0, row.length);
        for (int clique = 0; clique < row.length; clique++) {
            classOf[clique] = all;
            if (tree.parent(clique) != NONE) {
                addToParentsChildren(clique);
            }
        }
    }

    /**
     * Given a LexBFS order that has passed the test, returns the range of cliques that each vertex is in, or nothing if
     * the graph is not an interval graph.
     */
    static Optional<Intervals> intervals(PeoTest test) {
        CliqueChain chain = new CliqueChain(test);
        chain.refine();
        return chain.readIntervals();
    }

    private void refine() {
        for (int latest = row.length - 1; latest >= 0; latest--) {
            if (classOf[latest].end - classOf[latest].start > 1) {
                splitOff(Ints.of(latest), classOf[latest], true);
                findPivots(Ints.of(latest));
            }
            while (!pivots.isEmpty()) {
                Ints cliques = tree.cliquesOf(pivots.pop());
                CliqueClass first = classOf[row[leftmost(cliques)]];
                CliqueClass last = classOf[row[rightmost(cliques)]];
                splitOff(cliques, first, true);
                splitOff(cliques, last, false);
                findPivots(cliques);
            }
        }
    }

    /** Makes those of the cliques that are in the class a class of their own, at its right or its left end. */
    private void splitOff(Ints cliques, CliqueClass old, boolean toTheRight) {
        int boundary = toTheRight ? old.end : old.start;
        CliqueClass part = new CliqueClass(boundary, boundary);
        for (int k = 0; k < cliques.size(); k++) {
            int clique = cliques.get(k);
            if (classOf[clique] == old) {
                classOf[clique] = part;
                if (toTheRight) {
                    part.start = --old.end;
                    swap(clique, row[part.start]);
                } else {
                    swap(clique, row[part.end]);
                    part.end = ++old.start;
                }
            }
        }
    }

    /**
     * Cuts the tree edges between these cliques and all others. The vertices that the two ends of such an edge share
     * now have cliques in two classes, so they become pivots.
     */
    private void findPivots(Ints cliques) {
        round++;
        for (int k = 0; k < cliques.size(); k++) {
            pulledIn[cliques.get(k)] = round;
        }
        for (int k = 0; k < cliques.size(); k++) {
            int clique = cliques.get(k);
            if (tree.parent(clique) != NONE && pulledIn[tree.parent(clique)] != round) {
                cut(clique);
            }
            int child = firstChild[clique];
            firstChild[clique] = NONE;
            while (child != NONE) {
                int sibling = nextSibling[child];
                if (pulledIn[child] == round) {
                    addToParentsChildren(child);
                } else {
                    cut(child);
                }
                child = sibling;
            }
        }
    }

    private void addToParentsChildren(int child) {
        nextSibling[child] = firstChild[tree.parent(child)];
        firstChild[tree.parent(child)] = child;
    }

    private void cut(int child) {
        if (cutFromParent[child]) {
            return;
        }
        cutFromParent[child] = true;
        for (int v : tree.separator(child).toArray()) {
            if (!wasPivot[v]) {
                wasPivot[v] = true;
                pivots.push(v);
            }
        }
    }

    private Optional<Intervals> readIntervals() {
        int[] left = new int[wasPivot.length];
        int[] right = new int[wasPivot.length];
        for (int v = 0; v < left.length; v++) {
            left[v] = leftmost(tree.cliquesOf(v));
            right[v] = rightmost(tree.cliquesOf(v));
            if (right[v] - left[v] >= tree.cliquesOf(v).size()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Intervals(Ints.wrap(left), Ints.wrap(right)));
    }

    private int leftmost(Ints cliques) {
        int leftmost = row.length;
        for (int k = 0; k < cliques.size(); k++) {
            leftmost = Math.min(leftmost, place[cliques.get(k)]);
        }
        return leftmost;
    }

    private int rightmost(Ints cliques) {
        int rightmost = 0;
        for (int k = 0; k < cliques.size(); k++) {
            rightmost = Math.max(rightmost, place[cliques.get(k)]);
        }
        return rightmost;
    }

    private void swap(int a, int b) {
        int placeOfA = place[a];
        place[a] = place[b];
        place[b] = placeOfA;
        row[place[a]] = a;
        row[place[b]] = b;
    }

    /** A class of cliques, which takes the places of the row from {@code start} up to but not including {@code end}. */
    private static final class CliqueClass {
        int start;
        int end;

        CliqueClass(int start, int end) {
            this.start = start;
            this.end = end;
        }
    }
}
