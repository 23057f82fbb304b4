package lexstep.device.backend;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.support.BundledFiles;

/** The files of {@code kernels/}, as they ship in the jar. */
public final class KernelFiles {
    private static final Pattern INCLUDE = Pattern.compile("^#include \"(.+)\"$", Pattern.MULTILINE);

    private KernelFiles() {}

    /** Returns the source of all kernels as one text: an OpenCL compiler cannot look into a jar for the includes. */
    public static String source() {
        return INCLUDE.matcher(read("all.cu")).replaceAll(include -> Matcher.quoteReplacement(read(include.group(1))));
    }

    public static String ptx() {
        return read("all.ptx");
    }

    /** Returns one file, such as "lexbfs.cu". */
    public static String read(String name) {
        return BundledFiles.text("/kernels/" + name);
    }

    /** Returns the text of one kernel in a file, from the word KERNEL to its closing brace. */
    public static String kernelText(String file, String kernel) {
        String source = read(file);
        int start = source.indexOf("KERNEL " + kernel + "(");
        if (start < 0) {
            throw new IllegalArgumentException(file + " has no kernel called " + kernel);
        }
        return source.substring(start, source.indexOf("\n}", start) + "\n}".length());
    }
}
