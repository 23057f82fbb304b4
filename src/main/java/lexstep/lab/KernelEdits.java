package lexstep.lab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexstep.lab.compiler.KernelProgram;
import lexstep.trace.WhatIf;
import lexstep.trace.kernel.Pseudocode;

/** Sources that are made from the text of {@code kernels/}, so that they differ from it in just one thing. */
public final class KernelEdits {
    /** The comment that stands where two kernels were joined. */
    public static final String NO_BARRIER = "// no barrier here";

    private static final int WIDTH = 64;

    private KernelEdits() {}

    /** Returns the kernels with the fault of a what-if built into them. */
    public static String of(WhatIf fault) {
        return switch (fault) {
            case NO_BARRIER_1_2 -> fused(1);
            case NO_BARRIER_2_3 -> fused(2);
            case NO_BARRIER_3_4 -> fused(3);
            case PRINTED_KERNEL4 -> printedKernel4();
            case PRINTED_TESTING -> printedTesting();
        };
    }

    /** Returns the source of some shipped kernels. */
    public static String shipped(List<String> kernels) {
        return kernels.stream()
                .map(name ->
                        String.join("\n", KernelProgram.shipped().kernel(name).source()) + "\n")
                .collect(Collectors.joining("\n"));
    }

    /** Returns kernel 1, 2 or 3 with the body of the next one at its end, and that one empty. */
    public static String fused(int first) {
        String name = "kernel" + first;
        String next = "kernel" + (first + 1);
        Set<String> parameters = new LinkedHashSet<>(parameters(name));
        parameters.addAll(parameters(next));
        List<String> second = body(next);
        // The first two lines of each kernel find x and end the surplus thread, so they are not repeated.
        return head(name, parameters) + String.join("\n", body(name)) + "\n    " + NO_BARRIER + "\n"
                + String.join("\n", second.subList(2, second.size())) + "\n}\n\nKERNEL " + next + "() {}\n";
    }

    /** Returns kernel4 as the paper prints it: a thread asks for the counter of its own set. */
    public static String printedKernel4() {
        return Pseudocode.PRINTED_KERNEL4.source() + "\n";
    }

    /** Returns {@code testing} as the paper prints it: it does not skip the parent. */
    public static String printedTesting() {
        return Pseudocode.PRINTED_TESTING.source() + "\n";
    }

    /** Returns a shipped kernel with one piece of its text replaced. */
    public static String replaced(String kernel, String piece, String replacement) {
        String source = shipped(List.of(kernel));
        if (!source.contains(piece)) {
            throw new IllegalArgumentException(kernel + " does not contain " + piece);
        }
        return source.replace(piece, replacement);
    }

    private static List<String> parameters(String kernel) {
        String source = shipped(List.of(kernel));
        return Pattern.compile(",\\s*")
                .splitAsStream(source.substring(source.indexOf('(') + 1, source.indexOf(')')))
                .toList();
    }

    /** Returns the lines between a kernel's braces. */
    static List<String> body(String kernel) {
        String source = shipped(List.of(kernel));
        return source.substring(source.indexOf("{\n") + 2, source.lastIndexOf("\n}"))
                .lines()
                .toList();
    }

    private static String head(String kernel, Set<String> parameters) {
        String opening = "KERNEL " + kernel + "(";
        StringBuilder head = new StringBuilder(opening);
        String connection = "";
        for (String parameter : parameters) {
            boolean fits = head.length() - head.lastIndexOf("\n") + parameter.length() + 4 <= WIDTH;
            head.append(fits ? connection : ",\n" + " ".repeat(opening.length()))
                    .append(parameter);
            connection = ", ";
        }
        return head + ") {\n";
    }
}
