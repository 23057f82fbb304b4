package lexstep.homework.question;

import java.util.Map;
import java.util.Optional;
import lexstep.algorithm.OrderCheck;
import lexstep.algorithm.OrderCheck.Property;
import lexstep.algorithm.OrderCheck.Witness;
import lexstep.algorithm.Orders;
import lexstep.algorithm.PartitionLexBfs;
import lexstep.algorithm.Ties;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Notation;

/** Asks for a LexBFS order, written in the direction of the notation. Any start and any choice in a tie are right. */
record OrderQuestion(Notation notation) implements Question {
    @Override
    public String column() {
        return "order";
    }

    @Override
    public String task() {
        return "Run LexBFS. Start at any vertex, and break ties as you like. "
                + notation.either(
                        "Write all the vertices in the order in which you visit them",
                        "Write σ, which lists all the vertices by number from 1 up, so that the vertex you start at"
                                + " comes last")
                + ". Put commas between them, as in x, y, z.";
    }

    @Override
    public String modelAnswer(Graph graph) {
        return Orders.format(graph, notation.written(new PartitionLexBfs(graph, Ties.LOWEST).run()));
    }

    @Override
    public void check(Graph graph, String answer, Map<String, String> allAnswers) throws Mistake, UnreadableAnswer {
        Ints written = TypedAnswers.order(graph, answer);
        Ints visits = notation.either(written, written.reversed());
        OrderCheck check = new OrderCheck(graph, visits);
        Optional<Witness> witness = check.witness(Property.LEXBFS);
        if (witness.isEmpty()) {
            return;
        }
        String reason = notation.either("", "The search visits σ from right to left. In that direction, ")
                + witness.get().sentence();
        if (new OrderCheck(graph, visits.reversed()).has(Property.LEXBFS)) {
            throw new Mistake(
                    "is written backwards",
                    reason + " Read backwards it is right, but the sheet asks for the start vertex "
                            + notation.either("first.", "last."));
        }
        throw new Mistake(
                check.has(Property.BFS) ? "is a BFS order, but ignores a larger label" : "is not even a BFS order",
                reason);
    }
}
