package lexstep.figure.panel;

import java.util.List;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.Font;
import lexstep.figure.PointerSubject;
import lexstep.figure.Rect;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.figure.parts.VisibleRange;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.trace.CodeListing;
import org.jspecify.annotations.Nullable;

/**
 * Draws the code panel. It shows the pseudocode of the running phase, with the threads that executed each line beside
 * it, or else the real source code.
 */
public final class CodePainter {
    /** The header's right end is kept free for the window's switch. */
    private static final double SWITCH_WIDTH = 96;

    private static final int MIN_LINES = 6;

    private final DisplayNames names;
    private final Rect panel;

    public CodePainter(DisplayNames names, Rect panel) {
        this.names = names;
        this.panel = panel;
    }

    public VisibleRange paint(DrawingSurface surface, CodeListing code, boolean source, @Nullable Integer scrolledTo) {
        paintTabs(surface, code);
        if (source && !code.source().isEmpty()) {
            return paintSource(surface, code.source(), scrolledTo);
        }
        Rect body = Style.body(panel).inset(2, 0, 0, 0);
        double lineHeight =
                Math.min(28, body.height() / Math.max(MIN_LINES, code.lines().size()));

        for (int index = 0; index < code.lines().size(); index++) {
            Rect row = new Rect(body.x() - 4, body.y() + index * lineHeight, body.width() + 8, lineHeight);
            paintLine(surface.withPrefix("line" + index), code.lines().get(index), row, Style.MONO, code.actors());
        }
        return VisibleRange.NONE;
    }

    private void paintTabs(DrawingSurface surface, CodeListing code) {
        Style.header(surface, panel, "Code", "");
        double x = panel.x() + Style.PADDING + 50;
        double space = panel.right() - SWITCH_WIDTH - x;
        double needed = code.tabs().stream()
                .mapToDouble(tab -> Style.SMALL.width(tab) + 22)
                .sum();
        for (int index = 0; index < code.tabs().size(); index++) {
            if (needed <= space || index == code.tab()) {
                String name = code.tabs().get(index);
                Rect pill = new Rect(x, Style.headerMiddle(panel) - 10.5, Style.SMALL.width(name) + 18, 21);
                boolean running = index == code.tab();
                Stroke border = surface.stroke(running ? ColourRole.ACCENT : ColourRole.BORDER, 1);
                surface.box(
                        "tab/" + name,
                        pill,
                        DrawingSurface.ROUND,
                        running ? ColourRole.ACCENT : ColourRole.BACKDROP,
                        border);
                surface.centred(
                        "tab/" + name + "/text",
                        pill.centre(),
                        name,
                        Style.SMALL,
                        running ? ColourRole.SURFACE : ColourRole.MUTED);
                if (!running) {
                    surface.addPointerTarget(new PointerSubject.Phase(index), pill, DrawingSurface.ROUND);
                }
                x = pill.right() + 4;
            }
        }
    }

    private void paintLine(DrawingSurface surface, CodeListing.Line line, Rect row, Font font, String actors) {
        if (line.lit()) {
            surface.box("lit", row.inset(0.75, 0, 0.75, 0), 4, ColourRole.ACCENT_TINT, Stroke.NONE);
        }
        Point start = new Point(
                row.x() + 6 + font.width("  ") * line.indent(), row.centre().y());
        String text = font.fit(line.text(), row.right() - start.x() - 6);
        surface.text("text", start.x(), start.y(), text, font, ColourRole.INK);
        double space = row.right() - start.x() - font.width(text) - 18;
        paintThreads(surface, line.ranBy(), row.inset(0.5, 4, 0.5, row.width() - 4 - space), actors);
    }

    /** Draws each thread as its vertex's disc at the right end of the area, or only their number if they do not fit. */
    private void paintThreads(DrawingSurface surface, Ints threads, Rect space, String actors) {
        Chips chips = new Chips(names, Math.min(22, space.height() - 1));
        double width = threads.stream()
                .limit((long) (space.width() / chips.height()) + 1)
                .mapToDouble(v -> chips.shortNameWidth(v) + 2)
                .sum();
        if (width <= space.width()) {
            double x = space.right() - width;
            for (int v : threads.toArray()) {
                chips.drawShortName(
                        surface,
                        v,
                        new Point(
                                x + chips.shortNameWidth(v) / 2, space.centre().y()),
                        VertexStyle.PLAIN);
                x += chips.shortNameWidth(v) + 2;
            }
        } else {
            String counted = threads.size() + " " + actors;
            String shown = threads.size() > 1 && Style.MONO_STRONG.width(counted) <= space.width()
                    ? counted
                    : "×" + threads.size();
            surface.textBefore(
                    "threads",
                    space.right() - 2,
                    space.centre().y(),
                    Style.MONO_STRONG.fit(shown, space.width()),
                    Style.MONO_STRONG,
                    ColourRole.ACCENT);
        }
    }

    private VisibleRange paintSource(DrawingSurface surface, List<String> source, @Nullable Integer scrolledTo) {
        Rect body = Style.body(panel).inset(4, 4, 0, 2);
        double lineHeight = Math.max(17, Math.min(22, body.height() / source.size()));
        VisibleRange scroll =
                VisibleRange.around(0, (int) (body.height() / lineHeight + 1e-6), source.size(), scrolledTo);
        for (int index = scroll.first(); index < scroll.end(); index++) {
            String line = Style.MONO.fit(source.get(index), body.width());
            double y = body.y() + (index - scroll.first() + 0.5) * lineHeight;
            int comment = line.contains("//") ? line.indexOf("//") : line.length();
            writeIndented(surface, "source" + index, body.x(), y, line.substring(0, comment), ColourRole.INK);
            double commentX = body.x() + Style.MONO.width(line.substring(0, comment));
            writeIndented(surface, "comment" + index, commentX, y, line.substring(comment), ColourRole.SUCCESS);
        }
        return scroll;
    }

    /** Writes a line of source. Some export formats drop leading spaces, so the text is shifted right instead. */
    private static void writeIndented(
            DrawingSurface surface, String key, double x, double y, String text, ColourRole colour) {
        double indent = Style.MONO.width(text) - Style.MONO.width(text.stripLeading());
        surface.text(key, x + indent, y, text.strip(), Style.MONO, colour);
    }
}
