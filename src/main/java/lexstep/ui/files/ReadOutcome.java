package lexstep.ui.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.figure.graph.GraphPainter;
import lexstep.graph.Graph;
import lexstep.io.BadGraphException;
import lexstep.io.GraphFile;
import lexstep.io.GraphText;
import lexstep.io.GraphText.TableRow;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.lesson.LessonFile;

/**
 * What came of reading a source in one way, for the preview.
 *
 * @param excerpt the start of the text
 * @param rows the first rows, if it is a table with at least two columns
 * @param encodingGuessed whether it is not Unicode
 */
record ReadOutcome(ReadRequest request, String excerpt, List<TableRow> rows, boolean encodingGuessed, Outcome outcome) {
    /** A text area is slow beyond this many bytes. */
    static final int MOST_SHOWN = 20_000;

    /** A graph or a refusal. */
    sealed interface Outcome {}

    /** The file, and the graph of it that is shown: laid out, unless it is too large to draw. */
    record Understood(GraphFile file, int index, Graph graph) implements Outcome {}

    /** Why there is no graph. */
    record Refused(BadGraphException fault) implements Outcome {}

    /** Reads the source, and shows the graph with this index, or else its last. This can take long. */
    static ReadOutcome of(ReadRequest request, int index) {
        try {
            GraphText text = request.source().load(request.encoding());
            try {
                return of(request, text, request.read(text), index);
            } catch (BadGraphException refusal) {
                return with(request, text, new Refused(refusal));
            }
        } catch (BadGraphException unreadable) {
            String typed = request.source() instanceof GraphSource.Pasted pasted ? pasted.text() : "";
            String excerpt = typed.substring(0, Math.min(typed.length(), MOST_SHOWN));
            return new ReadOutcome(request, excerpt, List.of(), false, new Refused(unreadable));
        }
    }

    static ReadOutcome of(ReadRequest request, GraphText text, GraphFile file, int index) throws BadGraphException {
        int shown = Math.min(index, file.count() - 1);
        Graph graph = LessonFile.savedIn(file).map(Lesson::graph).orElseGet(() -> file.graph(shown));
        return with(
                request,
                text,
                new Understood(file, shown, GraphPainter.isDrawable(graph) ? Layouts.placed(graph) : graph));
    }

    static ReadOutcome with(ReadRequest request, GraphText text, Outcome outcome) {
        String title = outcome instanceof Understood read ? read.file().title(read.index()) : "";
        List<TableRow> rows = firstRows(request, text, title);
        boolean table = rows.size() > 1
                && 2 * rows.stream().filter(row -> row.cells().size() > 1).count() > rows.size();
        return new ReadOutcome(
                request, text.excerpt(title, MOST_SHOWN), table ? rows : List.of(), text.isEncodingGuessed(), outcome);
    }

    private static List<TableRow> firstRows(ReadRequest request, GraphText text, String title) {
        try {
            return request.chosenPartOf(text).firstRows(title);
        } catch (BadGraphException noSuchLines) {
            return List.of();
        }
    }

    /** Takes out of a message the options that only the command line has, which stand in brackets. */
    static String withoutOptions(String message) {
        return message.replaceAll(" \\(--[^)]*+\\)", "");
    }

    /** Returns what was assumed or dropped in reading a graph, without the hints for the command line. */
    static String remarksOn(GraphFile file, int index) {
        return Stream.concat(file.ambiguity().map(GraphFile.Ambiguity::sentence).stream(), file.notes(index).stream())
                .map(ReadOutcome::withoutOptions)
                .collect(Collectors.joining(" "));
    }

    Optional<Understood> understood() {
        return outcome instanceof Understood understood ? Optional.of(understood) : Optional.empty();
    }
}
