package lexstep.trace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.trace.FollowUpResult;
import lexstep.trace.LaunchMemory;
import lexstep.trace.RunOutline;
import lexstep.trace.Stage;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexPhrases;

/** A trace that consists of several stages. It numbers their steps, and lets only one thread use them at a time. */
public final class StagedTrace implements Trace {
    private final Graph graph;
    private final VertexPhrases words;
    private final SearchStage search;
    private final List<Stage> stages;
    private final List<FollowUpStages> followUps;
    private final RunOutline outline;
    private volatile int reached;

    /** The indices of the first and the last stage of the follow-up with this key, and what it finds. */
    record FollowUpStages(String key, int first, int last, Supplier<FollowUpResult> result) {}

    /** Takes all the stages, including the search and those of the follow-ups. */
    StagedTrace(
            Graph graph, VertexPhrases words, SearchStage search, List<Stage> stages, List<FollowUpStages> followUps) {
        this.followUps = List.copyOf(followUps);
        this.graph = graph;
        this.words = words;
        this.search = search;
        this.stages = List.copyOf(stages);
        outline = new RunOutline(stages.stream().map(Stage::stageInfo).toList());
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public VertexPhrases words() {
        return words;
    }

    @Override
    public RunOutline outline() {
        return outline;
    }

    @Override
    public OptionalInt startOfFollowUp(String key) {
        return followUps.stream()
                .filter(followUp -> followUp.key().equals(key))
                .mapToInt(followUp -> outline.startOf(followUp.first()))
                .findFirst();
    }

    @Override
    public Step step(int number) {
        int stage = outline.indexAt(Objects.checkIndex(number, outline.size()));
        search.stopIfUnwanted();
        Step step = stages.get(stage).step(number - outline.startOf(stage)).withNumber(number);
        boolean endsStage = number == outline.lastStep() || outline.indexAt(number + 1) != stage;
        for (FollowUpStages followUp : followUps) {
            if (endsStage && followUp.last() == stage) {
                step = step.withResult(followUp.result().get());
            }
        }
        reached = Math.max(reached, number + 1);
        return step;
    }

    @Override
    public boolean hasLanes(int number) {
        return graph.vertexCount() > 0
                && number >= 0
                && number < outline.size()
                && stageAt(number).hasLanes();
    }

    @Override
    public LaunchMemory launchMemory(int number) {
        if (!hasLanes(number)) {
            throw new IllegalArgumentException("step " + number + " is no launch of a kernel");
        }
        search.stopIfUnwanted();
        return stageAt(number).launchMemory(number - outline.startOf(outline.indexAt(number)));
    }

    @Override
    public int reached() {
        return Math.max(reached, search.reached());
    }

    @Override
    public List<Highlight> highlights() {
        int limit = reached();
        List<Highlight> all = new ArrayList<>();
        for (int stage = 0; stage < stages.size(); stage++) {
            int start = outline.startOf(stage);
            stages.get(stage).highlights().stream()
                    .filter(mark -> start + mark.step() < limit)
                    .forEach(mark -> all.add(new Highlight(start + mark.step(), mark.kind())));
        }
        return all;
    }

    @Override
    public Winners winners() {
        return search.winners();
    }

    @Override
    public Optional<DeviceInUse> device() {
        return search.search().recording().map(Recording::device);
    }

    @Override
    public Optional<String> caveat() {
        return Optional.empty();
    }

    /** Makes a jump that another thread is in the middle of give up, and every later one too. Any thread may call it. */
    public void abandon() {
        search.abandon();
    }

    @Override
    public void close() {
        abandon();
        search.search().close();
    }

    private Stage stageAt(int number) {
        return stages.get(outline.indexAt(number));
    }
}
