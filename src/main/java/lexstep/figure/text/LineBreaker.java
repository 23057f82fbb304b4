package lexstep.figure.text;

import java.util.ArrayList;
import java.util.List;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.text.PageText.Span;

/** Breaks styled text into lines: between words wherever a word fits, and otherwise between letters. */
final class LineBreaker {
    /** Letters of equal width look larger than the others, so code is set a little smaller. */
    private static final double CODE_SIZE = 0.92;

    private final List<Letter> letters = new ArrayList<>();

    /** A stretch of one line in one font, which starts {@code x} from the line's left end. */
    record Piece(String text, Font font, boolean emphasised, double x) {
        double right() {
            return x + font.width(text);
        }
    }

    private record Letter(String text, Font font, boolean emphasised) {
        double width() {
            return font.width(text);
        }

        boolean hasStyleOf(Letter other) {
            return font.equals(other.font) && emphasised == other.emphasised;
        }
    }

    LineBreaker(List<Span> spans, double size, boolean allBold) {
        for (Span span : spans) {
            String text = span.text();
            for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
                FontFace face = face(span, allBold || span.bold(), text.codePointAt(index));
                String letter = text.substring(index, text.offsetByCodePoints(index, 1));
                letters.add(new Letter(letter, face.at(span.code() ? CODE_SIZE * size : size), span.bold()));
            }
        }
    }

    /** Returns the lines, none of which is wider than the room unless a single letter is. */
    List<List<Piece>> lines(double room) {
        List<List<Piece>> lines = new ArrayList<>();
        int start = 0;
        while (start < letters.size()) {
            int end = endOfLine(start, room);
            lines.add(pieces(start, end));
            // The space or line feed at which a line breaks belongs to neither line.
            start = end < letters.size() && (is(end, " ") || is(end, "\n")) ? end + 1 : end;
        }
        return lines;
    }

    /** A label such as ⟨7, 4, 3⟩ or a formula is broken only if it is longer than a line, and then at a space. */
    private int endOfLine(int start, double room) {
        double used = 0;
        int lastSpace = start;
        int lastGoodSpace = start;
        boolean inLabel = false;
        for (int index = start; index < letters.size(); index++) {
            if (is(index, "\n")) {
                return index;
            }
            inLabel = is(index, "⟨") || (inLabel && !is(index, "⟩"));
            if (is(index, " ")) {
                lastSpace = index;
                if (!inLabel && !isLink(index - 1) && !isLink(index + 1)) {
                    lastGoodSpace = index;
                }
            }
            used += letters.get(index).width();
            if (used > room && index > start) {
                int space = lastGoodSpace > start ? lastGoodSpace : lastSpace;
                return space > start ? space : index;
            }
        }
        return letters.size();
    }

    private List<Piece> pieces(int start, int end) {
        List<Piece> pieces = new ArrayList<>();
        double x = 0;
        int index = start;
        while (index < end) {
            Letter first = letters.get(index);
            StringBuilder text = new StringBuilder();
            while (index < end && letters.get(index).hasStyleOf(first)) {
                text.append(letters.get(index++).text());
            }
            // A browser would drop the spaces at a piece's ends and stretch the rest, so they become distances.
            String whole = text.toString();
            String words = whole.strip();
            if (!words.isEmpty()) {
                double indent = first.font().width(whole.substring(0, whole.indexOf(words)));
                pieces.add(new Piece(words, first.font(), first.emphasised(), x + indent));
            }
            x += first.font().width(whole);
        }
        return pieces;
    }

    /** An edge or a formula, such as "u → v" or "N = 8", stays on one line. */
    private boolean isLink(int index) {
        return index >= 0
                && index < letters.size()
                && "→–−=".contains(letters.get(index).text());
    }

    private boolean is(int index, String letter) {
        return letters.get(index).text().equals(letter);
    }

    /** The upright face has the most mathematical signs, so it stands in for a face that lacks one. */
    private static FontFace face(Span span, boolean bold, int codePoint) {
        FontFace wanted;
        if (span.code()) {
            wanted = bold ? FontFace.MONO_BOLD : FontFace.MONO;
        } else if (span.italic()) {
            wanted = bold ? FontFace.BOLD_ITALIC : FontFace.ITALIC;
        } else {
            wanted = bold ? FontFace.BOLD : FontFace.SANS;
        }
        return wanted.hasGlyph(codePoint) || !FontFace.SANS.hasGlyph(codePoint) ? wanted : FontFace.SANS;
    }
}
