package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lexstep.algorithm.EliminationGame;
import lexstep.algorithm.LimitException;
import lexstep.algorithm.OrderCheck;
import lexstep.algorithm.OrderCheck.Pair;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.OrderCheck.Witness;
import lexstep.algorithm.Orders;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.trace.VertexText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lexstep verify}: says whether a given order is a BFS, LexBFS or MCS order or a PEO, and why not. */
@Command(
        name = "verify",
        sortOptions = false,
        description = {
            "Tell whether an order is a BFS, LexBFS or MCS order or a PEO, and why not.",
            "Both directions are marked. In the paper's PEO each vertex's left neighbours form a clique, and in most"
                    + " textbooks' its later ones do. The fill is what eliminating the vertices in this order adds."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lexstep verify homework.dot --order a,b,d,c",
            "  lexstep verify cities.csv --order 'Oslo, \"Paris, Texas\", Rome' --json",
            "  lexstep verify homework.dot --order-file answer.txt"
        })
final class VerifyCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private GraphInput input;

    @ArgGroup(multiplicity = "1")
    private OrderArgument given = new OrderArgument();

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Option(
            names = "--notation",
            paramLabel = "NAME",
            converter = OptionValues.Notations.class,
            description = "Whose direction the text calls simply PEO: paper (the default), textbook.")
    private @Nullable Notation notation;

    @Override
    public void run() {
        Lesson lesson = input.lesson(new RunArguments());
        Graph graph = lesson.graph();
        Ints order = parse(graph);
        OrderCheck check = new OrderCheck(graph, order);
        Optional<List<Arc>> fill = fill(graph, order);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLines.print(out, fields -> write(fields, graph, check, fill));
            return;
        }
        Notation names = notation == null ? lesson.options().notation() : notation;
        OrderCheck backwards = new OrderCheck(graph, order.reversed());
        for (Property property : Property.values()) {
            boolean rightBackwards = property != Property.PEO && !check.has(property) && backwards.has(property);
            row(
                    out,
                    names.title(property),
                    answer(check.witness(property), "yes")
                            + (rightBackwards ? " Read backwards, as a textbook's σ, it is one." : ""));
        }
        row(
                out,
                names.eliminationTitle(),
                answer(check.eliminationWitness(), "yes. Each vertex's later neighbours form a clique."));
        fill.ifPresent(edges -> row(out, "Fill", new VertexText(graph).fill(edges)));
    }

    private static String answer(Optional<Witness> against, String yes) {
        return against.map(witness -> "no. " + witness.sentence()).orElse(yes);
    }

    private static void row(PrintWriter out, String key, String value) {
        out.print(String.format(Locale.ROOT, "%-14s", key) + CheckText.oneLine(value) + "\n");
    }

    /**
     * Returns the fill edges of the order. If they are too many to list, it says so and returns nothing, so that the
     * other answers are still printed.
     */
    private Optional<List<Arc>> fill(Graph graph, Ints order) {
        try {
            return Optional.of(EliminationGame.fill(graph, order));
        } catch (LimitException tooLarge) {
            spec.commandLine().getErr().print("lexstep: " + tooLarge.getMessage() + " It is left out.\n");
            return Optional.empty();
        }
    }

    private Ints parse(Graph graph) {
        try {
            return Orders.parse(graph, given.text());
        } catch (IllegalArgumentException wrong) {
            throw new BadInputException(
                    input.file().name() + ": " + given.source() + ": "
                            + CheckText.oneLine(String.valueOf(wrong.getMessage())),
                    wrong);
        }
    }

    private static void write(JsonGenerator fields, Graph graph, OrderCheck check, Optional<List<Arc>> fill)
            throws IOException {
        for (Property property : Property.values()) {
            fields.writeBooleanField(property.id(), check.has(property));
        }
        fields.writeObjectFieldStart("witnesses");
        for (Property property : Property.values()) {
            write(fields, property.id(), graph, check.witness(property));
        }
        fields.writeEndObject();
        Optional<Witness> againstElimination = check.eliminationWitness();
        fields.writeBooleanField("elimination_order", againstElimination.isEmpty());
        write(fields, "elimination_witness", graph, againstElimination);
        if (fill.isPresent()) {
            ProofJson.pairs(fields, "fill", graph, fill.get());
        } else {
            fields.writeNullField("fill");
        }
    }

    private static void write(JsonGenerator fields, String key, Graph graph, Optional<Witness> witness)
            throws IOException {
        if (witness.isPresent()) {
            fields.writeObjectFieldStart(key);
            ProofJson.names(fields, "vertices", graph, witness.get().vertices());
            write(fields, "edges", graph, witness.get().edges());
            write(fields, "missing", graph, witness.get().missing());
            fields.writeStringField("reason", witness.get().sentence());
            fields.writeEndObject();
        }
    }

    private static void write(JsonGenerator fields, String key, Graph graph, List<Pair> pairs) throws IOException {
        ProofJson.pairs(
                fields,
                key,
                graph,
                pairs.stream()
                        .map(pair -> new Arc(pair.earlier(), pair.later()))
                        .toList());
    }

    /**
     * The order, given in an argument or in a file. A file is allowed because systems limit the length of an argument.
     */
    static final class OrderArgument {
        @Option(names = "--order", paramLabel = "A,B,C", description = "Every vertex once, by name.")
        private String order = "";

        @Option(
                names = "--order-file",
                paramLabel = "PATH",
                description = "The same from a UTF-8 file; line breaks count as commas.")
        private @Nullable Path file;

        String source() {
            return file == null ? "--order" : file.toString();
        }

        String text() {
            if (file == null) {
                return order;
            }
            try {
                // Notepad and Excel begin a file with a byte order mark.
                return Files.readString(file).replaceFirst("\\A\\uFEFF", "");
            } catch (CharacterCodingException notText) {
                throw new BadInputException(file + ": this is not UTF-8 text", notText);
            } catch (IOException unreadable) {
                throw new BadInputException(
                        file + (Files.exists(file) ? ": cannot be read" : ": no such file"), unreadable);
            }
        }
    }
}
