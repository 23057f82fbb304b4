package lexstep.lecture.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.lecture.BadLectureException;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Takes from Markdown what is not the text of a page: the lines "---" between pages, the comments that are speaker's
 * notes, and the fenced blocks that bring in a graph. The Markdown parser alone would take a "---" below a paragraph
 * for a heading, and would show a comment that starts in a paragraph and has an empty line in it.
 */
final class MarkdownSource {
    private static final String COMMENT_START = "<!--";
    private static final String COMMENT_END = "-->";
    private static final Pattern PAGE_BREAK = Pattern.compile("^ {0,3}-{3,}[ \\t]*$", Pattern.MULTILINE);

    private final String source;

    /** The characters that are code, in which neither a comment nor a page begins. */
    private final BitSet code = new BitSet();

    private final Map<Integer, FencedCodeBlock> graphBlocksByOffset = new HashMap<>();

    /**
     * One page of the source.
     *
     *
     * @param markdown its text, without comments and graph blocks
     */
    record SourcePage(String markdown, String speakerNotes, List<FencedCodeBlock> graphBlocks) {
        boolean isEmpty() {
            return markdown.isEmpty() && speakerNotes.isEmpty() && graphBlocks.isEmpty();
        }
    }

    MarkdownSource(String markdown) {
        source = markdown.replace("\r\n", "\n").replace('\r', '\n');
        Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build()
                .parse(source)
                .accept(new CodeFinder());
    }

    /** Returns the text that may be shown. A comment that is never closed takes the rest, so that no note is shown. */
    String withoutComments() {
        return takeComments(comment -> {}, false);
    }

    /** Hands over each comment that is closed, and returns the text that is left. */
    String takeComments(Consumer<String> taker, boolean keepUnclosed) {
        StringBuilder text = new StringBuilder();
        int offset = 0;
        while (offset < source.length()) {
            if (startsComment(offset)) {
                int end = source.indexOf(COMMENT_END, offset + COMMENT_START.length());
                if (end < 0) {
                    return text + (keepUnclosed ? source.substring(offset) : "");
                }
                taker.accept(comment(offset, end));
                offset = end + COMMENT_END.length();
            } else {
                text.append(source.charAt(offset++));
            }
        }
        return text.toString();
    }

    /**
     * Returns the pages that have anything on them.
     *
     * @throws BadLectureException if a comment is never closed
     */
    List<SourcePage> pages() {
        List<SourcePage> pages = new ArrayList<>();
        int offset = 0;
        while (offset < source.length()) {
            offset = readPage(offset, pages);
        }
        return pages.stream().filter(page -> !page.isEmpty()).toList();
    }

    /** Adds the page that starts at an offset, and returns the offset after it. */
    private int readPage(int start, List<SourcePage> pages) {
        StringBuilder text = new StringBuilder();
        List<String> notes = new ArrayList<>();
        List<FencedCodeBlock> blocks = new ArrayList<>();
        Matcher pageBreak = PAGE_BREAK.matcher(source).useAnchoringBounds(false).useTransparentBounds(true);
        int offset = start;
        while (offset < source.length()) {
            FencedCodeBlock block = graphBlocksByOffset.get(offset);
            if (block != null) {
                blocks.add(block);
                offset = endOf(block);
            } else if (startsComment(offset)) {
                int end = source.indexOf(COMMENT_END, offset + COMMENT_START.length());
                if (end < 0) {
                    throw new BadLectureException(
                            "line " + lineAt(offset) + ": this speaker's note has no " + COMMENT_END + " to end it");
                }
                notes.add(comment(offset, end));
                offset = end + COMMENT_END.length();
            } else if (!code.get(offset)
                    && pageBreak.region(offset, source.length()).lookingAt()) {
                offset = pageBreak.end();
                break;
            } else {
                text.append(source.charAt(offset++));
            }
        }
        // Spaces before the first line stay, since they can make it code.
        String markdown = text.toString().stripTrailing().replaceFirst("^\\s*\n", "");
        pages.add(new SourcePage(markdown, String.join("\n\n", notes).strip(), blocks));
        return offset;
    }

    /** As in a paragraph, a single line break is a space, unless the next line is an item of a list. */
    private String comment(int start, int end) {
        return source.substring(start + COMMENT_START.length(), end)
                .strip()
                .replaceAll("\n[ \t]+", "\n")
                .replaceAll("(?<!\n)\n(?![\n*-]|\\d+\\.)", " ");
    }

    private boolean startsComment(int offset) {
        return source.startsWith(COMMENT_START, offset) && !code.get(offset);
    }

    private int lineAt(int offset) {
        return 1 + (int) source.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private static int startOf(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    private static int endOf(Node node) {
        SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return last.getInputIndex() + last.getLength();
    }

    private final class CodeFinder extends AbstractVisitor {
        @Override
        public void visit(Code span) {
            code.set(startOf(span), endOf(span));
        }

        /** A comment that is indented is still meant to be private. */
        @Override
        public void visit(IndentedCodeBlock block) {
            if (!block.getLiteral().contains(COMMENT_START)) {
                code.set(startOf(block), endOf(block));
            }
        }

        @Override
        public void visit(FencedCodeBlock block) {
            code.set(startOf(block), endOf(block));
            if (block.getInfo().startsWith(GraphBlock.PREFIX)) {
                graphBlocksByOffset.put(startOf(block), block);
            }
        }
    }
}
