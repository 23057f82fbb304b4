package lexstep.concurrent;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.graph.Graph;
import lexstep.trace.LaunchMemory;
import lexstep.trace.Question;
import lexstep.trace.RunOutline;
import lexstep.trace.Step;
import lexstep.trace.Trace;
import lexstep.trace.VertexPhrases;
import lexstep.trace.run.StagedTrace;

/** A run that any thread may use. Threads take turns at its steps, and one that is waiting can be cancelled. */
public final class ThreadSafeTrace implements Trace {
    private final StagedTrace trace;
    private final Lock lock = new ReentrantLock();

    public ThreadSafeTrace(StagedTrace trace) {
        this.trace = trace;
    }

    @Override
    public Step step(int number) {
        return exclusively(() -> trace.step(number));
    }

    @Override
    public List<Question> questionsBefore(int number) {
        return exclusively(() -> trace.questionsBefore(number));
    }

    @Override
    public LaunchMemory launchMemory(int number) {
        return exclusively(() -> trace.launchMemory(number));
    }

    /** A long jump on another thread is told to give up first, so that closing does not have to wait for its end. */
    @Override
    public void close() {
        trace.abandon();
        lock.lock();
        try {
            trace.close();
        } finally {
            lock.unlock();
        }
    }

    private <T> T exclusively(Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try {

            return work.get();
        } finally {
            lock.unlock();
        }
    }

    // What follows needs no lock, so the window can ask for it during a long jump.

    @Override
    public Graph graph() {
        return trace.graph();
    }

    @Override
    public VertexPhrases words() {
        return trace.words();
    }

    @Override
    public RunOutline outline() {
        return trace.outline();
    }

    @Override
    public OptionalInt startOfFollowUp(String key) {
        return trace.startOfFollowUp(key);
    }

    @Override
    public boolean hasLanes(int number) {
        return trace.hasLanes(number);
    }

    @Override
    public int reached() {
        return trace.reached();
    }

    @Override
    public List<Highlight> highlights() {
        return trace.highlights();
    }

    @Override
    public Winners winners() {
        return trace.winners();
    }

    @Override
    public Optional<DeviceInUse> device() {
        return trace.device();
    }

    @Override
    public Optional<String> caveat() {
        return trace.caveat();
    }
}
