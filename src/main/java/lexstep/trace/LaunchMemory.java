package lexstep.trace;

import lexstep.device.LexBfsMemory;
import lexstep.device.McsMemory;
import lexstep.device.PeoMemory;

/** The device's memory at one launch of a kernel. The lab starts from it to simulate the threads of that launch. */
public sealed interface LaunchMemory {
    /** Calls the case for this kind of launch. */
    <R> R match(Cases<R> cases);

    /** Something that is done for every kind of launch, so that leaving one out does not compile. */
    interface Cases<R> {
        R lexBfs(LexBfsMemory before);

        R mcs(McsMemory before, McsMemory after);

        R peoTest(PeoMemory after);
    }

    /** A launch of parallel LexBFS. */
    record OfLexBfs(LexBfsMemory before) implements LaunchMemory {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.lexBfs(before);
        }
    }

    /** A launch of parallel MCS. */
    record OfMcs(McsMemory before, McsMemory after) implements LaunchMemory {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.mcs(before, after);
        }
    }

    /** A launch of one of the two kernels of the PEO test. */
    record OfPeoTest(PeoMemory after) implements LaunchMemory {
        @Override
        public <R> R match(Cases<R> cases) {
            return cases.peoTest(after);
        }
    }
}
