package lexstep.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import lexstep.device.DriverTraffic;
import lexstep.experiment.Results.Row;
import lexstep.experiment.Results.Timing;
import lexstep.figure.AvailableSpace;
import lexstep.figure.Figure;
import lexstep.figure.Rect;
import lexstep.figure.Shape;
import lexstep.figure.Theme;
import lexstep.graph.Generators.Kind;
import lexstep.testing.FigureChecks;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** The times here are made up. */
class ResultFilesTest {
    private static final String GPU = "A \"GPU\", made up";
    private static final Optional<DriverTraffic> PAPER = Optional.of(new DriverTraffic(40_002, 100_000_000));
    private static final Optional<DriverTraffic> TUNED = Optional.of(new DriverTraffic(81, 12_500_000));
    private static final Results RESULTS = new Results(
            "a computer",
            ExperimentPlan.FULL.cases().stream()
                    .map(each -> new Row(
                            each.kind(),
                            each.vertices(),
                            7,
                            true,
                            100,
                            List.of(
                                    new Timing("partition", "CPU", false, 10, 110, 3, Optional.empty()),
                                    new Timing("cuda", GPU, true, 0.04, 220, 3, PAPER),
                                    new Timing("cuda-tuned", GPU, true, 0.02, 110, 3, TUNED),
                                    new Timing("opencl", GPU, true, 10, 110, 3, PAPER),
                                    new Timing("opencl-tuned", GPU, true, 0.02, 110, 3, TUNED),
                                    new Timing("cpu", "CPU", false, 90_000, 91_000, 3, Optional.empty()))))
                    .toList(),
            List.of("A note."));

    @Test
    void theTableSetsThePapersRatiosBesideOurs() {
        assertThat(ResultTables.text(RESULTS).replaceAll(" +", " "))
                .contains("clique 10,000 7 partition 10 110\n cuda 0.04 250× 220 0.5×\n")
                .contains(" the paper 16× 2.0×\ndense")
                .contains(" the paper 1.7–8.7× 0.93–1.5×\n")
                .contains("N = 10,000 launches copied\ncuda 40,002 95 MB\ncuda-tuned 81 12 MB\n")
                .endsWith("A note.\n");
    }

    @Test
    void csvAndJsonHoldTheSameRecords() throws IOException {
        JsonNode json = new ObjectMapper().readTree(ResultTables.json(RESULTS)).get("results");
        List<CSVRecord> csv = CSVParser.parse(
                        ResultTables.csv(RESULTS),
                        CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
        assertThat(csv).hasSize(14 * 6).hasSameSizeAs(json);
        for (int k = 0; k < csv.size(); k++) {
            JsonNode record = json.get(k);
            csv.get(k)
                    .toMap()
                    .forEach((key, value) ->
                            assertThat(record.get(key).asText("")).isEqualTo(value));
        }
        assertThat(csv.get(1).toMap())
                .containsEntry("name", GPU)
                .containsEntry("speedup", "250.0")
                .containsEntry("paper_speedup_low", "3.25");
        assertThat(csv.get(2).toMap())
                .containsEntry("run_on", "cuda-tuned")
                .containsEntry("launches", "81")
                .containsEntry("bytes_copied", "12500000");
        assertThat(json.get(0).get("launches").isNull())
                .as("partition launches nothing")
                .isTrue();
    }

    @Test
    void noTextOfTheChartIsClippedOrOverlapsHoweverFarTheRunIs() {
        for (int done = 0; done <= RESULTS.rows().size(); done++) {
            Figure chart =
                    Chart.of(new Results("a computer", RESULTS.rows().subList(0, done), List.of()), Theme.LIGHT, 1280);
            assertThat(chart.shapes()).extracting(Shape::key).doesNotHaveDuplicates();
            List<Rect> texts = chart.shapes().stream()
                    .filter(Shape.Text.class::isInstance)
                    .map(shape -> ((Shape.Text) shape).area())
                    .toList();
            assertThat(texts).isNotEmpty().allMatch(new Rect(0, 0, 1280, 720)::contains);
            assertThat(texts)
                    .allMatch(text -> texts.stream().filter(text::overlaps).count() == 1);
        }
    }

    @Test
    void saysSoWhenNoGpuTookPart() {
        Timing partition = RESULTS.rows().get(0).timings().get(0);
        Timing pocl = new Timing("opencl", "PoCL", false, 10, 110, 3, PAPER);
        Results onCpus = new Results(
                "a computer", List.of(new Row(Kind.CLIQUE, 10, 45, true, 1, List.of(partition, pocl))), List.of());

        assertThat(ResultTables.text(onCpus)).contains("on PoCL, which is no GPU.");
        assertThat(Chart.of(onCpus, Theme.LIGHT, 1280).shapes())
                .extracting(Shape::key)
                .contains("no GPU");
        assertThat(Chart.of(RESULTS, Theme.LIGHT, 1280).shapes())
                .extracting(Shape::key)
                .doesNotContain("no GPU");
    }

    @Test
    void aSavedPlotHasEveryRunnersBars() {
        Figure chart = Chart.of(RESULTS, Theme.LIGHT, 1920);
        assertThat(FigureChecks.faults(chart.shapes(), 1920, 1080)).isEmpty();
        assertThat(chart.shapes().stream().filter(shape -> shape.key().startsWith("labels/0/")))
                .filteredOn(Shape.Text.class::isInstance)
                .extracting(shape -> ((Shape.Text) shape).text())
                .endsWith("cuda", "cuda-tuned", "opencl", "opencl-tuned", "cpu", "paper");
    }

    @Test
    void theChartFitsASmallWindow() {
        for (int height : new int[] {560, 640, 800}) {
            Figure chart = Chart.of(RESULTS, new AvailableSpace(1024, height, Theme.LIGHT, 2));
            assertThat(FigureChecks.faults(chart.shapes(), 1024, height)).isEmpty();
        }
    }
}
