package lexstep.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A source as a student might write it, with what the lab must say of it.
 *
 * @param must passes, fails, solved or unsolved; refused; or invalid, if it is no C++ either
 * @param exercise the id of a shipped exercise, or nothing
 */
record StudentKernel(String name, String must, String exercise, String source) {
    private static final Path FOLDER = Path.of("src", "test", "resources", "lexstep", "lab");
    private static final String SEARCH = "int N, int time, int *winner, unsigned char *active, ";
    private static final String LIST = "int *label, int *next_label, int *old_next_label";
    private static final String ADJ = "const unsigned char *Adj, ";
    private static final String COUNTER = ", unsigned char *counter";
    private static final String CURRENT = "\n    const int current = winner[time] % N;";
    private static final Map<String, String> HEADS = Map.of(
            "K1",
            head("kernel1", SEARCH + LIST + COUNTER + ", int *order") + CURRENT,
            "K2",
            head("kernel2", SEARCH + ADJ + LIST) + CURRENT,
            "K3",
            head("kernel3", SEARCH + ADJ + LIST + COUNTER) + CURRENT,
            "K4",
            head("kernel4", SEARCH + LIST + COUNTER),
            "PREPARE",
            head("preparationLNandP", "int N, " + ADJ + "int *order, unsigned char *LN, int *p"),
            "TESTING",
            head("testing", "int N, unsigned char *LN, int *p, int *failed_on, int *flag"));

    private static String head(String kernel, String parameters) {
        return "__global__ void " + kernel + "(" + parameters
                + ") {\n    int x = blockIdx.x * blockDim.x + threadIdx.x;\n    if (x >= N) return;";
    }

    /** Returns the files of {@code kernels/expected.tsv}, and then the entries of {@code more-kernels.txt}. */
    static List<StudentKernel> all() throws IOException {
        List<StudentKernel> all = new ArrayList<>();
        List<String> rows = Files.readAllLines(FOLDER.resolve("kernels/expected.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            String must = cells[2].replace("passes-or-", "");
            all.add(new StudentKernel(
                    cells[0], must, cells[1], SourceFiles.read(FOLDER.resolve("kernels/" + cells[0]))));
        }
        List<String> entries =
                List.of(SourceFiles.read(FOLDER.resolve("more-kernels.txt")).split("\n=== ", -1));
        for (String entry : entries.subList(1, entries.size())) {
            String[] words = (entry.lines().findFirst().orElseThrow() + " ").split(" ", -1);
            String source = entry.lines()
                    .skip(1)
                    .map(line -> HEADS.getOrDefault(line, line) + "\n")
                    .collect(Collectors.joining());
            all.add(new StudentKernel(words[0], words[1], words[2], source));
        }
        return all;
    }

    static String hostInCpp() throws IOException {
        return Files.readString(FOLDER.resolve("host.cpp"));
    }

    boolean compiles() {
        return !must.equals("refused") && !must.equals("invalid");
    }

    /** Returns the part of the source that g++ can compile inside a namespace: no includes, and no launches. */
    String deviceCode() {
        return source.replaceFirst("(?s)(// The host's part|int main\\().*", "")
                .replaceAll("(?m)^(#include|using namespace).*", "")
                .replace("extern \"C\"", "");
    }

    @Override
    public String toString() {
        return name;
    }
}
