package lexstep.experiment;

import static lexstep.experiment.SpeedUpBars.LABELS;

import java.util.List;
import java.util.stream.Collectors;
import lexstep.experiment.Results.Scope;
import lexstep.experiment.Results.Timing;
import lexstep.figure.AvailableSpace;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Figure;
import lexstep.figure.Font;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Theme;

/** Draws the results as one picture: the times on cliques, and the speed-ups beside the paper's. */
public final class Chart {
    /** What the picture is called. */
    public static final String TITLE = "Parallel LexBFS against partition refinement";

    static final Font TEXT = FontFace.SANS.at(14);
    static final Font HEADING = FontFace.BOLD.at(16);

    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    private static final int NOTE_LINE_HEIGHT = 20;
    /** The share of the width that the panel with the times on cliques gets. */
    private static final double LEFT_PANEL_SHARE = 0.35;

    private static final double HEIGHT_BESIDES_BARS = 126;
    private static final int MAX_NOTE_LINES = 4;

    private Chart() {}

    /**
     * Draws the results, which may be incomplete, at 16:9. At a width of 1280 pixels or more, no text is smaller than
     * 14 pixels.
     */
    static Figure of(Results results, Theme theme, int width) {
        AvailableSpace space = new AvailableSpace(width, (int) Math.round(width * HEIGHT / WIDTH), theme, 1);
        double scale = Math.min(width / WIDTH, Math.max(1, space.height() / heightFor(results)));
        return draw(results, space, scale);
    }

    /** Draws the results to fill a space of at least 1000 by 560 pixels. */
    public static Figure of(Results results, AvailableSpace space) {
        return draw(results, space, space.scaleFor(1000, heightFor(results)));
    }

    /** Returns the height at which the bars of every implementation fit, even above the longest footnote. */
    private static double heightFor(Results results) {
        return HEIGHT_BESIDES_BARS + NOTE_LINE_HEIGHT * MAX_NOTE_LINES + SpeedUpBars.heightFor(results.rows());
    }

    private static Figure draw(Results results, AvailableSpace space, double scale) {
        DrawingSurface surface = new DrawingSurface(space.theme(), scale);
        Rect all = space.inUnits(scale);
        surface.text("title", 20, 30, TITLE, FontFace.BOLD.at(22), ColourRole.INK);
        if (results.rows().stream().flatMap(row -> row.devices().stream()).noneMatch(Timing::gpu)) {
            surface.textBefore("no GPU", all.right() - 20, 32, "Measured without a GPU", HEADING, ColourRole.MUTED);
        }
        List<String> lines = TEXT.wrap(footnote(results), all.width() - 40);
        int spare = (int) (all.height() - HEIGHT_BESIDES_BARS - SpeedUpBars.MIN_HEIGHT) / NOTE_LINE_HEIGHT;
        int shown = Math.min(Math.min(MAX_NOTE_LINES, Math.max(1, spare)), lines.size());
        Rect panels = all.inset(56, 16, 18 + NOTE_LINE_HEIGHT * shown, 16);
        double split = LEFT_PANEL_SHARE * panels.width();
        Rect left = panel(surface, "Time on cliques, in ms", panels.inset(0, panels.width() - split, 0, 0));
        TrafficTable traffic = new TrafficTable(results);
        CliqueLines.draw(surface.withPrefix("cliques"), left.inset(0, 0, traffic.height(), 0), results.rows());
        traffic.draw(surface.withPrefix("traffic"), left);
        Rect right = panel(surface, "Speed-up of the kernels: right of 1× they win", panels.inset(0, 0, 0, split + 12));
        SpeedUpBars bars = new SpeedUpBars(results.rows(), right.height());
        double column = (right.width() - LABELS) / 2;
        bars.drawLabels(surface.withPrefix("labels"), right);
        bars.draw(surface.withPrefix("alone"), right.inset(0, column, 0, LABELS), Scope.ALONE, "search and test alone");
        bars.draw(
                surface.withPrefix("whole"),
                right.inset(0, 0, 0, LABELS + column),
                Scope.WHOLE,
                "with input and allocation");
        for (int k = 0; k < shown; k++) {
            String line = k < shown - 1 ? lines.get(k) : String.join(" ", lines.subList(k, lines.size()));
            surface.text(
                    "note/" + k,
                    20,
                    panels.bottom() + NOTE_LINE_HEIGHT * (k + 1),
                    TEXT.fit(line, all.width() - 40),
                    TEXT,
                    ColourRole.MUTED);
        }
        return new Figure(space.width(), space.height(), space.theme().colour(ColourRole.BACKDROP), surface.shapes());
    }

    /**
     * Returns the colour of an implementation's device. Each one is also named where it is drawn, so colour is never
     * the only sign.
     */
    static ColourRole colour(Timing timing) {
        return switch (timing.device()) {
            case "cuda" -> ColourRole.DANGER;
            case "opencl" -> ColourRole.SUCCESS;
            case "cpu" -> ColourRole.ACCENT;
            default -> ColourRole.INK;
        };
    }

    /** The paper's kernels are drawn lighter than the tuned ones of the same device, whose colour they share. */
    static boolean isLight(Timing timing) {
        return timing.traffic().isPresent() && !timing.tuned();
    }

    /** Draws a panel with its heading, and returns the area inside it. */
    private static Rect panel(DrawingSurface surface, String heading, Rect panel) {
        surface.box(heading, panel, 10, ColourRole.SURFACE, surface.stroke(ColourRole.BORDER, 1));
        surface.text(heading + "/heading", panel.x() + 16, panel.y() + 22, heading, HEADING, ColourRole.INK);
        return panel.inset(42, 10, 10, 16);
    }

    private static String footnote(Results results) {
        return ResultTables.legend(results).stream().skip(1).collect(Collectors.joining(" "));
    }
}
