package lexstep.lecture.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lexstep.figure.text.PageText;
import lexstep.figure.text.PageText.Block;
import lexstep.figure.text.PageText.Kind;
import lexstep.figure.text.PageText.Span;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.TextPart;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** Reads the Markdown of one text page. Comments are left out, HTML stays the text that it is, and a link is its words. */
public final class Markdown {
    private static final Parser PARSER = Parser.builder().build();
    private static final String TAB = "    ";

    private final List<Block> blocks = new ArrayList<>();

    /** The bullet or number that the next block gets. */
    private String marker = "";

    private Markdown() {}

    /**
     * Parses a page. A heading at its very start is its title.
     *
     * @throws BadLectureException if lists or quotes are nested thousands deep
     */
    public static PageText parse(String markdown) {
        try {
            Node document = PARSER.parse(new MarkdownSource(markdown).withoutComments());
            List<Span> title = List.of();
            if (document.getFirstChild() instanceof Heading heading) {
                title = spans(heading, false, false);
                heading.unlink();
            }
            Markdown page = new Markdown();
            page.addChildren(document, 0, false);
            return new PageText(markdown, title, List.copyOf(page.blocks));
        } catch (StackOverflowError nested) {
            throw new BadLectureException("the text is nested too deeply", nested);
        }
    }

    /** Returns a page with the given text, whose comments have been moved to the end of its speaker's notes. */
    public static TextPart page(String markdown, Optional<GraphBesideText> illustration, String speakerNotes) {
        List<String> notes = new ArrayList<>(List.of(speakerNotes));
        String text = new MarkdownSource(markdown).takeComments(notes::add, true);
        return notes.size() == 1
                ? new TextPart(parse(markdown), illustration, speakerNotes)
                : new TextPart(
                        parse(text), illustration, String.join("\n\n", notes).strip());
    }

    private void addChildren(Node parent, int depth, boolean quoted) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof ListBlock list) {
                addList(list, depth + 1, quoted);
            } else if (node instanceof BlockQuote) {
                addChildren(node, depth, true);
            } else if (node instanceof Paragraph && isTable(node)) {
                addCode(lines(node), depth, quoted);
            } else if (node instanceof Paragraph || node instanceof Heading) {
                add(node instanceof Heading ? Kind.HEADING : Kind.PARAGRAPH, depth, quoted, spans(node, false, false));
            } else if (node instanceof FencedCodeBlock code) {
                addCode(code.getLiteral(), depth, quoted);
            } else if (node instanceof IndentedCodeBlock code) {
                addCode(code.getLiteral(), depth, quoted);
            } else if (node instanceof HtmlBlock html) {
                add(Kind.PARAGRAPH, depth, quoted, List.of(new Span(html.getLiteral(), false, false, false)));
            }
        }
    }

    /** A table is shown row by row in letters of equal width, so that it lines up as it was typed. */
    private static boolean isTable(Node paragraph) {
        return paragraph.getFirstChild() instanceof Text start
                && start.getLiteral().startsWith("|")
                && lines(paragraph).matches("(?s).*\\n\\|[-:| ]+\\n.*");
    }

    private static String lines(Node paragraph) {
        return TextContentRenderer.builder().build().render(paragraph);
    }

    private void addList(ListBlock list, int depth, boolean quoted) {
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        String bullet = depth % 2 == 1 ? "•" : "–";
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            marker = list instanceof OrderedList ? number++ + "." : bullet;
            addChildren(item, depth, quoted);
        }
        marker = "";
    }

    private void addCode(String code, int depth, boolean quoted) {
        add(Kind.CODE, depth, quoted, List.of(new Span(code.replace("\t", TAB).stripTrailing(), false, false, true)));
    }

    private void add(Kind kind, int depth, boolean quoted, List<Span> spans) {
        blocks.add(new Block(kind, depth, marker, quoted, spans));
        marker = "";
    }

    private static List<Span> spans(Node parent, boolean bold, boolean italic) {
        List<Span> spans = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Text text) {
                spans.add(new Span(text.getLiteral(), bold, italic, false));
            } else if (node instanceof Code code) {
                spans.add(new Span(code.getLiteral(), bold, italic, true));
            } else if (node instanceof HtmlInline html) {
                spans.add(new Span(html.getLiteral(), bold, italic, false));
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                spans.add(new Span(node instanceof HardLineBreak ? "\n" : " ", bold, italic, false));
            } else if (node instanceof Image image) {
                spans.add(
                        new Span("[a page cannot show the image " + image.getDestination() + "]", false, true, false));
            } else {
                spans.addAll(spans(node, bold || node instanceof StrongEmphasis, italic || node instanceof Emphasis));
            }
        }
        return List.copyOf(spans);
    }
}
