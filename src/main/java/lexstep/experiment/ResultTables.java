package lexstep.experiment;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lexstep.device.DriverTraffic;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Scope;
import lexstep.experiment.Results.Timing;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the results as a table for people, as CSV or as JSON. Each has one record for each graph and implementation.
 */
public final class ResultTables {
    private static final int DIGITS = 4;

    private ResultTables() {}

    /** Returns a table that fits a terminal, with the paper's ratios under those of each graph. */
    public static String text(Results results) {
        StringBuilder text = new StringBuilder();
        text.append(" ".repeat(43)).append("search and test            with input\n");
        line(text, "class", "N", "M", "run on", "ms", "speed-up", "ms", "speed-up");
        for (Row row : results.rows()) {
            Timing partition = row.timings().get(0);
            line(
                    text,
                    row.kind().id(),
                    SignificantDigits.whole(row.vertices()),
                    SignificantDigits.whole(row.edges()),
                    partition.id(),
                    SignificantDigits.rounded(partition.aloneMillis()),
                    "",
                    SignificantDigits.rounded(partition.wholeMillis()),
                    "");
            for (Timing timing : row.devices()) {
                line(
                        text,
                        "",
                        "",
                        "",
                        timing.id(),
                        SignificantDigits.rounded(timing.aloneMillis()),
                        SignificantDigits.rounded(row.speedUp(timing, Scope.ALONE)) + "×",
                        SignificantDigits.rounded(timing.wholeMillis()),
                        SignificantDigits.rounded(row.speedUp(timing, Scope.WHOLE)) + "×");
            }
            PaperRatio.of(row, Scope.ALONE)
                    .ifPresent(alone -> line(
                            text,
                            "",
                            alone.vertices() == row.vertices() ? "" : SignificantDigits.whole(alone.vertices()),
                            "",
                            "the paper",
                            "",
                            alone.text(),
                            "",
                            PaperRatio.of(row, Scope.WHOLE).orElseThrow().text()));
        }
        text.append('\n').append(new TrafficTable(results).text());
        legend(results).forEach(sentence -> text.append(sentence).append('\n'));
        return text.toString();
    }

    /** Returns CSV with a header. */
    public static String csv(Results results) {
        StringBuilder text = new StringBuilder();
        List<Map<String, @Nullable Object>> records = records(results);
        try (CSVPrinter csv =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(text)) {
            if (!records.isEmpty()) {
                csv.printRecord(records.get(0).keySet());
            }
            csv.printRecords(records.stream().map(Map::values));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Returns one line of JSON: {@code machine}, {@code notes}, and the records of the CSV as {@code results}. */
    public static String json(Results results) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("machine", results.machine());
        document.put("notes", results.notes());
        document.put("results", records(results));
        try {
            return new ObjectMapper().writeValueAsString(document) + "\n";
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Returns the sentences that explain the table or the chart, and the notes on what was left out. */
    static List<String> legend(Results results) {
        List<String> legend = new ArrayList<>();
        legend.add("A speed-up is partition refinement's time divided by that of the kernels.");
        legend.add("Times are medians, on " + results.machine() + ". All orders and verdicts agree.");
        results.rows().stream()
                .flatMap(row -> row.devices().stream())
                .map(ResultTables::meaning)
                .distinct()
                .forEach(legend::add);
        legend.add("The paper used a GeForce GTX 560 Ti and, except for cliques, N = 10,000.");
        legend.addAll(results.notes());
        return legend;
    }

    private static String meaning(Timing timing) {
        String id = timing.device();
        return timing.traffic().isEmpty()
                ? id + " runs the kernels in Java."
                : id + " runs the paper's kernels and " + id + Implementation.TUNED + " the tuned ones, on "
                        + timing.name() + (timing.gpu() ? "." : ", which is no GPU.");
    }

    private static List<Map<String, @Nullable Object>> records(Results results) {
        return results.rows().stream()
                .flatMap(row -> row.timings().stream().map(timing -> record(row, timing)))
                .toList();
    }

    private static Map<String, @Nullable Object> record(Row row, Timing timing) {
        Map<String, @Nullable Object> record = new LinkedHashMap<>();
        record.put("class", row.kind().id());
        record.put("vertices", row.vertices());
        record.put("edges", row.edges());
        record.put("chordal", row.chordal());
        record.put("run_on", timing.id());
        record.put("name", timing.name());
        record.put("runs", timing.runs());
        record.put("input_millis", number(row.inputMillis()));
        record.put(
                "paper_vertices",
                PaperRatio.of(row, Scope.ALONE).map(PaperRatio::vertices).orElse(null));
        for (Scope scope : Scope.values()) {
            String suffix = scope == Scope.ALONE ? "" : "_with_input";
            Optional<PaperRatio> paper = PaperRatio.of(row, scope);
            record.put("millis" + suffix, number(timing.millis(scope)));
            record.put("speedup" + suffix, number(row.speedUp(timing, scope)));
            record.put(
                    "paper_speedup_low" + suffix,
                    paper.map(ratio -> number(ratio.low())).orElse(null));
            record.put(
                    "paper_speedup_high" + suffix,
                    paper.map(ratio -> number(ratio.high())).orElse(null));
        }
        record.put("launches", timing.traffic().map(DriverTraffic::launches).orElse(null));
        record.put(
                "bytes_copied", timing.traffic().map(DriverTraffic::bytesCopied).orElse(null));
        return record;
    }

    private static double number(double value) {
        return SignificantDigits.significant(value, DIGITS).doubleValue();
    }

    private static void line(StringBuilder text, Object... cells) {
        text.append(String.format(Locale.ROOT, "%-8s %6s %10s  %-12s %7s %10s  %8s %10s", cells)
                        .stripTrailing())
                .append('\n');
    }
}
