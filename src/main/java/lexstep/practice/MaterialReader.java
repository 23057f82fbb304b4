package lexstep.practice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceChoice;
import lexstep.figure.Theme;
import lexstep.figure.parts.Panel;
import lexstep.figure.slide.TeachingAids;
import lexstep.figure.slide.ViewMode;
import lexstep.figure.text.PageText;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.lecture.GraphBesideText;
import lexstep.lecture.Lecture;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.lecture.ShownSteps;
import lexstep.lecture.StepView;
import lexstep.lecture.TextPart;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;

/** Reads what {@link MaterialWriter} wrote. It relies on Java's evaluating arguments from left to right. */
final class MaterialReader {
    private final Iterator<String> in;

    private MaterialReader(List<String> strings) {
        in = strings.iterator();
    }

    static Material read(List<String> strings) {
        return new MaterialReader(strings).material();
    }

    private Material material() {
        return new Material(
                lesson(),
                optional(this::lecture),
                lecture(),
                list(() -> new Material.Example(in.next(), lesson())),
                Theme.valueOf(in.next()),
                ViewMode.valueOf(in.next()),
                new TeachingAids(flag(), flag()));
    }

    private Lecture lecture() {
        return new Lecture(in.next(), list(this::part));
    }

    private Part part() {
        boolean isRun = flag();
        if (isRun) {
            return new RunPart(
                    in.next(),
                    lesson(),
                    view(),
                    new ShownSteps(ShownSteps.Kind.valueOf(in.next()), numbers()),
                    numbers(),
                    "");
        }
        PageText text = new PageText("", list(this::span), list(this::block));
        return new TextPart(text, optional(() -> new GraphBesideText(lesson(), optionalNumber(), view())), "");
    }

    private PageText.Block block() {
        return new PageText.Block(PageText.Kind.valueOf(in.next()), number(), in.next(), flag(), list(this::span));
    }

    private PageText.Span span() {
        return new PageText.Span(in.next(), flag(), flag(), flag());
    }

    private StepView view() {
        return new StepView(Set.copyOf(list(() -> Panel.valueOf(in.next()))), flag());
    }

    private Lesson lesson() {
        Graph graph = graph();
        RunOptions options = RunOptions.DEFAULT
                .withDevice(DeviceChoice.CPU)
                .withAlgorithm(Algorithm.valueOf(in.next()))
                .withNotation(Notation.valueOf(in.next()))
                .withFollowUps(Set.copyOf(list(() -> FollowUp.valueOf(in.next()))))
                .withTies(ties());
        return new Lesson(graph, options, map(in::next));
    }

    private Ties ties() {
        return new Ties(
                Ties.Rule.valueOf(in.next()),
                Long.parseLong(in.next()),
                optionalNumber(),
                new Winners(map(this::number), map(this::numbers)));
    }

    private Graph graph() {
        Graph graph = EdgeText.read(in.next(), in.next());
        List<Point> positions = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            positions.add(new Point(coordinate(), coordinate()));
        }
        return graph.withPositions(positions);
    }

    private double coordinate() {
        return Double.longBitsToDouble(Long.parseLong(in.next()));
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private <T> Map<Integer, T> map(Supplier<T> value) {
        Map<Integer, T> map = new HashMap<>();
        for (int left = number(); left > 0; left--) {
            map.put(number(), value.get());
        }
        return map;
    }

    private <T> Optional<T> optional(Supplier<T> item) {
        return list(item).stream().findFirst();
    }

    private OptionalInt optionalNumber() {
        return numbers().stream().findFirst();
    }

    private Ints numbers() {
        return Ints.from(list(this::number).stream().mapToInt(Integer::intValue));
    }

    private int number() {
        return Integer.parseInt(in.next());
    }

    private boolean flag() {
        return Boolean.parseBoolean(in.next());
    }
}
