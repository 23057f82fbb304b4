package lexstep.homework;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;

/**
 * What a teacher chooses for a homework. It is the same for every student.
 *
 * @param vertices the number of vertices of each graph
 * @param seed decides, together with a student's id, which graph the student gets
 * @param followUps the topics of the further questions
 */
public record HomeworkOptions(int vertices, long seed, Notation notation, Set<FollowUp> followUps) {
    /** A smaller graph has no room for a hole that is not obvious. */
    public static final int MIN_VERTICES = 6;

    /** Each vertex is named by one letter. */
    public static final int MAX_VERTICES = 26;

    public static final HomeworkOptions DEFAULT = new HomeworkOptions(10, 0, Notation.PAPER, Set.of());

    /** Copies the follow-ups, in the order in which they are asked. */
    public HomeworkOptions {
        followUps = Collections.unmodifiableSet(new TreeSet<>(followUps));
    }

    /** Returns the options as they are given on the command line. */
    public String asFlags() {
        return "--vertices " + vertices + " --seed " + seed + " --notation " + notation.id()
                + followUps.stream().map(followUp -> " " + followUp.flag()).collect(Collectors.joining());
    }
}
