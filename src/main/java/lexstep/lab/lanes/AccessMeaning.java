package lexstep.lab.lanes;

import static lexstep.device.LexBfsMemory.NULL;
import static lexstep.trace.VertexPhrases.count;

import lexstep.graph.Graph;
import lexstep.lab.interpreter.MemoryAccess;
import lexstep.trace.VertexPhrases;

/** Explains what one memory access means to its thread, as a sentence without its full stop. */
record AccessMeaning(MemoryAccess access, CellNames names, VertexPhrases w) {
    String sentence() {
        return "Thread " + w.name(access.thread()) + " "
                + (names.literal() ? literally() : access.writes() ? write() : read());
    }

    /** Describes the access without interpreting it, because LexStep cannot know what an edited kernel means by it. */
    private String literally() {
        String cell = names.cell(access.cell());
        String action = access.writes() ? "writes " + value() + " to " + cell : "finds " + value() + " in " + cell;
        return action + " on line " + access.line()
                + (access.isAtomic() ? ", in one atomic step" + (access.writes() ? "" : " that changes nothing") : "");
    }

    private String read() {
        int index = access.cell().index();
        boolean yes = access.value() == 1;
        return switch (access.cell().array()) {
            case ADJ -> "finds that it is " + (yes ? "" : "not ") + "a neighbour of " + w.name(otherEnd(index));
            case LABEL ->
                names.sets().isPresent()
                        ? "looks up its set, " + value()
                        : "reads its label: " + count(access.value(), "visited neighbour", "visited neighbours");
            case NEXT_LABEL -> "reads the arrow of set " + names.set(index) + ", which points to " + value();
            case OLD_NEXT_LABEL -> "reads the arrow that it saved, " + value();
            case COUNTER ->
                "reads the counter of set " + names.set(index)
                        + (yes ? ": 1, so it has a member" : ": 0, so it looks empty");
            case LN ->
                "finds that " + w.name(index % names.n()) + (yes ? " is" : " is not")
                        + " a left neighbour of its parent " + w.name(index / names.n());
            case P ->
                access.value() == Graph.NONE
                        ? "has no parent, and so nothing to check"
                        : "looks up its parent, " + parent();
            case LARGEST ->
                access.isAtomic()
                        ? "offers its label in one atomic step, but the cell holds " + value() + " already"
                        : "reads the largest label, " + value();
            default -> literally();
        };
    }

    private String write() {
        int index = access.cell().index();
        return switch (access.cell().array()) {
            case ORDER -> "takes place " + (index + 1) + " in the order";
            case ACTIVE -> "marks itself as visited";
            case WINNER -> "names itself as the next vertex";
            case LABEL -> (names.sets().isPresent() ? "moves into set " : "raises its label to ") + value();
            case NEXT_LABEL -> "points the arrow of set " + names.set(index) + " to " + value();
            case OLD_NEXT_LABEL ->
                access.value() == NULL ? "saves that its set is the last" : "saves the arrow to " + value();
            case COUNTER -> "sets the counter of set " + names.set(index) + " to " + value();
            case LARGEST -> "offers its label, " + value() + ", and the cell keeps the larger value in one atomic step";
            case LN -> "notes " + w.name(index % names.n()) + " as a left neighbour";
            case P ->
                access.value() == Graph.NONE
                        ? "begins without a parent"
                        : "takes " + w.name(access.value()) + " as its parent, the latest left neighbour so far";
            default -> "fails the test and sets the flag to false";
        };
    }

    /**
     * Returns the other vertex of a cell of {@code Adj}. The searches read a thread's column, and the PEO test its row.
     */
    private int otherEnd(int cell) {
        return cell % names.n() == access.thread() ? cell / names.n() : cell % names.n();
    }

    /** An edited kernel may have left a number in p that is no vertex. */
    private String parent() {
        return access.value() >= 0 && access.value() < names.n() ? w.name(access.value()) : value();
    }

    private String value() {
        return names.value(access);
    }
}
