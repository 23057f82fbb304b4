package lexstep.cli;

import lexstep.graph.Generators;
import lexstep.graph.Generators.Kind;
import lexstep.graph.Graph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexstep generate}: writes a graph of a given kind and size, which the seed determines. */
@Command(
        name = "generate",
        sortOptions = false,
        description = {
            "Write a connected graph of a given kind, on the vertices 0 to N - 1.",
            "A dense graph joins about half of all pairs. A sparse one has 20 N edges from N = 1,000 on, and fewer"
                    + " below. The same seed gives the same graph on every machine."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep generate chordal 12 --seed 7 -o homework.dot",
            "  lexstep generate interval 15 -o week4.lexstep.json",
            "  lexstep generate sparse 10000 -o - | lexstep check -"
        })
final class GenerateCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            converter = Kinds.class,
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private Kind kind;

    @Parameters(index = "1", paramLabel = "N", description = "The number of vertices.")
    private int vertices;

    @Option(names = "--seed", paramLabel = "S", description = "Which graph of that kind and size; the default is 0.")
    private long seed;

    @Mixin
    private GraphOutput output;

    @Override
    public void run() {
        output.check();
        output.write(generated());
    }

    private Graph generated() {
        try {
            return Generators.generate(kind, vertices, seed);
        } catch (IllegalArgumentException pastTheLimits) {
            throw new BadInputException(String.valueOf(pastTheLimits.getMessage()), pastTheLimits);
        }
    }

    static final class Kinds extends OptionValues<Kind> {
        Kinds() {
            super(Kind.values(), Kind::id);
        }
    }
}
