package lexstep.lab.judge;

import java.util.Optional;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;

/**
 * How a run went wrong.
 *
 * @param launch the number of the launch in or after which it showed
 * @param crash what a thread did, unless only the outcome is wrong
 */
public record Failure(FaultKind kind, int launch, Optional<KernelCrash> crash) {}
