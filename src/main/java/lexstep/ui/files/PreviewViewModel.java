package lexstep.ui.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.parts.Style;
import lexstep.io.EdgeColumns;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphText.TableRow;
import lexstep.io.LineRange;
import lexstep.ui.files.ReadOutcome.Refused;
import lexstep.ui.files.ReadOutcome.Understood;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.Jobs;

/** What was understood of a paste or a doubtful file, and the ways to read it otherwise. Each choice reads it again. */
final class PreviewViewModel {
    private static final int MOST_HEADER_ROWS = 10;

    /** The code pages that Windows and spreadsheets save in, each with the languages that it is for. */
    private static final List<List<String>> CODE_PAGES = List.of(
            List.of("windows-1252", "Western European"),
            List.of("windows-1250", "Central European"),
            List.of("windows-1257", "Baltic"),
            List.of("windows-1254", "Turkish"),
            List.of("windows-1251", "Cyrillic"),
            List.of("windows-1253", "Greek"),
            List.of("windows-1255", "Hebrew"),
            List.of("windows-1256", "Arabic"),
            List.of("windows-874", "Thai"),
            List.of("windows-1258", "Vietnamese"),
            List.of("GBK", "Simplified Chinese"),
            List.of("Big5", "Traditional Chinese"),
            List.of("windows-31j", "Japanese"),
            List.of("windows-949", "Korean"),
            List.of("MacRoman", "Western European, old Mac"));

    private final JobSlot reading;
    private final ObjectProperty<ReadOutcome> shown;

    /** The latest request, which may still be under way. */
    private ReadRequest request;

    /** What the content alone gave, whose rivals stay on offer while one of them is shown. */
    private Optional<GraphFile> guess = Optional.empty();

    private int index;
    private boolean offersEncodings;

    /** Something to choose, under its title. */
    record Option<T>(T value, String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    PreviewViewModel(Jobs jobs, ReadOutcome first) {
        reading = new JobSlot(jobs);
        shown = new SimpleObjectProperty<>(first);
        request = first.request();
        show(first);
    }

    ObservableValue<ReadOutcome> shown() {
        return shown;
    }

    /** Returns the reading that is shown, if it is a graph and no later one is under way. */
    Optional<ReadOutcome> acceptable() {
        return Optional.of(shown.get())
                .filter(now -> now.request().equals(request) && now.understood().isPresent());
    }

    /** Tells whether the whole of a pasted text is shown, so that it can be corrected. */
    boolean isEditable() {
        return request.source() instanceof GraphSource.Pasted pasted
                && pasted.text().getBytes(StandardCharsets.UTF_8).length <= ReadOutcome.MOST_SHOWN;
    }

    void type(String text) {
        read(ReadRequest.of(new GraphSource.Pasted(text)));
    }

    String heading() {
        return shown.get().understood().map(read -> Style.size(read.graph())).orElse("This cannot be read as a graph");
    }

    String remarks() {
        if (shown.get().outcome() instanceof Refused refused) {
            int line = refused.fault().line();
            return (line > 0 ? "Line " + line : request.source().title()) + ": "
                    + ReadOutcome.withoutOptions(refused.fault().reason()) + ".";
        }
        Understood read = shown.get().understood().orElseThrow();
        GraphFile file = read.file();
        String which = file.count() == 1
                ? ""
                : "This is graph " + (read.index() + 1) + " of " + file.count() + ", " + file.title(read.index())
                        + ". ";
        String remarks = ReadOutcome.remarksOn(file, read.index());
        return (which + (readings().isEmpty() ? "Read as: " + file.format().title() + ". " : "") + remarks).strip();
    }

    boolean isDoubtful() {
        return shown.get()
                .understood()
                .filter(read -> read.file().isDoubtful(read.index()))
                .isPresent();
    }

    /** Returns the reading that was found, which has no format, and then its rivals. Without a choice there are none. */
    List<Option<Optional<Format>>> readings() {
        List<Option<Optional<Format>>> readings = new ArrayList<>();
        guess.ifPresent(found -> {
            readings.add(new Option<>(Optional.empty(), found.format().title() + " (as found)"));
            found.ambiguity().stream()
                    .flatMap(ambiguity -> ambiguity.others().stream())
                    .forEach(other -> readings.add(new Option<>(Optional.of(other), other.title())));
        });
        return readings.size() > 1 || !shown.get().request().isLeftToGuess() ? readings : List.of();
    }

    void readAs(Optional<Format> format) {
        read(request.as(format));
    }

    /** Reads only these lines, or without any the whole text again. */
    void chooseLines(Optional<LineRange> lines) {
        read(request.only(lines));
    }

    /** Tells whether the text is a table whose columns could be the ends of edges. */
    boolean offersColumns() {
        return !shown.get().rows().isEmpty()
                && guess.filter(found -> found.format() == Format.MATRIX
                                && found.ambiguity().isEmpty())
                        .isEmpty();
    }

    /** Returns the columns that were chosen or found. */
    Optional<EdgeColumns> columns() {
        ReadOutcome now = shown.get();
        return now.request()
                .columns()
                .or(() -> now.understood().flatMap(read -> read.file().columns()));
    }

    List<Option<Integer>> headerRows() {
        List<TableRow> rows = shown.get().rows();
        int found = columns().map(EdgeColumns::headerLine).orElse(0);
        return Stream.concat(
                        Stream.of(new Option<>(0, "None")),
                        IntStream.range(0, rows.size() - 1)
                                .filter(row ->
                                        row < MOST_HEADER_ROWS || rows.get(row).line() == found)
                                .mapToObj(rows::get)
                                .map(row -> new Option<>(
                                        row.line(),
                                        "Line " + row.line() + ": " + shortened(String.join(", ", row.cells())))))
                .toList();
    }

    /** Returns the columns, each called by its heading or else by its first cell. */
    List<Option<Integer>> columnTitles() {
        List<TableRow> rows = shown.get().rows();
        int header = columns().map(EdgeColumns::headerLine).orElse(0);
        List<TableRow> from = rows.stream().filter(row -> row.line() >= header).toList();
        int width = from.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> cells = from.isEmpty() ? List.of() : from.get(0).cells();
        // A printed frame has no heading above its row numbers.
        int shift =
                header > 0 && from.stream().skip(1).allMatch(row -> row.cells().size() == cells.size() + 1) ? 1 : 0;
        return IntStream.range(0, width)
                .mapToObj(column -> {
                    String cell = column >= shift && column - shift < cells.size() ? cells.get(column - shift) : "";
                    return new Option<>(
                            column + 1,
                            cell.isEmpty() ? "Column " + (column + 1) : (column + 1) + ": " + shortened(cell));
                })
                .toList();
    }

    void chooseHeader(int line) {
        EdgeColumns now = columnsOrFirstTwo();
        read(request.from(new EdgeColumns(line, now.source(), now.target())));
    }

    /** Choosing the other end's column swaps the two. */
    void chooseSource(int column) {
        EdgeColumns now = columnsOrFirstTwo();
        read(request.from(
                new EdgeColumns(now.headerLine(), column, column == now.target() ? now.source() : now.target())));
    }

    void chooseTarget(int column) {
        EdgeColumns now = columnsOrFirstTwo();
        read(request.from(
                new EdgeColumns(now.headerLine(), column == now.source() ? now.target() : now.source(), column)));
    }

    /** Returns the code pages, the guess first, or none if the file is Unicode. */
    List<Option<Optional<Charset>>> encodings() {
        Stream<Option<Optional<Charset>>> pages = CODE_PAGES.stream()
                .filter(page -> Charset.isSupported(page.get(0)))
                .map(page -> new Option<>(
                        Optional.of(Charset.forName(page.get(0))), page.get(1) + " (" + page.get(0) + ")"));
        return offersEncodings
                ? Stream.concat(Stream.of(new Option<>(Optional.<Charset>empty(), "As guessed")), pages)
                        .toList()
                : List.of();
    }

    void chooseEncoding(Optional<Charset> encoding) {
        read(request.in(encoding));
    }

    void close() {
        reading.cancel();
    }

    private EdgeColumns columnsOrFirstTwo() {
        return request.columns().or(this::columns).orElse(new EdgeColumns(0, 1, 2));
    }

    private void read(ReadRequest next) {
        request = next;
        int wanted = index;
        reading.run("Reading the graph", () -> ReadOutcome.of(next, wanted), this::show);
    }

    private void show(ReadOutcome read) {
        if (read.request().isLeftToGuess()) {
            guess = read.understood().map(Understood::file);
        }
        read.understood().ifPresent(graph -> index = graph.index());
        offersEncodings |= read.encodingGuessed();
        shown.set(read);
    }

    private static String shortened(String text) {
        return text.length() > 30 ? text.substring(0, 29) + "…" : text;
    }
}
