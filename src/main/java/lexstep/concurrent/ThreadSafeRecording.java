package lexstep.concurrent;

import lexstep.algorithm.Winners;
import lexstep.device.DeviceInUse;
import lexstep.device.PeoMemory;
import lexstep.device.Recording;
import lexstep.graph.Graph;
import lexstep.graph.Ints;

/** A recording that lets one thread at a time use its device. */
public final class ThreadSafeRecording<M> implements Recording<M> {
    private final Recording<M> recording;

    public ThreadSafeRecording(Recording<M> recording) {
        this.recording = recording;
    }

    @Override
    public synchronized M after(int launches) {
        return recording.after(launches);
    }

    @Override
    public synchronized Ints sweep(Graph swept, int[] priority) {
        return recording.sweep(swept, priority);
    }

    @Override
    public synchronized Winners winners() {
        return recording.winners();
    }

    @Override
    public synchronized void close() {
        recording.close();
    }

    @Override
    public synchronized PeoMemory peoTest() {
        return new ThreadSafePeoMemory(recording.peoTest());
    }

    /** This takes no lock, so that the window can name the device while a long jump is using it. */
    @Override
    public DeviceInUse device() {
        return recording.device();
    }

    /** The left neighbours are copied from the device when they are asked for, so that needs the lock too. */
    private final class ThreadSafePeoMemory implements PeoMemory {
        private final PeoMemory memory;

        ThreadSafePeoMemory(PeoMemory memory) {
            this.memory = memory;
        }

        @Override
        public boolean flag() {
            return memory.flag();
        }

        @Override
        public int parent(int x) {
            return memory.parent(x);
        }

        @Override
        public int failedOn(int x) {
            return memory.failedOn(x);
        }

        @Override
        public Ints leftNeighbours(int x) {
            synchronized (ThreadSafeRecording.this) {
                return memory.leftNeighbours(x);
            }
        }
    }
}
