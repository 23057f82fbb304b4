package lexstep.cli;

import java.util.Optional;
import java.util.OptionalInt;
import lexstep.algorithm.Orders;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.run.GivenOrder;
import lexstep.trace.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two options that make a search follow a given order, as a picocli mixin. They read it in opposite directions. */
final class OrderArguments {
    @Option(
            names = "--order",
            paramLabel = "A,B,C",
            description = "Visit the vertices in this order; a beginning is enough."
                    + " A name with a comma goes in double quotes.")
    private @Nullable String order;

    @Option(
            names = "--sigma",
            paramLabel = "C,B,A",
            description = "The same, written as most textbooks write their order: the first visit comes last.")
    private @Nullable String sigma;

    boolean isGiven() {
        return order != null || sigma != null;
    }

    /**
     * Returns the options' ties, settled so that the search follows the order, if one was given.
     *
     * @param start the vertex that --start names, if it was given
     * @throws BadInputException if the order cannot be read, or the search cannot follow it
     */
    Ties settle(RunOptions options, OptionalInt start, Graph graph) {
        if (!isGiven()) {
            return options.ties();
        }
        if (options.kernels().isPresent()) {
            throw new BadInputException(flag() + " cannot go with edited kernels, whose own races settle the ties;"
                    + " --start still chooses the first vertex");
        }
        GivenOrder given = read(graph);
        Optional<String> objection = given.objection(options.algorithm());
        if (objection.isPresent()) {
            boolean rightBackwards = given.isComplete()
                    && given.reversed().objection(options.algorithm()).isEmpty();
            throw new BadInputException(flag() + ": " + objection.get() + (rightBackwards ? otherDirection() : ""));
        }
        int first = given.visits().get(0);
        if (start.orElse(first) != first) {
            throw new BadInputException("--start names " + graph.name(start.getAsInt()) + ", but " + flag() + " visits "
                    + graph.name(first) + " first; leave out --start");
        }
        return given.settle(options.ties());
    }

    private GivenOrder read(Graph graph) {
        if (order != null && sigma != null) {
            throw new BadInputException("--order and --sigma both give the order; leave one out");
        }
        Ints written;
        try {
            written = Orders.parseBeginning(graph, order != null ? order : String.valueOf(sigma));
        } catch (IllegalArgumentException unreadable) {
            throw new BadInputException(flag() + ": " + unreadable.getMessage() + adviceOnCommas(graph), unreadable);
        }
        if (written.isEmpty()) {
            throw new BadInputException(flag() + " names no vertex");
        }
        return new GivenOrder(graph, order != null ? written : written.reversed());
    }

    /** Shows how to write a name with a comma, if the text holds one of the graph's without quotes. */
    private String adviceOnCommas(Graph graph) {
        String text = order != null ? order : String.valueOf(sigma);
        for (int v = 0; v < graph.vertexCount(); v++) {
            String quoted = Orders.format(graph, Ints.of(v));
            if (graph.name(v).contains(",") && text.contains(graph.name(v)) && !text.contains(quoted)) {
                return "; a name with a comma needs double quotes that the shell passes on, as in '" + quoted + "'";
            }
        }
        return "";
    }

    private String otherDirection() {
        return order != null
                ? " From its end, as most textbooks write σ, the order is possible: give it with --sigma."
                : " From its beginning, the order is possible: give it with --order.";
    }

    private String flag() {
        return order != null ? "--order" : "--sigma";
    }
}
