package lexstep.trace.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.trace.FollowUp;
import lexstep.trace.RunOutline;
import lexstep.trace.Stage;
import lexstep.trace.Step;
import lexstep.trace.ThreadLanes;
import lexstep.trace.Trace;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexPhrases;

/** A run as one stage after another. It numbers their steps, and lets one thread at them at a time. */
final class StagedTrace implements Trace {
    private final Graph graph;
    private final VertexPhrases words;
    private final SearchStage search;
    private final List<Stage> stages;
    private final Map<FollowUp, Integer> followUps;
    private final RunOutline outline;
    private final Lock lock = new ReentrantLock();
    private volatile int reached;

    /** Takes all the stages, of which the search is one, and the index of each follow-up's first. */
    StagedTrace(
            Graph graph,
            VertexPhrases words,
            SearchStage search,
            List<Stage> stages,
            Map<FollowUp, Integer> followUps) {
        this.followUps = Map.copyOf(followUps);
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
    public OptionalInt startOf(FollowUp followUp) {
        Integer stage = followUps.get(followUp);
        return stage == null ? OptionalInt.empty() : OptionalInt.of(outline.startOf(stage));
    }

    @Override
    public Step step(int number) {
        int stage = outline.indexAt(Objects.checkIndex(number, outline.size()));
        return exclusively(() -> {
            Step step = stages.get(stage).step(number - outline.startOf(stage)).withNumber(number);
            reached = Math.max(reached, number + 1);
            return step;
        });
    }

    @Override
    public boolean hasLanes(int number) {
        return graph.vertexCount() > 0
                && number >= 0
                && number < outline.size()
                && stageAt(number).hasLanes();
    }

    @Override
    public ThreadLanes lanes(int number, long seed) {
        if (!hasLanes(number)) {
            throw new IllegalArgumentException("step " + number + " is no launch of a kernel");
        }
        return exclusively(() -> stageAt(number).lanes(step(number), seed));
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

    @Override
    public void close() {
        search.abandon();
        lock.lock();
        try {
            search.search().close();
        } finally {
            lock.unlock();
        }
    }

    private Stage stageAt(int number) {
        return stages.get(outline.indexAt(number));
    }

    private <T> T exclusively(Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try {
            search.stopIfUnwanted();
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
