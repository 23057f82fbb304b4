package lexstep.lesson;

import java.util.List;
import java.util.Optional;
import lexstep.trace.RunOutline;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;

/** The samples in the menu. Listing them reads no file. */
public final class Samples {
    private static final String SEARCH = "The search";
    private static final String CHORDAL = "Chordal or not?";
    private static final String OTHERS = "Other searches";
    private static final String INTERVAL = "Interval graphs";
    private static final String BEYOND = "Beyond the verdict";
    private static final String WHAT_IF = "Broken kernels";

    private static final List<Sample> ALL = List.of(
            plain(
                            "first",
                            SEARCH,
                            "A first graph",
                            "In iteration 2, b splits two sets at once: its neighbours move right.")
                    .hintUntilIteration(2),
            plain(
                            "race",
                            SEARCH,
                            "A race in kernel2",
                            "In iteration 1, five threads each link in a new set, and only one write survives.")
                    .hintUntilIteration(1),
            plain(
                            "empty-sets",
                            SEARCH,
                            "Empty sets",
                            "In iteration 3, c empties three sets, and one launch of kernel4 unlinks them all.")
                    .hintUntilIteration(3),
            plain("clique", SEARCH, "A clique", "Everyone moves in every iteration, so no set ever splits.")
                    .hintUntil(Samples::endOfSearch),
            plain(
                            "disconnected",
                            SEARCH,
                            "A disconnected graph",
                            "After d, only the empty label is left, and the search jumps to the next component.")
                    .hintUntilIteration(5),
            plain(
                            "forty",
                            SEARCH,
                            "Forty vertices",
                            "However long the list grows, an iteration takes the same four launches.")
                    .hintUntil(Samples::endOfSearch),
            plain(
                    "square",
                    CHORDAL,
                    "C4, a square",
                    "The last vertex, c, fails the test: its left neighbours b and d are not joined."),
            plain(
                    "hidden-hole",
                    CHORDAL,
                    "Take a vote",
                    "Only one vertex fails the test, and it gives away a hole of seven. Can you see it first?"),
            plain(
                    "tree",
                    CHORDAL,
                    "A tree",
                    "No vertex has a left neighbour but its parent, so all pass and two colours do."),
            plain(
                    "sun",
                    CHORDAL,
                    "The 3-sun",
                    "Its rim is a cycle of six, but the inner triangle leaves no cycle without a chord."),
            new Sample(
                    "bfs-fails",
                    OTHERS,
                    "Is BFS enough?",
                    "BFS visits b and c before d, so d fails the test, although the graph is chordal.",
                    "bfs-fails.dot",
                    RunOptions.DEFAULT.withAlgorithm(Algorithm.BFS)),
            new Sample(
                            "mcs",
                            OTHERS,
                            "MCS takes another way",
                            "MCS only counts visited neighbours: after d it takes e, where LexBFS takes g.",
                            "first.dot",
                            RunOptions.DEFAULT.withAlgorithm(Algorithm.MCS))
                    .hintUntil(Samples::endOfSearch),
            interval(
                    "interval",
                    "Intervals or not? First try",
                    "After the verdict, each vertex becomes an interval that meets just its neighbours."),
            interval(
                    "asteroidal",
                    "Intervals or not? Second try",
                    "Chordal, but no interval graph: none of d, e and f can lie between the other two."),
            beyond(
                    "registers",
                    "registers.dot",
                    FollowUp.CLIQUE_TREE,
                    "Registers for a program",
                    "Variables that are live together are joined. The tree has the program's three branches."),
            beyond(
                    "bayes",
                    "bayes.dot",
                    FollowUp.CLIQUE_TREE,
                    "A Bayesian network",
                    "One fill edge gives a junction tree, in which no table has more than three variables."),
            beyond(
                    "mesh",
                    "mesh.dot",
                    FollowUp.CLIQUE_TREE,
                    "A sparse matrix",
                    "Each fill edge is a zero that Gaussian elimination destroys. Can you do with fewer?"),
            beyond(
                    "talks",
                    "talks.dot",
                    FollowUp.INDEPENDENT_SET,
                    "Talks that clash",
                    "One listener can hear three of the talks, and three cliques show that four are too many."),
            beyond(
                    "divisors",
                    "divisors.dot",
                    FollowUp.ORIENT,
                    "Who divides whom",
                    "From the bare edges, each arrow finds its way to a divisor. Then come crossing lines."),
            beyond(
                    "forcing",
                    "asteroidal.dot",
                    FollowUp.ORIENT,
                    "Orienting a net",
                    "Each arc forces the next, round the triangle, until the first one points both ways."),
            whatIf(
                    WhatIf.NO_BARRIER_1_2,
                    "No barrier after kernel1",
                    "c and d save an arrow that b has already moved, and three new sets get linked in."),
            whatIf(
                    WhatIf.NO_BARRIER_2_3,
                    "No barrier after kernel2",
                    "b moves before the race is over, into a set that loses it, and drops out of the list."),
            whatIf(
                    WhatIf.NO_BARRIER_3_4,
                    "No barrier after kernel3",
                    "c reads a counter before b has raised it, and unlinks the set that b is in."),
            whatIf(
                    WhatIf.PRINTED_KERNEL4,
                    "The misprint in kernel4",
                    "In iteration 2, an empty set stays last in the list, so no vertex can be next."),
            whatIf(
                    WhatIf.PRINTED_TESTING,
                    "The misprint in testing",
                    "b and c fail on their own parents, and even a triangle is rejected."));

    private Samples() {}

    /** Returns the samples in the menu's order, section by section. The window opens on the first. */
    public static List<Sample> all() {
        return ALL;
    }

    private static int endOfSearch(RunOutline outline) {
        return outline.endOfIteration(outline.vertices());
    }

    private static Sample plain(String id, String section, String title, String watchFor) {
        return new Sample(id, section, title, watchFor, id + ".dot", RunOptions.DEFAULT);
    }

    private static Sample interval(String id, String title, String watchFor) {
        return new Sample(id, INTERVAL, title, watchFor, id + ".dot", RunOptions.DEFAULT.with(FollowUp.INTERVAL, true));
    }

    private static Sample beyond(String id, String file, FollowUp followUp, String title, String watchFor) {
        return new Sample(id, BEYOND, title, watchFor, file, RunOptions.DEFAULT.with(followUp, true));
    }

    private static Sample whatIf(WhatIf fault, String title, String watchFor) {
        return new Sample(
                fault.id(),
                WHAT_IF,
                title,
                watchFor,
                fault.id() + ".dot",
                RunOptions.DEFAULT.withWhatIf(Optional.of(fault)));
    }
}
