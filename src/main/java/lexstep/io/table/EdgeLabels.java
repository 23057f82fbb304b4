package lexstep.io.table;

import java.util.List;
import java.util.stream.Stream;
import lexstep.io.table.Headings.Columns;
import lexstep.io.table.Table.Row;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;

/** Where only spaces part the cells, tells the labels of edges, as in "Ann Bob friends", from prose. */
final class EdgeLabels {
    private EdgeLabels() {}

    /** Tells whether most rows have words after their ends, and refuses rows in which those words make a sentence. */
    static boolean areIn(List<Row> sample, Columns columns) {
        int source = columns.source();
        int target = columns.target();
        List<Row> labelled = sample.stream()
                .filter(row -> row.cells().stream().skip(target + 1L).anyMatch(cell -> !isValue(cell)))
                .toList();
        if (2 * labelled.size() <= sample.size()) {
            return false;
        }
        long sentences = labelled.stream()
                .filter(row -> NameCheck.isSentence(row.text()))
                .count();
        boolean unconnected = sample.stream()
                        .flatMap(row -> Stream.of(row.cell(source), row.cell(target)))
                        .distinct()
                        .count()
                == 2L * sample.size();
        boolean relation = sample.size() > 1
                && sample.stream()
                        .allMatch(row -> row.cell(target).equals(sample.get(0).cell(target)));
        boolean mostlySentences = 2 * sentences >= sample.size();
        for (Row row : labelled) {
            boolean words = NameCheck.isWord(row.cell(source)) || NameCheck.isWord(row.cell(target));
            boolean prose = words && (unconnected || relation || (mostlySentences && NameCheck.isSentence(row.text())));
            boolean operatorAfterEnds = row.cell(target + 1).matches("[=<>{}]++|[-+*/]?=|--++>?|->");
            if (prose || operatorAfterEnds) {
                throw Malformed.leftOver(row.line(), row.text());
            }
        }
        return true;
    }

    /** Tells whether a cell is a weight or a sign, rather than a word. */
    static boolean isValue(String cell) {
        return MatrixEntries.isEntry(cell) ? !cell.matches("\\p{L}") : cell.matches("\\+|[(\\[]-?[\\d.]++[)\\]]");
    }
}
