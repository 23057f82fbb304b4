package lexstep.trace;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One part of a run, such as the search or the PEO test. Only one thread asks it for steps at a time. */
public interface Stage {
    /**
     * Returns the stage's title and length. It is called once, when the run opens, and may run earlier stages to find
     * out.
     */
    StageInfo stageInfo();

    /** Returns a step, which is the same on every call. Each stage counts from 0, and the trace renumbers the step. */
    Step step(int index);

    /** Returns its notable steps, by index, as far as they are known. Any thread may ask. */
    default List<Trace.Highlight> highlights() {
        return List.of();
    }

    /** Tells whether its steps are launches of kernels. */
    default boolean hasLanes() {
        return false;
    }

    /** Returns the memory at one of its steps, if these are launches. */
    default LaunchMemory launchMemory(int index) {
        throw new UnsupportedOperationException(stageInfo().title() + " has no threads");
    }

    /** Returns a stage of one step, which is worked out when it is first wanted. */
    static Stage single(String title, String mark, Supplier<Step> maker) {
        return single(title, mark, Quiz.NONE, maker);
    }

    /** Returns a stage of one step, for which the Predict mode asks a question or hides something. */
    static Stage single(String title, String mark, Quiz quiz, Supplier<Step> maker) {
        return new Stage() {
            private @Nullable Step step;

            @Override
            public StageInfo stageInfo() {
                return new StageInfo(title, mark, 1, List.of(), quiz);
            }

            @Override
            public Step step(int index) {
                if (step == null) {
                    step = maker.get();
                }
                return step;
            }
        };
    }
}
