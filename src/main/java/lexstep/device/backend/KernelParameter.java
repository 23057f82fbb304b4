package lexstep.device.backend;

/** What a kernel can take: one of the device's arrays, or a number. Each is named as in the kernels' source. */
public sealed interface KernelParameter permits DeviceArray, KernelParameter.Scalar {
    /** A 32-bit number that is passed by value. */
    enum Scalar implements KernelParameter {
        N,
        /** The iteration, from 0. */
        TIME,
        /** The iteration before which a launch of the tuned search stops. */
        STOP,
        /** Whether ties are left to a race. */
        RACE;

        public int of(int n, int time, boolean race) {
            return switch (this) {
                case N -> n;
                case TIME -> time;
                case STOP -> Math.min(n, time + Kernel.ITERATIONS_PER_TUNED_LAUNCH);
                case RACE -> race ? 1 : 0;
            };
        }
    }
}
