package lexstep.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.sheet.Sheet;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.SheetText;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/** Finds the graphs in the sheets of a workbook. Each sheet that holds one gives it under the sheet's name. */
final class SheetReader {
    private final Function<Text, Reading> reader;

    /** Takes the function that reads the text of one sheet. */
    SheetReader(Function<Text, Reading> reader) {
        this.reader = reader;
    }

    /** Returns the sheets that may hold a graph. In a workbook of NodeXL, all but "Edges" are the add-in's own. */
    static List<Page> pagesOf(List<Sheet> sheets) {
        boolean hasNodeXlSheets =
                sheets.stream().anyMatch(sheet -> sheet.name().matches("Vertices|Group Vertices|Overall Metrics"));
        List<Sheet> edges = sheets.stream()
                .filter(sheet -> hasNodeXlSheets && isNodeXlEdges(sheet))
                .toList();
        return (edges.isEmpty() ? sheets : edges).stream().map(Page::of).toList();
    }

    private static boolean isNodeXlEdges(Sheet sheet) {
        return sheet.name().equals("Edges")
                && sheet.rows().stream()
                        .limit(2)
                        .anyMatch(row ->
                                row.text(0).equals("Vertex 1") && row.text(1).equals("Vertex 2"));
    }

    Reading read(List<Page> pages) {
        return pages.size() == 1 ? read(pages.get(0)) : readEach(pages);
    }

    private Reading readEach(List<Page> pages) {
        List<Reading> readings = new ArrayList<>();
        List<Malformed> faults = new ArrayList<>();
        List<Parsed> graphs = new ArrayList<>();
        for (Page page : pages) {
            try {
                Reading reading = withEdges(page);
                // The file offers another format for its first graph only, so later graphs carry their doubts as notes.
                Optional<String> doubt =
                        reading.ambiguity().map(GraphFile.Ambiguity::sentence).filter(any -> !readings.isEmpty());
                readings.add(reading);
                reading.graphs().stream()
                        .map(graph -> doubt.map(
                                        sentence -> graph.withDoubt(sentence + " Otherwise choose its columns."))
                                .orElse(graph))
                        .forEach(graph -> graphs.add(graph.titled(page.name())));
            } catch (Malformed fault) {
                faults.add(
                        new Malformed(fault.line(), "sheet " + Malformed.quote(page.name()) + ": " + fault.reason()));
            }
        }
        if (readings.isEmpty()) {
            throw faults.get(0);
        }
        Reading all = readings.get(0).withGraphs(graphs);
        for (Malformed fault : faults) {
            all = all.withDoubt("Passed over " + fault.reason().split("; write", 2)[0]
                    + (fault.line() > 0 ? " (row " + fault.line() + ")." : "."));
        }
        return all;
    }

    /** Refuses a sheet of remarks or of names alone, which must not come before the sheet that has the edges. */
    private Reading withEdges(Page page) {
        Reading reading = read(page);
        boolean remarks = !page.text().isSheet() && reading.ambiguity().isPresent();
        if (remarks || reading.graphs().stream().allMatch(graph -> graph.graph().edgeCount() == 0)) {
            throw new Malformed(0, "it is no table of edges");
        }
        return reading;
    }

    /** Reads the whole sheet. If that is refused or doubtful, remarks beside the table may be the cause. */
    private Reading read(Page page) {
        if (page.sheet().isEmpty()) {
            return reader.apply(page.text());
        }
        Sheet sheet = page.sheet().get();
        Reading whole;
        try {
            whole = read(sheet, page.text());
        } catch (Malformed fault) {
            return withoutSideRemarks(sheet).orElseThrow(() -> fault);
        }
        boolean tookRemarksForNeighbours = whole.format() == Format.ADJACENCY_LIST;
        return whole.isDoubtful() || tookRemarksForNeighbours
                ? withoutSideRemarks(sheet)
                        .filter(table -> table.format() == whole.format() || tookRemarksForNeighbours)
                        .orElse(whole)
                : whole;
    }

    private Optional<Reading> withoutSideRemarks(Sheet sheet) {
        try {
            return SheetText.withoutSideRemarks(sheet)
                    .map(table -> read(table, SheetText.of(table)))
                    .filter(reading -> reading.graphs().get(0).graph().edgeCount() > 0)
                    .map(reading -> reading.withDoubt("The cells to the right of the first empty column were passed"
                            + " over. If they belong to the graph, delete that column."));
        } catch (Malformed notTheCause) {
            return Optional.empty();
        }
    }

    /** A formula that failed, or was never computed, is a fault only where the graph needs its value. */
    private Reading read(Sheet sheet, Text text) {
        Reading reading;
        try {
            reading = reader.apply(text);
        } catch (Malformed fault) {
            throw fault.reason().contains(Cell.NOT_COMPUTED)
                    ? SheetText.blame(sheet, Cell.NOT_COMPUTED, fault.line()).orElse(fault)
                    : fault;
        }
        Optional<Malformed> failedFormula = reading.graphs().stream()
                .map(Parsed::graph)
                .flatMap(graph -> IntStream.range(0, graph.vertexCount()).mapToObj(graph::name))
                .filter(LooseDraft::isSpreadsheetError)
                .findFirst()
                .flatMap(error -> SheetText.blame(sheet, error, 0));
        if (failedFormula.isPresent()) {
            throw failedFormula.get();
        }
        return isNodeXlEdges(sheet) ? reading.withNote("Of NodeXL's sheets, only 'Edges' was read.") : reading;
    }
}
