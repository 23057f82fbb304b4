package lexstep.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Standard output and error: in the console's charset where one is attached, and in UTF-8 to a pipe or a file. */
final class StandardStreams {
    private StandardStreams() {}

    static PrintWriter out(StandardOutput stream) {
        return writer(stream, "stdout");
    }

    static PrintWriter err() {
        return writer(new FileOutputStream(FileDescriptor.err), "stderr");
    }

    private static PrintWriter writer(OutputStream stream, String name) {
        Charset charset = charset(name, System.getProperties(), StandardStreams::hasTerminal);
        return new PrintWriter(new OutputStreamWriter(stream, charset));
    }

    /**
     * Returns the charset for a stream. Java 17 and 18 name a stream's encoding only if it is a console. Later versions
     * always name one, and give the system's native encoding for a pipe. A Windows console's encoding differs from the
     * native one, which tells the two apart, except in East Asia, where {@code terminal} must be asked.
     */
    static Charset charset(String stream, Properties system, BooleanSupplier terminal) {
        if (system.containsKey("sun." + stream + ".encoding")) {
            return usable(system.getProperty("sun." + stream + ".encoding"));
        }
        String nativeEncoding = system.getProperty("native.encoding", "UTF-8");
        String streamEncoding = system.getProperty(stream + ".encoding", "UTF-8");
        Charset charset = usable(streamEncoding);
        if (charset.equals(StandardCharsets.UTF_8)) {
            return charset;
        }
        boolean isConsole = !streamEncoding.equals(nativeEncoding) || terminal.getAsBoolean();
        return isConsole ? charset : StandardCharsets.UTF_8;
    }

    /**
     * Returns the named charset, or UTF-8 in place of an unknown one or ASCII. ASCII means that no locale is set, as in
     * a container, whose terminal very likely uses UTF-8.
     */
    private static Charset usable(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    /**
     * Returns whether a terminal is attached. Java 22 to 24 have a console even for a pipe, so their method isTerminal
     * is called by reflection.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
