package lexstep.lab.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.cost.Coalescing;
import lexstep.lab.cost.SharedWork;
import lexstep.lab.judge.Trial;

/** Something that an answer must achieve besides being right. */
public sealed interface Goal {
    /** The goals as an exercise file names them, for messages. */
    String CHOICES = "parallel, coalesced, 1 launch, 2 launches or 3 launches";

    /** Returns the goal that an exercise file names with these words. */
    static Optional<Goal> named(String words) {
        return Stream.<Goal>of(
                        new Parallel(), new Coalesced(), new FewLaunches(1), new FewLaunches(2), new FewLaunches(3))
                .filter(goal -> goal.words().equalsIgnoreCase(words))
                .findFirst();
    }

    /** Returns its name in an exercise file. */
    String words();

    /** Says how a program, which is right, misses this goal, if it does. */
    Optional<String> missedBy(KernelProgram program);

    /** The work is shared among the threads as it is in the paper. */
    record Parallel() implements Goal {
        @Override
        public String words() {
            return "parallel";
        }

        @Override
        public Optional<String> missedBy(KernelProgram program) {
            return SharedWork.complaint(program);
        }
    }

    /** The work is shared, and in the PEO test neighbouring threads touch neighbouring cells. */
    record Coalesced() implements Goal {
        @Override
        public String words() {
            return "coalesced";
        }

        @Override
        public Optional<String> missedBy(KernelProgram program) {
            return SharedWork.complaint(program).or(() -> Coalescing.complaint(program));
        }
    }

    /** The work is shared, and an iteration has at most so many kernels that are not empty. */
    record FewLaunches(int most) implements Goal {
        private static final List<String> NUMBERS = List.of("no", "one", "two", "three", "four");

        @Override
        public String words() {
            return most + (most == 1 ? " launch" : " launches");
        }

        @Override
        public Optional<String> missedBy(KernelProgram program) {
            if (program.launchesOfAnIteration() <= most) {
                return SharedWork.complaint(program);
            }
            int empty = Trial.KERNELS - most;
            return Optional.of("It still takes " + NUMBERS.get(program.launchesOfAnIteration())
                    + " launches an iteration: " + NUMBERS.get(empty) + (empty == 1 ? " kernel" : " kernels")
                    + " must be empty.");
        }
    }
}
