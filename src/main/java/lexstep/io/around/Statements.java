package lexstep.io.around;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.io.around.Passage.Kind;
import lexstep.io.clean.Cleaner;
import lexstep.io.text.Text;
import lexstep.io.typed.Caption;

/**
 * Cleans a text and joins the lines that belong together: those of one value in brackets, or of a wrapped sentence.
 * Fences, drawings and blocks with a signature are told apart here. All else is called a row until it is sorted.
 */
final class Statements {
    private static final Pattern FENCE = Pattern.compile("\\h*+(?:```|~~~).*+");
    private static final Pattern HEADING = Pattern.compile("#{2,6} ++(?:\\d\\. )?(.*?):?");
    private static final Pattern COMMENT = Pattern.compile("(?:#|%|//).*+");

    /** Matches a line of only bars and slashes, as a drawing made of characters has between its vertices. */
    private static final Pattern STROKES = Pattern.compile("\\h*+[|/\\\\│╱╲][\\h|/\\\\│╱╲X]*+");

    private static final Pattern DRAWN = Pattern.compile("(?!.*\\p{L}{4})[^,:;]*[^,:;\\s]\\h*+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|(?<!\\p{L})'[^']*+'");

    /** Matches the start of DOT, GML or JSON. */
    private static final Pattern DOCUMENT_START = Pattern.compile("(?:strict |di)?graph\\b[^=]*?[{\\[]|\\{\\s*+\"");

    private static final Pattern SEVERAL_STATEMENTS =
            Pattern.compile("import [^;]++; |(?!for\\b)[^;]*\\w\\([^;]*\\); \\S");

    /** Matches the input of a programming exercise: {@code n = 3, edges = [[0, 1]], source = 0}. */
    private static final Pattern SEVERAL_ASSIGNMENTS = Pattern.compile("[a-z]\\w*+ ?=(?=.*, [a-z]\\w*+ ?=)[^(){}]*+");

    /** The brace that ends such a line opens a block of code, and no value. */
    private static final Pattern OPENS_BLOCK = Pattern.compile("(?!(?:strict |di)?graph\\b)(?:.*[\\w)>] ?)?\\{");

    private static final Pattern EMOJI_BULLET = Pattern.compile("^[\\p{So}&&[^\\u2500-\\u257F❌]]\\uFE0F? (?=\\w)");
    private static final Pattern ITALICS = Pattern.compile("(?<!\\S)[*_](\\([^()]*+\\))[*_]");
    private static final Pattern OTHER_SETS = Pattern.compile("\\bG ?= ?\\((?!V, ?E)([A-Z]), ?([A-Z])\\)");

    /** A line of prose that is longer than this, and does not end its sentence, has probably been wrapped. */
    private static final int SHORTEST_WRAPPED_LINE = 50;

    private final List<String> raw;
    private final List<String> lines;

    private Statements(Text text) {
        Text cleaned = Cleaner.clean(text).text();
        lines = linesOf(cleaned).stream().map(Statements::plain).toList();
        List<String> typed = linesOf(text);
        // Cleaning adds lines only where LaTeX has several rows of a matrix on one line.
        raw = typed.size() == lines.size() ? typed : lines;
    }

    /** Takes off what might be part of a name in a bare list of edges, and so has come through the cleaning. */
    private static String plain(String line) {
        String bare = ITALICS.matcher(EMOJI_BULLET.matcher(line.strip()).replaceFirst(""))
                .replaceAll("$1")
                .replace("：", ": ");
        boolean caption =
                bare.length() > 1 && Caption.of(bare) != Caption.NONE && Character.isUpperCase(bare.charAt(0));
        return caption ? bare + ":" : bare;
    }

    static List<Passage> of(Text text, Predicate<String> hasSignature) {
        return new Statements(withUsualSets(text)).all(hasSignature);
    }

    /** Where "G = (S, A)" gives the sets of vertices and edges other letters, they are called V and E instead. */
    private static Text withUsualSets(Text text) {
        String typed = text.slice(0, text.length());
        Matcher sets = OTHER_SETS.matcher(typed);
        if (!sets.find()) {
            return text;
        }
        String beforeSet = "(?= ?= ?\\\\?\\{)";
        return text.with(typed.replace(sets.group(), "G = (V, E)")
                .replaceAll("\\b" + sets.group(1) + beforeSet, "V")
                .replaceAll("\\b" + sets.group(2) + beforeSet, "E"));
    }

    private static List<String> linesOf(Text text) {
        return List.of(text.slice(0, text.length()).split("\\r\\n?|\\n", -1));
    }

    private List<Passage> all(Predicate<String> hasSignature) {
        List<Passage> statements = new ArrayList<>();
        int[] closing = closingLines();
        boolean[] drawn = drawnLines();
        IncidentalLines incidental = new IncidentalLines(raw, lines);
        boolean fenced = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (isFence(at)) {
                statements.add(Passage.leftOut(Kind.FENCE, at + 1, ""));
                fenced = !fenced;
                int end = fenced ? nextFence(at) : at + 1;
                String block = String.join("\n", raw.subList(at + 1, end));
                if (!block.isBlank() && hasSignature.test(block)) {
                    statements.add(Passage.kept(Kind.DOCUMENT, at + 2, block));
                    at = end - 1;
                }
            } else if (drawn[at]) {
                statements.add(Passage.leftOut(Kind.PICTURE, at + 1, raw.get(at).strip()));
            } else if (incidental.contains(at)) {
                statements.add(
                        Passage.leftOut(Kind.INCIDENTAL, at + 1, raw.get(at).strip()));
            } else if (!fenced && HEADING.matcher(line).matches()) {
                String title = HEADING.matcher(line).replaceFirst("$1").replace("*", "");
                statements.add(Passage.leftOut(Kind.FENCE, at + 1, ""));
                statements.add(Passage.kept(Kind.ROW, at + 1, title + ":"));
            } else if (!line.isEmpty() && !COMMENT.matcher(line).matches()) {
                int last = lastLineOfStatement(at, closing);
                statements.addAll(statementsOn(at, last, hasSignature));
                at = last;
            }
        }
        return statements;
    }

    private List<Passage> statementsOn(int first, int last, Predicate<String> hasSignature) {
        String text = String.join("\n", lines.subList(first, last + 1));
        String typed = String.join("\n", raw.subList(first, last + 1));
        if (DOCUMENT_START.matcher(text).lookingAt() && hasSignature.test(typed)) {
            return List.of(Passage.kept(Kind.DOCUMENT, first + 1, typed));
        }
        boolean assignments = SEVERAL_ASSIGNMENTS.matcher(text).matches();
        if (first == last && (assignments || SEVERAL_STATEMENTS.matcher(text).lookingAt())) {
            return Stream.of(text.split(assignments ? ", (?=[a-z]\\w*+ ?=)" : "(?<=;) ++", -1))
                    .map(part -> Passage.kept(Kind.ROW, first + 1, part))
                    .toList();
        }
        // The tab before a table's first cell stands for an empty corner.
        String corner = typed.startsWith("\t") && text.contains("\t") ? "\t" : "";
        return List.of(Passage.kept(Kind.ROW, first + 1, corner + text));
    }

    private boolean isFence(int at) {
        return FENCE.matcher(raw.get(at)).matches();
    }

    private int nextFence(int at) {
        int next = at + 1;
        while (next < raw.size() && !isFence(next)) {
            next++;
        }
        return next;
    }

    private int lastLineOfStatement(int first, int[] closing) {
        int last = first;
        for (int at = first; at <= last; at++) {
            last = Math.max(last, closing[at]);
            if (at == last && at + 1 < lines.size() && goesOn(lines.get(at), lines.get(at + 1))) {
                last++;
            }
        }
        return last;
    }

    private static boolean goesOn(String line, String next) {
        boolean wrapped = line.length() > SHORTEST_WRAPPED_LINE
                && line.matches(".*\\p{Ll}{2} \\p{Ll}{2}.*(?:[\\p{L}\\d,}]|\\p{Ll}{2}-)")
                && next.matches("(?:[^\\p{Lu}]|.*\\p{Ll}{2} \\p{Ll}{2}).*+")
                && next.matches(".*(?:[.?!]|\\p{Ll}{2} \\p{Ll}{2}|,$).*+")
                && !Script.startsWithKeyword(line);
        return !next.isEmpty() && (wrapped || line.endsWith("=") || next.startsWith("= "));
    }

    /** Returns, for each line, the last line that closes a bracket which this line opens, or else 0. */
    private int[] closingLines() {
        int[] closing = new int[lines.size()];
        Deque<Integer> openedOn = new ArrayDeque<>();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            boolean valueFollows = at > 0 && lines.get(at - 1).endsWith("=");
            boolean opensBlock = openedOn.isEmpty()
                    && !valueFollows
                    && OPENS_BLOCK.matcher(line).matches()
                    && !opensDictionary(at);
            if (isFence(at) || opensBlock) {
                openedOn.clear();
            } else if (!COMMENT.matcher(line).matches()) {
                for (char c : QUOTED.matcher(line).replaceAll("").toCharArray()) {
                    if ("([{".indexOf(c) >= 0) {
                        openedOn.push(at);
                    } else if (")]}".indexOf(c) >= 0 && !openedOn.isEmpty()) {
                        closing[openedOn.pop()] = at;
                    }
                }
            }
        }
        return closing;
    }

    private boolean opensDictionary(int at) {
        return lines.get(at).equals("{")
                && at + 1 < lines.size()
                && lines.get(at + 1).matches("['\"({\\[\\d].*+|\\w++ ?:.*+");
    }

    /** Marks each line of bars and slashes, and the lines of names and dashes that touch it. */
    private boolean[] drawnLines() {
        boolean[] drawn = new boolean[raw.size()];
        for (int at = 0; at < raw.size(); at++) {
            if (!drawn[at] && STROKES.matcher(raw.get(at)).matches()) {
                for (int step : new int[] {-1, 1}) {
                    for (int near = at; near >= 0 && near < raw.size() && couldBeDrawn(near); near += step) {
                        drawn[near] = true;
                    }
                }
            }
        }
        return drawn;
    }

    private boolean couldBeDrawn(int at) {
        return !isFence(at) && DRAWN.matcher(raw.get(at)).matches();
    }
}
