package lexstep.trace;

import java.util.List;

/**
 * The stages of a trace and their lengths, which are known before any step has been computed. Every run begins with
 * four stages: the start, the search, the PEO test and the verdict.
 *
 * @param stageInfos one for each stage
 * @param size the number of steps. It is less than the sum over the stages if the run breaks early.
 */
public record RunOutline(List<StageInfo> stageInfos, int size) {
    private static final int SEARCH = 1;
    private static final int PEO_TEST = 2;
    private static final int VERDICT = 3;

    public RunOutline(List<StageInfo> stageInfos) {
        this(stageInfos, stageInfos.stream().mapToInt(StageInfo::size).sum());
    }

    /** Returns the outline of the same run if it breaks at a step. */
    public RunOutline endingAt(int step) {
        return new RunOutline(stageInfos, Math.min(size, step + 1));
    }

    public int lastStep() {
        return size - 1;
    }

    /**
     * Returns the number of the first step of the stage with this index. The index after the last stage gives the
     * total.
     */
    public int startOf(int stageInfo) {
        return stageInfos.subList(0, stageInfo).stream()
                .mapToInt(StageInfo::size)
                .sum();
    }

    /** Returns the index of the stage that a step is in. */
    public int indexAt(int step) {
        int index = 0;
        for (int end = stageInfos.get(0).size();
                end <= step;
                end += stageInfos.get(index).size()) {
            index++;
        }
        return index;
    }

    public StageInfo stageInfoAt(int step) {
        return stageInfos.get(indexAt(step));
    }

    /** Tells whether playing or exporting by whole iterations stops at this step. */
    public boolean isLandmark(int step) {
        return step == lastStep() || stageInfoAt(step).landmarks().test(step - startOf(indexAt(step)));
    }

    /** Returns the phases of one iteration of the search. */
    public List<String> phases() {
        return stageInfos.get(SEARCH).phases();
    }

    /** Returns N, the number of the search's iterations. */
    public int vertices() {
        return stageInfos.get(SEARCH).size() / phases().size();
    }

    /** Returns the last step of an iteration of the search, counted from 1; for iteration 0, the start. */
    public int endOfIteration(int iteration) {
        return iteration * phases().size();
    }

    public int prepareStep() {
        return startOf(PEO_TEST);
    }

    public int verdictStep() {
        return startOf(VERDICT);
    }
}
