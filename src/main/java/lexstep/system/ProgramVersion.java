package lexstep.system;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** Which LexStep is running. */
public final class ProgramVersion {
    private ProgramVersion() {}

    /** Returns "LexStep" and the version: the app has it in its module, and the jar in its manifest. */
    public static String name() {
        return "LexStep "
                + Optional.ofNullable(ProgramVersion.class.getModule().getDescriptor())
                        .flatMap(ModuleDescriptor::rawVersion)
                        .or(() -> Optional.ofNullable(
                                ProgramVersion.class.getPackage().getImplementationVersion()))
                        .orElse("(not packaged)");
    }

    /** Tells whether this is the self-contained app, which a double click starts with nowhere to print. */
    public static boolean isApp() {
        return System.getProperty("jpackage.app-path") != null;
    }
}
