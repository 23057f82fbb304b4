package lexstep.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/**
 * Finds a line that a grammar took for a row of the graph although it is unlike all the others, such as "5 isolated",
 * "Diagonal 1 3" or a footer. Such a line gives a name that no other line has, and stands out in two ways: by the kind
 * of its names, by their meaning, by its width or by its place. One way is not enough, since "hub 1" is a good edge.
 */
final class OddLine {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern LOWER_CASE_AFTER_SPACE = Pattern.compile(" \\p{Ll}{2}");
    private static final Pattern EMPTY_OR_COMMENT = Pattern.compile("[,;]*+|[#%].*+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?U)[^\\w.]++");

    /** These words say something of a graph or a table far more often than they name a vertex. */
    private static final Pattern DESCRIPTION =
            Pattern.compile("(?i)isolated|alone|pendant|diagonal|chord|forbidden|removed|deleted|(?:grand )?total:?");

    /** A line can only be unlike all others if there are this many of them. */
    private static final int FEWEST_OTHER_LINES = 3;

    /** A graph with more suspect names than this has such names on purpose. */
    private static final int MOST_SUSPECTS = 8;

    /** A line with more words than this is a long row of the graph rather than a remark. */
    private static final int MOST_WORDS = 30;

    private final Text text;
    private final Graph graph;

    /** The names that are alone of their kind in the graph. */
    private final List<String> alone;

    /** A line with its number, from 1, and the offsets at which it and the next line start. */
    private record Line(int number, int start, int next, String text) {}

    private enum Kind {
        NUMBER,
        LETTERS,
        WORD,
        PHRASE;

        boolean isInWords() {
            return this == WORD || this == PHRASE;
        }

        static Kind of(String name) {
            if (name.chars().noneMatch(Character::isLetter)) {
                return NUMBER;
            }
            if (!OddLine.WORD.matcher(name).find()) {
                return LETTERS;
            }
            return LOWER_CASE_AFTER_SPACE.matcher(name).find() ? PHRASE : WORD;
        }
    }

    private OddLine(Text text, Graph graph) {
        this.text = text;
        this.graph = graph;
        alone = Stream.of(Kind.NUMBER, Kind.WORD, Kind.PHRASE)
                .map(kind ->
                        names().filter(name -> Kind.of(name) == kind).limit(2).toList())
                .filter(ofKind -> ofKind.size() == 1)
                .map(ofKind -> ofKind.get(0))
                .toList();
    }

    /** Refuses the text if its reading took in an odd line, and otherwise returns that reading. */
    static Reading refuseIn(Text text, Reading reading) {
        boolean hasLetters = IntStream.range(0, text.length()).anyMatch(i -> text.at(i) > '9');
        if (hasLetters && reading.graphs().size() == 1 && reading.format() != Format.MATRIX) {
            new OddLine(text, reading.graphs().get(0).graph()).find().ifPresent(fault -> {
                throw fault;
            });
        }
        return reading;
    }

    private Optional<Malformed> find() {
        List<String> suspects = names().filter(
                        name -> name.contains(" ") || DESCRIPTION.matcher(name).matches() || alone.contains(name))
                .limit(MOST_SUSPECTS + 1L)
                .toList();
        return suspects.stream()
                .filter(any -> suspects.size() <= MOST_SUSPECTS)
                .flatMap(name -> oddLineOf(name).stream())
                .min(Comparator.comparing(Line::number))
                .map(line -> new Malformed(
                        line.number(),
                        Malformed.quote(line.text()) + " is unlike the other lines, so it may be no part of the"
                                + " graph; write it as they are written, state the format (--from), or "
                                + GraphFinder.WAY_OUT));
    }

    private Optional<Line> oddLineOf(String name) {
        List<Line> naming =
                lines().filter(line -> line.text().contains(name)).limit(2).toList();
        if (naming.isEmpty()) {
            // A page's header in the middle of a set is joined to the name that follows it on the next line.
            return lines().filter(line -> name.startsWith(line.text() + " ")
                            && Kind.of(line.text()).isInWords())
                    .findFirst();
        }
        return Optional.of(naming.get(0)).filter(line -> naming.size() == 1 && standsOut(name, line));
    }

    private boolean standsOut(String name, Line line) {
        List<String> words = wordsOf(line.text());
        if (words.size() < 2
                || words.size() > MOST_WORDS
                || othersThan(line).limit(FEWEST_OTHER_LINES).count() < FEWEST_OTHER_LINES) {
            return false;
        }
        boolean kind = alone.contains(name) || words.stream().anyMatch(alone::contains);
        boolean meaning = DESCRIPTION.matcher(name).matches()
                || wordsOf(name).stream().filter(this::isVertex).count() > 1;
        boolean width = isLabelOfPair(name, words)
                && othersThan(line).allMatch(other -> wordsOf(other.text()).size() == 2);
        boolean place = isFooter(line, words);
        return Stream.of(kind, meaning, width, place).filter(way -> way).count() > 1;
    }

    /** A longer row, such as "hub 1 2 3", is a list of neighbours rather than a word in front of an edge. */
    private boolean isLabelOfPair(String name, List<String> words) {
        return words.size() == 3
                && words.contains(name)
                && IntStream.range(0, graph.vertexCount())
                        .anyMatch(v -> graph.degree(v) == 2 && graph.name(v).equals(name));
    }

    /** A footer is the last line, stands below an empty one, and shares no vertex with the lines above. */
    private boolean isFooter(Line line, List<String> words) {
        List<String> vertices = words.stream().filter(this::isVertex).toList();
        return othersThan(line)
                .allMatch(other -> other.number() < line.number() - 1
                        && wordsOf(other.text()).stream().noneMatch(vertices::contains));
    }

    private Stream<String> names() {
        return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name);
    }

    private boolean isVertex(String word) {
        return names().anyMatch(word::equals);
    }

    private Stream<Line> othersThan(Line line) {
        return lines().filter(other -> other.number() != line.number());
    }

    /** Returns the lines that are neither empty nor comments, one at a time, since a text may have millions. */
    private Stream<Line> lines() {
        return Stream.iterate(
                        lineAt(1, 0),
                        line -> line.start() < text.length(),
                        line -> lineAt(line.number() + 1, line.next()))
                .filter(line -> !EMPTY_OR_COMMENT.matcher(line.text()).matches());
    }

    private Line lineAt(int number, int start) {
        int end = start;
        while (end < text.length() && text.at(end) != '\n') {
            end++;
        }
        return new Line(
                number, start, end + 1, start < end ? text.slice(start, end).strip() : "");
    }

    private static List<String> wordsOf(String line) {
        return BETWEEN_WORDS.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
    }
}
