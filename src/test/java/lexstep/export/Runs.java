package lexstep.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lexstep.device.DeviceChoice;
import lexstep.figure.Figure;
import lexstep.figure.slide.SlideOptions;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.layout.Layouts;
import lexstep.lesson.Lesson;
import lexstep.runs.Traces;
import lexstep.testing.TestGraphs;
import lexstep.trace.Trace;
import lexstep.trace.run.RunOptions;

/** A run to export, on the CPU device, which holds nothing that must be freed. */
record Runs(Lesson lesson, Trace trace) {
    static final RunOptions ON_CPU = RunOptions.DEFAULT.withDevice(DeviceChoice.CPU);
    static final PictureSize SMALL = new PictureSize(1024, 576);

    /** The first is a neighbour of all the others. DejaVu has no glyphs for the last. */
    static final List<String> AWKWARD_NAMES =
            List.of("</script>", "a_b & 50%", "\\input{x}", "\"q\"", "Łódź", "Москва", "東京");

    static Runs of(Graph graph) {
        return of(Lesson.of(graph).withOptions(ON_CPU));
    }

    static Runs of(Lesson lesson) {
        Lesson placed = lesson.withGraph(Layouts.placed(lesson.graph()));
        return new Runs(placed, Traces.open(placed.graph(), placed.options()));
    }

    static Runs firstSample() {
        return of(TestGraphs.firstSample());
    }

    static Runs star(List<String> names) {
        GraphBuilder builder = new GraphBuilder();
        names.forEach(builder::vertex);
        names.stream().skip(1).forEach(name -> builder.edge(names.get(0), name));
        return of(builder.build());
    }

    static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    ExportRequest request(ExportFormat format, String steps) {
        PictureSize size = format == ExportFormat.WORKSHEET || format == ExportFormat.HTML ? format.usualSize() : SMALL;
        return new ExportRequest(format, StepSelection.parse(steps, trace.outline()), size, SlideOptions.DEFAULT);
    }

    Export export(ExportRequest request) {
        return new Export(lesson, trace, request);
    }

    Path write(ExportFormat format, String steps, Path path) {
        return write(request(format, steps), path);
    }

    Path write(ExportRequest request, Path path) {
        export(request).write(new Destination(path, request, trace.outline()), false, done -> {});
        return path;
    }

    Figure figure(int step) {
        return export(request(ExportFormat.PNG, Integer.toString(step))).preview(0);
    }
}
