package lexstep.practice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import lexstep.algorithm.Ties;
import lexstep.figure.text.PageText;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.lesson.Lesson;
import lexstep.trace.run.RunOptions;

/**
 * Turns {@link Material} into a list of strings, which {@link MaterialReader} reads back in the same order. The readers
 * of lesson and lecture files need libraries, so the page cannot use those. A page carries its own reader, so this
 * format may change freely.
 *
 * <p>The speaker's notes and the source in the lab's editor are left out, because students can read the page's source.
 */
public final class MaterialWriter {
    private final List<String> out = new ArrayList<>();

    private MaterialWriter() {}

    public static List<String> write(Material material) {
        MaterialWriter writer = new MaterialWriter();
        writer.lesson(material.lesson());
        writer.each(material.lecture().stream().toList(), writer::lecture);
        writer.lecture(material.introduction());
        writer.each(material.samples(), sample -> {
            writer.add(sample.title());
            writer.lesson(sample.lesson());
        });
        writer.add(
                material.theme().name(),
                material.view().name(),
                material.aids().labels(),
                material.aids().rules());
        return writer.out;
    }

    private void lecture(Lecture lecture) {
        add(lecture.title());
        each(lecture.parts(), this::part);
    }

    private void part(Part part) {
        add(part instanceof RunPart);
        if (part instanceof RunPart run) {
            add(run.title());
            lesson(run.lesson());
            view(run.view());
            add(run.steps().kind().name());
            numbers(run.steps().chosen());
            numbers(run.asked());
            return;
        }
        TextPart page = (TextPart) part;
        each(page.text().title(), this::span);
        each(page.text().blocks(), block -> {
            add(block.kind().name(), block.depth(), block.marker(), block.quoted());
            each(block.spans(), this::span);
        });
        each(page.illustration().stream().toList(), picture -> {
            lesson(picture.lesson());
            numbers(Ints.from(picture.step().stream()));
            view(picture.view());
        });
    }

    private void span(PageText.Span span) {
        add(span.text(), span.bold(), span.italic(), span.code());
    }

    private void view(StepView view) {
        each(view.panels(), panel -> add(panel.name()));
        add(view.source());
    }

    private void lesson(Lesson lesson) {
        graph(lesson.graph());
        RunOptions options = lesson.options();
        add(options.algorithm().name(), options.notation().name());
        each(options.followUps(), followUp -> add(followUp.name()));
        Ties ties = options.ties();
        add(ties.rule().name(), ties.seed());
        numbers(Ints.from(ties.start().stream()));
        each(ties.winners().visits().entrySet(), visit -> add(visit.getKey(), visit.getValue()));
        each(ties.winners().links().entrySet(), links -> {
            add(links.getKey());
            numbers(links.getValue());
        });
        each(lesson.notes().entrySet(), note -> add(note.getKey(), note.getValue()));
    }

    private void graph(Graph graph) {
        add(EdgeText.write(graph, ","), EdgeText.vertexOrder(graph));
        // The bits of a coordinate come back exactly, whereas TeaVM may read its decimals a little differently.
        for (Point point : graph.positions().orElseThrow()) {
            add(Double.doubleToLongBits(point.x()), Double.doubleToLongBits(point.y()));
        }
    }

    private void numbers(Ints numbers) {
        each(numbers.toList(), number -> add(number));
    }

    private <T> void each(Collection<T> items, Consumer<T> write) {
        add(items.size());
        items.forEach(write);
    }

    private void add(Object... values) {
        for (Object value : values) {
            out.add(String.valueOf(value));
        }
    }
}
