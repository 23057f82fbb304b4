package lexstep.io.around;

import java.util.Optional;

/**
 * A line, a sentence or a statement of a text.
 *
 * @param line the line on which it starts, from 1
 * @param text its text, which may run over several lines
 * @param graphText what it says of the graph, in a form that the grammars read, if it says anything
 * @param aside what is left out even when the graph is read from this passage, or the empty string
 */
public record Passage(Kind kind, int line, String text, Optional<String> graphText, String aside) {
    /** What a passage is. */
    public enum Kind {
        /** Edges, lists of neighbours or rows of a matrix, perhaps with a remark after them. */
        ROW,
        /** A line such as "Edges:", which announces the rows below it. */
        CAPTION,
        /** The list of the vertices, or their number. */
        VERTICES,
        /** A fenced block that is in a format with a signature, such as DOT. */
        DOCUMENT,
        /** A sentence or a heading, which may have edges in it. */
        SENTENCE,
        /** A statement of a program, which may give edges. */
        CODE,
        /** A line of a drawing that is made of characters. */
        PICTURE,
        /** What says nothing of a graph although it has no words: a date, a formula's number, or a command's output. */
        INCIDENTAL,
        /** The start or the end of a fenced block. */
        FENCE
    }

    /** Makes a passage that belongs to the graph as a whole. */
    static Passage kept(Kind kind, int line, String text) {
        return new Passage(kind, line, text, Optional.of(text), "");
    }

    /** Makes a passage that says nothing of the graph. */
    static Passage leftOut(Kind kind, int line, String text) {
        return new Passage(kind, line, text, Optional.empty(), text);
    }

    /** Tells whether this is a row with a remark after it. */
    public boolean hasRemark() {
        return kind == Kind.ROW && !aside.isEmpty();
    }
}
