package lexstep.hardware.opencl;

import lexstep.device.backend.Backend;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;

/** For tests on PoCL, where each buffer, queue and event counts as a reference to its context. */
public final class OpenClObjects {
    private OpenClObjects() {}

    /** Returns how many objects the driver holds for the device. */
    public static int heldFor(Backend device) {
        int[] count = new int[1];
        CL.clGetContextInfo(
                ((OpenClBackend) device).context(),
                CL.CL_CONTEXT_REFERENCE_COUNT,
                Sizeof.cl_uint,
                Pointer.to(count),
                null);
        return count[0];
    }
}
