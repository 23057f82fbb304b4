package lexstep.hardware.opencl;

/**
 * PoCL and its LLVM put their signal handlers in place of the JVM's, after which Java divides by zero without an
 * exception. LLVM puts the old handlers back at the first segmentation fault that it sees.
 */
final class SignalHandlers {
    private SignalHandlers() {}

    /** Causes a harmless segmentation fault: that is how the JVM notices a null array. */
    static void reclaim() {
        int[][] holder = new int[1][];
        try {
            holder[0][0] = 0;
        } catch (NullPointerException expected) {
            // The JVM's handler has had the signal, so it is in place again.
        }
    }
}
