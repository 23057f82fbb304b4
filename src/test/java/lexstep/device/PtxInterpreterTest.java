package lexstep.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import jcuda.CudaException;
import jcuda.Pointer;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUfunction;
import jcuda.driver.CUmodule;
import jcuda.driver.JCudaDriver;
import lexstep.algorithm.Sweep;
import lexstep.device.backend.Backend;
import lexstep.device.search.DeviceFallback;
import lexstep.graph.Generators;
import lexstep.graph.Graph;
import lexstep.hardware.SelfTest;
import lexstep.hardware.cuda.CudaDriver;
import lexstep.testing.Fork;
import lexstep.testing.Slow;
import org.junit.jupiter.api.Test;

/** The stand-in's word on the PTX is worth something only if it reads PTX rightly, and objects to faults in it. */
@Slow
class PtxInterpreterTest {
    private static final int THREADS = 64;

    /** Takes a body that finds the address of a cell, which holds 0, in %rd0 and its thread's number in %r0. */
    private static final String MODULE = """
            .version 4.0
            .target sm_50
            .address_size 64
            .visible .entry trial(.param .u64 cell) {
                .reg .pred %p<2>;
                .reg .b32 %r<3>;
                .reg .b64 %rd<2>;
                .shared .align 4 .u32 common;
                ld.param.u64 %rd0, [cell];
                mov.u32 %r0, %tid.x;
                BODY
            }
            """;

    @Test
    void instructionsAndThreadsBehaveAsSpecified() {
        Fork.call(StandIn.environment(), PtxInterpreterTest.class, "followsTheSpecification", "-Xmx256m");
    }

    static void followsTheSpecification() {
        CudaDriver.open();
        computesIntegers();
        interleavesThreads();
    }

    /** The cases are those in which signs and widths matter. */
    private static void computesIntegers() {
        assertThat(result("rem.s32 %r1, -7, 3;")).isEqualTo(-7 % 3);
        assertThat(result("rem.u32 %r1, -7, 5;")).isEqualTo(Integer.remainderUnsigned(-7, 5));
        assertThat(result("div.s32 %r1, -7, 2;")).isEqualTo(-7 / 2);
        assertThat(result("min.s32 %r1, -1, 1;")).isEqualTo(-1);
        assertThat(result("min.u32 %r1, -1, 1;")).isEqualTo(1);
        assertThat(result("max.s32 %r1, -1, 1;")).isEqualTo(1);
        assertThat(result("xor.b32 %r1, 6, 3;")).isEqualTo(6 ^ 3);
        assertThat(result("shr.s32 %r1, -8, 1;")).isEqualTo(-8 >> 1);
        assertThat(result("shr.u32 %r1, -8, 1;")).isEqualTo(-8 >>> 1);
        assertThat(result("shr.s32 %r1, -8, 64;")).as("clamped").isEqualTo(-1);
        assertThat(result("shl.b32 %r1, 1, 32;")).as("clamped").isZero();
        assertThat(result("shf.l.wrap.b32 %r1, -2, -2, 37;")).isEqualTo(Integer.rotateLeft(-2, 37));
        assertThat(result("popc.b32 %r1, -1;")).isEqualTo(Integer.SIZE);
        assertThat(result("add.s32 %r1, -1, 1; setp.eq.s32 %p0, %r1, 0; selp.b32 %r1, 7, 8, %p0;"))
                .isEqualTo(7);
        assertThat(result("mov.u32 %r1, 7; setp.lt.u32 %p0, -1, 0; @!%p0 neg.s32 %r1, %r1;"))
                .isEqualTo(-7);
        String upperHalf = "shr.u64 %rd1, %rd1, 32; cvt.u32.u64 %r1, %rd1;";
        assertThat(result("mul.wide.s32 %rd1, -1, 4;" + upperHalf)).isEqualTo(-1);
        assertThat(result("mul.wide.u32 %rd1, -1, 4;" + upperHalf)).isEqualTo(3);
        assertThat(result("cvt.s64.s32 %rd1, -1;" + upperHalf)).isEqualTo(-1);
        assertThat(result("cvt.u64.u32 %rd1, -1;" + upperHalf)).isZero();
        assertThat(result("st.global.u8 [%rd0+1], 255; ld.global.s8 %r1, [%rd0+1];"))
                .isEqualTo(-1);
        assertThat(result("st.global.u8 [%rd0+1], -1; ld.global.u32 %r1, [%rd0];"))
                .isEqualTo(0xFF00);
        assertThat(result("st.global.u32 [%rd0], 5; atom.global.cas.b32 %r1, [%rd0], 5, 9;"))
                .isEqualTo(5);
    }

    private static void interleavesThreads() {
        Set<Integer> winners = new HashSet<>();
        Set<Integer> racedCounts = new HashSet<>();
        for (int trial = 0; trial < 30; trial++) {
            winners.add(run(THREADS, "st.global.u32 [%rd0], %r0;"));
            racedCounts.add(run(THREADS, "ld.global.u32 %r1, [%rd0]; add.s32 %r1, %r1, 1; st.global.u32 [%rd0], %r1;"));
            assertThat(run(THREADS, "atom.global.add.u32 %r1, [%rd0], 1;")).isEqualTo(THREADS);
            assertThat(run(THREADS, """
                    st.shared.u32 [common], 0;
                    bar.sync 0;
                    atom.shared.add.u32 %r1, [common], 1;
                    bar.sync 0;
                    ld.shared.u32 %r1, [common];
                    atom.global.add.u32 %r2, [%rd0], %r1;
                    """))
                    .as("every thread sees every thread's count")
                    .isEqualTo(THREADS * THREADS);
        }
        assertThat(winners).hasSizeGreaterThan(10);
        assertThat(racedCounts).as("lost updates").anyMatch(count -> count < THREADS / 2);
        assertThat(result("ld.shared.u32 %r1, [common];")).as("garbage").isNotZero();
        assertThat(result("")).as("garbage").isNotZero();
    }

    @Test
    void itObjectsToWhatItDoesNotKnowAndToWhatAGpuWouldPunish() {
        Fork fork = Fork.java(
                StandIn.environment(), Fork.class.getName(), getClass().getName(), "runsFaultyBodies");
        assertThat(fork.status()).as(fork.err()).isZero();
        assertThat(fork.err().lines().map(line -> line.substring(line.lastIndexOf(": ") + 2)))
                .containsExactlyElementsOf(FAULTS.stream().map(Fault::objection).toList());
    }

    private record Fault(String body, String objection) {}

    private static final List<Fault> FAULTS = List.of(
            new Fault("ret; brev.b32 %r1, %r0;", "unknown instruction brev.b32"),
            new Fault("add.sat.s32 %r1, %r0, 1;", "unknown instruction add.sat.s32"),
            new Fault("add.f32 %r1, %r0, %r0;", "unknown instruction add.f32"),
            new Fault("add.s32 %r1, %rd0, 1;", "%rd0 has the wrong width"),
            new Fault("mov.u32 %r3, 1;", "unknown name %r3"),
            new Fault("bra nowhere;", "unknown label nowhere"),
            new Fault("st.global.u8 [%rd0+4], 1;", "a thread went outside its array"),
            new Fault("st.global.u8 [%rd0+-1], 1;", "a thread went outside its array"),
            new Fault("st.shared.u32 [common+4], 1;", "a thread went outside its array"),
            new Fault("st.global.u16 [%rd0+1], 1;", "a misaligned address"),
            new Fault("rem.s32 %r1, 1, %r0;", "a division by zero"),
            new Fault("again: bra again;", "the watchdog has ended the kernel"),
            new Fault("setp.eq.s32 %p0, %r0, 0; @%p0 ret; bar.sync 0;", "a thread ended without this barrier"),
            new Fault(
                    "setp.eq.s32 %p0, %r0, 0; @%p0 bar.sync 0; @!%p0 bar.sync 0;",
                    "another thread waits at a different barrier"));

    static void runsFaultyBodies() {
        for (Fault fault : FAULTS) {
            Backend cuda = CudaDriver.open();
            assertThatThrownBy(() -> run(THREADS, fault.body()), fault.body()).isInstanceOf(CudaException.class);
            cuda.release();
        }
    }

    @Test
    void aFaultInThePtxAloneIsNoticed() {
        Fork.call(StandIn.environment(), PtxInterpreterTest.class, "plantsFaults", "-Xmx256m");
    }

    static void plantsFaults() throws IOException {
        StandIn.connect();
        String ptx = Files.readString(Path.of("kernels", "all.ptx"));
        assertThat(works(ptx)).isTrue();
        plantEach(ptx, "bar\\.sync.*;", "");
        plantEach(ptx, "atom\\.global\\.min", "atom.global.max");
        // A load and a store in place of an atomic: wrong only if another thread comes between them.
        plantEach(
                ptx,
                "atom\\.(\\w+)\\.(add|min|max)\\.(\\w+)\\s+(%r\\d+), (\\[.*]), (.*);",
                "ld.$1.$3 $4, $5; $2.$3 %r0, $4, $6; st.$1.$3 $5, %r0;");
    }

    /** Spoils one match at a time. */
    private static void plantEach(String ptx, String regex, String replacement) {
        List<MatchResult> matches =
                Pattern.compile(regex).matcher(ptx).results().toList();
        assertThat(matches).isNotEmpty();
        for (MatchResult match : matches) {
            String before = ptx.substring(0, match.start());
            String spoilt = before + match.group().replaceFirst(regex, replacement) + ptx.substring(match.end());
            assertThat(works(spoilt))
                    .as("with line %d spoilt: %s", before.lines().count(), match.group())
                    .isFalse();
        }
    }

    private static boolean works(String ptx) {
        StandIn.plantPtx(ptx);
        Backend cuda = CudaDriver.open();
        try {
            for (int seed = 0; seed < 10; seed++) {
                SelfTest.run(DeviceChoice.CUDA, cuda);
                Graph graph = Generators.generate(Generators.Kind.DENSE, 200, seed);
                int[] priority = DeviceCheck.seeded(seed).priorities(graph.vertexCount());
                if (!new DeviceFallback(DeviceChoice.CUDA, cuda)
                        .sweep(graph, priority)
                        .equals(Sweep.SEQUENTIAL.order(graph, priority))) {
                    return false;
                }
            }
            return true;
        } catch (DeviceException noticed) {
            return false;
        } finally {
            cuda.release();
        }
    }

    /** Returns what one thread leaves in %r1. */
    private static int result(String body) {
        return run(1, body + " st.global.u32 [%rd0], %r1;");
    }

    /** Runs a body in one block, and returns the cell. */
    private static int run(int threads, String body) {
        CUmodule module = new CUmodule();
        JCudaDriver.cuModuleLoadData(module, (MODULE.replace("BODY", body) + '\0').getBytes(StandardCharsets.UTF_8));
        CUfunction trial = new CUfunction();
        JCudaDriver.cuModuleGetFunction(trial, module, "trial");
        int[] value = {0};
        CUdeviceptr cell = new CUdeviceptr();
        JCudaDriver.cuMemAlloc(cell, Integer.BYTES);
        JCudaDriver.cuMemcpyHtoD(cell, Pointer.to(value), Integer.BYTES);
        JCudaDriver.cuLaunchKernel(trial, 1, 1, 1, threads, 1, 1, 0, null, Pointer.to(Pointer.to(cell)), null);
        JCudaDriver.cuMemcpyDtoH(Pointer.to(value), cell, Integer.BYTES);
        JCudaDriver.cuMemFree(cell);
        return value[0];
    }
}
