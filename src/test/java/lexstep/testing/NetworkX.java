package lexstep.testing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/** NetworkX, as an independent reader of what LexStep writes. */
public final class NetworkX {
    /** Debian's python3-networkx is for the system's Python, whichever comes first on the PATH. */
    private static final String PYTHON = "/usr/bin/python3";

    private static final int MISSING = 77;
    private static final String IMPORTS = """
            import json, os, sys
            try:
                import networkx as nx
            except ImportError:
                sys.exit(%d)
            os.chdir(sys.argv[1])
            """.formatted(MISSING);

    private NetworkX() {}

    /** Runs a script in a folder, with json and nx imported, and returns the lines that it prints. */
    public static List<String> run(Path folder, String script) {
        // Under Wine the file exists, but Java for Windows cannot run it.
        Needs.that(!OS.WINDOWS.isCurrentOs() && Files.isExecutable(Path.of(PYTHON)), PYTHON);
        Fork python = Fork.run(
                Map.of("PYTHONWARNINGS", "ignore"),
                List.of(PYTHON, "-c", inAscii(IMPORTS + script), folder.toString()));
        Needs.that(python.status() != MISSING, "NetworkX for " + PYTHON);
        python.assertClean();
        return python.out().lines().toList();
    }

    /** Java encodes a program's arguments in the default charset, which may lack some of the script's characters. */
    private static String inAscii(String script) {
        String encoded = Base64.getEncoder().encodeToString(script.getBytes(StandardCharsets.UTF_8));
        return "import base64; exec(base64.b64decode('" + encoded + "'))";
    }
}
