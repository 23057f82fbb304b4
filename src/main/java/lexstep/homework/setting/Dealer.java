package lexstep.homework.setting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lexstep.algorithm.Chordality;
import lexstep.algorithm.Verdict;
import lexstep.graph.Graph;
import lexstep.homework.Assignment;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.Homework;
import lexstep.homework.Student;
import lexstep.homework.StudentFileNames;
import lexstep.support.SeededRandom;

/**
 * Deals a graph to each new student, and leaves those of earlier students alone. A graph is drawn from the seed and the
 * student's id, so that as far as possible it does not depend on who else is in the class.
 */
final class Dealer {
    /** Neither the chordal graphs nor the others may make up more of the class than this. */
    private static final double MAX_SHARE = 0.6;

    private final Homework earlier;
    private final long seed;

    Dealer(Homework earlier) {
        this.earlier = earlier;
        seed = earlier.options().seed();
    }

    static long countChordal(Homework homework) {
        return homework.assignments().stream()
                .filter(assignment -> Chordality.test(assignment.graph()) instanceof Verdict.Chordal)
                .count();
    }

    /** Returns the homework with these students added. */
    Homework add(List<Student> newcomers) throws BadHomeworkException {
        int vertices = earlier.options().vertices();
        List<Assignment> all = new ArrayList<>(earlier.assignments());
        GraphSupply supply =
                new GraphSupply(vertices, all.stream().map(Assignment::graph).toList());
        StudentFileNames fileNames = new StudentFileNames(all);
        Set<Student> chordal = whoGetsAChordalGraph(newcomers);
        int classSize = all.size() + newcomers.size();
        for (Student student : newcomers) {
            Optional<Graph> graph = supply.next(chordal.contains(student), new SeededRandom(hash(student)));
            if (graph.isEmpty()) {
                throw new BadHomeworkException(vertices + " vertices are too few for a class of " + classSize
                        + ": different graphs of equal difficulty ran out after " + all.size()
                        + " students. Choose more vertices"
                        + (earlier.assignments().isEmpty() ? "." : ", and a new folder for the new students."));
            }
            all.add(new Assignment(student, fileNames.nameFor(student.id()), graph.get()));
        }
        return new Homework(earlier.options(), all);
    }

    /** Tosses a coin for each student, and overrules as few coins as keep the class near half and half. */
    private Set<Student> whoGetsAChordalGraph(List<Student> newcomers) {
        int classSize = earlier.assignments().size() + newcomers.size();
        long most = Math.max((classSize + 1) / 2, (long) (MAX_SHARE * classSize));
        long chordalBefore = countChordal(earlier);
        Set<Student> chordal =
                new HashSet<>(newcomers.stream().filter(this::tossCoin).toList());
        for (Student student :
                newcomers.stream().sorted(Comparator.comparingLong(this::hash)).toList()) {
            long count = chordalBefore + chordal.size();
            if (count > most) {
                chordal.remove(student);
            } else if (classSize - count > most) {
                chordal.add(student);
            }
        }
        return chordal;
    }

    /**
     * Two ids that differ only in the lowest bit of their last character, such as s10 and s11, share a coin and take its
     * opposite sides. A class with consecutive numbers is then split evenly without any coin being overruled.
     */
    private boolean tossCoin(Student student) {
        String id = student.id();
        char last = id.charAt(id.length() - 1);
        long coin = Hashes.of(seed, id.substring(0, id.length() - 1) + "/" + last / 2);
        return ((coin + last) & 1) == 0;
    }

    private long hash(Student student) {
        return Hashes.of(seed, student.id());
    }
}
