package lexstep.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles {@link BrowserMain}, and all of LexStep that it reaches, to JavaScript with TeaVM. The pom runs this program
 * when the core has changed. With {@code -Dreadable=true} the script keeps Java's names, which helps in debugging.
 */
public final class CompileScript {
    private CompileScript() {}

    /** Takes a folder for temporary files, and the script to write. The classes to compile are on the class path. */
    public static void main(String[] arguments) throws IOException, TeaVMToolException {
        Path draft = Path.of(arguments[0], "core.js");
        Path script = Path.of(arguments[1]);
        // A script from before the change must not outlive a compilation that fails.
        Files.deleteIfExists(script);

        TeaVMTool compiler = new TeaVMTool();
        compiler.setMainClass("lexstep.browser.BrowserMain");
        compiler.setClassPath(classPath());
        compiler.setTargetDirectory(draft.getParent().toFile());
        compiler.setTargetFileName(draft.getFileName().toString());
        compiler.setJsModuleType(JSModuleType.COMMON_JS);
        compiler.setObfuscated(!Boolean.getBoolean("readable"));
        // The higher levels take longer to compile, and the page is quick enough without them.
        compiler.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
        compiler.generate();

        if (!compiler.getProblemProvider().getSevereProblems().isEmpty()) {
            TeaVMProblemRenderer.describeProblems(
                    compiler.getDependencyInfo().getCallGraph(),
                    compiler.getProblemProvider(),
                    new ConsoleTeaVMToolLog(false));
            System.exit(1);
        }
        Files.createDirectories(script.getParent());
        Files.move(draft, script, StandardCopyOption.REPLACE_EXISTING);
    }

    private static List<File> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .toList();
    }
}
