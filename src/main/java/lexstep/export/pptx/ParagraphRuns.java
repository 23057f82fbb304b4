package lexstep.export.pptx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lexstep.figure.Shape.Text;

/** Undoes the wrapping of a paragraph: it joins the lines again, and keeps only the breaks that the author meant. */
final class ParagraphRuns {
    /** Matches a label such as "⟨7, 6⟩" that is short enough to be kept on one line. */
    private static final Pattern SHORT_LABEL = Pattern.compile("⟨[\\d, …]{1,20}⟩");

    private final List<Run> runs = new ArrayList<>();

    /** Text in the font and colour of one of the figure's pieces. A line break is a run of its own, with the text "\n". */
    record Run(String text, Text style) {}

    private ParagraphRuns() {}

    static List<Run> of(List<List<Text>> lines, double lineDistance) {
        List<Text> pieces = lines.stream().flatMap(List::stream).toList();
        double left =
                pieces.stream().mapToDouble(piece -> piece.origin().x()).min().orElseThrow();
        double right =
                pieces.stream().mapToDouble(piece -> piece.area().right()).max().orElseThrow();
        boolean code = pieces.stream().allMatch(TextXml::isCode);
        ParagraphRuns joined = new ParagraphRuns();
        Text previous = pieces.get(0);
        joined.append(previous.text(), previous);
        for (Text piece : pieces.subList(1, pieces.size())) {
            long linesDown = Math.round((piece.origin().y() - previous.origin().y()) / lineDistance);
            double space = piece.font().width(" ");
            if (linesDown == 0) {
                joined.append(spaces(piece.origin().x() - previous.area().right(), space), previous);
            } else if (code
                    || linesDown > 1
                    || previous.area().right() + space + firstWordWidth(piece, lines) < right) {
                // The next word would have fitted on the line before, so it was not the width that broke the line.
                for (int line = 0; line < linesDown; line++) {
                    joined.runs.add(new Run("\n", previous));
                }
                joined.append(code ? spaces(piece.origin().x() - left, space) : "", piece);
            } else if (!previous.text().endsWith(" ") && !isWrittenWithoutSpaces(previous.text())) {
                joined.append(" ", previous);
            }
            joined.append(piece.text(), piece);
            previous = piece;
        }
        return joined.runs.stream()
                .map(run -> new Run(withLabelsUnbroken(run.text()), run.style()))
                .toList();
    }

    private void append(String text, Text style) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null
                && !last.text().equals("\n")
                && last.style().font().equals(style.font())
                && last.style().colour().equals(style.colour())) {
            runs.set(runs.size() - 1, new Run(last.text() + text, style));
        } else if (!text.isEmpty()) {
            runs.add(new Run(text, style));
        }
    }

    /** Returns the width of the word that starts a line. The word can go on in the next pieces, as in "<b>set</b>s,". */
    private static double firstWordWidth(Text first, List<List<Text>> lines) {
        double end = first.origin().x();
        for (Text piece :
                lines.stream().filter(line -> line.contains(first)).findFirst().orElseThrow()) {
            int space = withLabelsUnbroken(piece.text()).indexOf(' ');
            if (piece.origin().x() > end + piece.font().width(" ") / 2) {
                break;
            }
            end += piece.font().width(space < 0 ? piece.text() : piece.text().substring(0, space));
            if (space >= 0) {
                break;
            }
        }
        return end - first.origin().x();
    }

    /** Tells whether the text ends in a script such as Chinese or Thai, whose lines break where there is no space. */
    private static boolean isWrittenWithoutSpaces(String text) {
        return switch (Character.UnicodeScript.of(text.codePointBefore(text.length()))) {
            case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER -> true;
            default -> false;
        };
    }

    private static String withLabelsUnbroken(String text) {
        return SHORT_LABEL.matcher(text).replaceAll(label -> label.group().replace(' ', '\u00a0'));
    }

    private static String spaces(double gap, double space) {
        return " ".repeat((int) Math.max(0, Math.round(gap / space)));
    }
}
