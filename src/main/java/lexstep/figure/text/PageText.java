package lexstep.figure.text;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The words of a text page, as Markdown and in the plain form that {@link TextSlide} draws. The parser is {@code
 * lecture.file.Markdown}, since the core uses no library.
 *
 * @param markdown the text as its author wrote it, which is what a lecture's file holds
 * @param title the heading that the page starts with; empty if there is none
 * @param blocks everything below the title, from top to bottom
 */
public record PageText(String markdown, List<Span> title, List<Block> blocks) {
    /** A stretch of text in one style. A line feed in it starts a new line. */
    public record Span(String text, boolean bold, boolean italic, boolean code) {}

    /**
     * A paragraph, a lesser heading or a piece of code.
     *
     * @param depth the number of lists that it is in
     * @param marker the bullet or number before it, if it starts an item of a list; otherwise empty
     * @param quoted whether it is in a block quote, which is drawn on a tinted box
     */
    public record Block(Kind kind, int depth, String marker, boolean quoted, List<Span> spans) {}

    /** The kinds of block. */
    public enum Kind {
        PARAGRAPH,
        HEADING,
        CODE
    }

    public String plainTitle() {
        return plain(title);
    }

    /** Returns the text below the title without its styles, one block a line. */
    public String plainBody() {
        return blocks.stream()
                .map(block -> (block.marker() + " " + plain(block.spans())).strip())
                .collect(Collectors.joining("\n"));
    }

    private static String plain(List<Span> spans) {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }
}
