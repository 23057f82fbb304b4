package lexstep.lab.figure.lanes;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lexstep.figure.ColourRole;
import lexstep.figure.DrawingSurface;
import lexstep.figure.FontFace;
import lexstep.figure.Rect;
import lexstep.figure.Shape.Curve;
import lexstep.figure.Stroke;
import lexstep.figure.parts.Chips;
import lexstep.figure.parts.DisplayNames;
import lexstep.figure.parts.Style;
import lexstep.figure.parts.VertexStyle;
import lexstep.graph.Ints;
import lexstep.graph.Point;
import lexstep.lab.figure.lanes.AccessesSoFar.Tie;
import lexstep.lab.lanes.ThreadLanes;
import lexstep.lab.lanes.ThreadLanes.Access;
import lexstep.trace.CodeListing;
import lexstep.trace.VertexGroup;

/** Draws one horizontal lane for each thread, with its memory accesses from left to right in the order of time. */
final class LanesPainter {
    private static final double MAX_LANE_HEIGHT = 104;
    private static final double BUTTON_WIDTH = 250;

    private final DrawingSurface surface;
    private final AccessesSoFar schedule;
    private final Ints threads;
    private final Rect panel;
    private final Rect body;
    private final Chips chips;
    private final double laneHeight;
    private final double left;
    private final AccessCards cards;
    private final LaneRow row;

    LanesPainter(
            DrawingSurface surface, DisplayNames names, AccessesSoFar schedule, List<VertexGroup> sets, Rect panel) {
        this.surface = surface;
        this.schedule = schedule;
        this.panel = panel;
        threads = schedule.lanes().threads();
        body = Style.body(panel).inset(4, -4, 0, -4);
        laneHeight = Math.min(MAX_LANE_HEIGHT, body.height() / Math.max(1, threads.size()));
        chips = Chips.of(names);
        left = body.x() + 22 + threads.stream().mapToDouble(chips::width).max().orElse(0);
        cards = new AccessCards(laneHeight, sets);
        row = new LaneRow(
                schedule,
                index -> cards.width(schedule.access(index)),
                body.right() - 8 - left - (schedule.lanes().waiting().isEmpty() ? 0 : BUTTON_WIDTH + 8));
    }

    void paint() {
        paintHeader();
        if (threads.isEmpty()) {
            surface.centred("none", body.centre(), "No thread has work to do.", FontFace.SANS.at(17), ColourRole.MUTED);
        }
        threads.stream().forEach(this::paintLane);
        if (schedule.done() == schedule.lanes().accesses().size()) {
            schedule.lanes().waiting().forEach(this::paintNextAccessButton);
        }
        IntStream.range(row.first() + 1, schedule.done())
                .filter(this::beginsALaunch)
                .forEach(this::paintBarrier);
        List<Tie> ties = schedule.ties().stream()
                .filter(tie -> tie.later() >= row.first())
                .toList();
        ties.stream().filter(tie -> tie.later() != schedule.current()).forEach(this::paintTie);
        IntStream.range(row.first(), schedule.done()).forEach(this::paintAccess);
        ties.stream().filter(tie -> tie.later() == schedule.current()).forEach(this::paintTie);
    }

    /** Returns the access whose card or mark is at a place. */
    OptionalInt accessAt(Point point) {
        return IntStream.range(row.first(), schedule.done())
                .filter(index -> place(index).inset(-1).contains(point))
                .findFirst();
    }

    /** Returns the lane, from 0, that lies at a place. */
    OptionalInt laneAt(Point point) {
        return IntStream.range(0, threads.size())
                .filter(lane -> lane(threads.get(lane)).contains(point))
                .findFirst();
    }

    private Rect lane(int thread) {
        return new Rect(body.x(), middle(thread) - laneHeight / 2 + 1, body.width(), laneHeight - 2);
    }

    /** Shows what a thread would do with its next turn, and the key that gives it one. */
    private void paintNextAccessButton(ThreadLanes.Waiting waiting) {
        DrawingSurface own = surface.withPrefix("offer" + waiting.thread());
        double height = Math.min(32, laneHeight - 6);
        Rect button =
                new Rect(body.right() - BUTTON_WIDTH, middle(waiting.thread()) - height / 2, BUTTON_WIDTH, height);
        own.box(
                "button",
                button,
                6,
                ColourRole.SURFACE,
                surface.stroke(ColourRole.ACCENT, 1.6).asDashed());
        own.text(
                "key",
                button.x() + 9,
                button.centre().y(),
                Integer.toString(threads.indexOf(waiting.thread()) + 1),
                Style.STRONG,
                ColourRole.MUTED);
        own.text(
                "text",
                button.x() + 28,
                button.centre().y(),
                Style.SMALL.fit(waiting.next(), BUTTON_WIDTH - 34),
                Style.SMALL,
                ColourRole.ACCENT);
    }

    private void paintHeader() {
        double y = Style.headerMiddle(panel);
        Rect caveat = new Rect(panel.x() + Style.PADDING, y - 10.5, Style.STRONG.width(ThreadLanes.CAVEAT) + 20, 21);
        surface.box(
                "caveat", caveat, DrawingSurface.ROUND, ColourRole.ACCENT_TINT, surface.stroke(ColourRole.ACCENT, 1));
        surface.centred("caveat/text", caveat.centre(), ThreadLanes.CAVEAT, Style.STRONG, ColourRole.ACCENT);
        String time = row.first() == 0 ? "time →" : "‹ " + row.first() + " earlier · time →";
        surface.text("time", caveat.right() + 14, y, time, Style.SMALL, ColourRole.MUTED);

        double x = panel.right() - Style.PADDING;
        for (String meaning : List.of("seen by", "lost write", "write", "read")) {
            DrawingSurface entry = surface.withPrefix("legend/" + meaning);
            entry.textBefore("text", x, y, meaning, Style.SMALL, ColourRole.MUTED);
            x -= Style.SMALL.width(meaning) + 6;
            if (meaning.equals("seen by")) {
                entry.arrow(Curve.straight(
                        "sign", new Point(x - 22, y), new Point(x, y), surface.stroke(ColourRole.ACCENT, 2)));
                x -= 22 + 16;
            } else {
                Rect sign = new Rect(x - LaneRow.MARK, y - 8, LaneRow.MARK, 16);
                AccessCards.paintMark(entry, sign, !meaning.equals("read"), meaning.equals("lost write"));
                x -= LaneRow.MARK + 16;
            }
        }
    }

    private void paintLane(int thread) {
        boolean running = schedule.current() != ThreadLanes.NONE
                && schedule.access(schedule.current()).thread() == thread;
        double y = middle(thread);
        surface.box(
                "lane" + thread, lane(thread), 6, running ? ColourRole.ACCENT_TINT : ColourRole.SURFACE, Stroke.NONE);
        surface.arrow(Curve.straight(
                "track" + thread,
                new Point(left - 10, y),
                new Point(body.right() - 2, y),
                surface.stroke(ColourRole.BORDER, 2)));
        chips.draw(
                surface,
                thread,
                new Point((body.x() + left) / 2 - 5, y),
                running ? VertexStyle.solid(ColourRole.ACCENT) : VertexStyle.PLAIN);
    }

    /** The lanes of a failing run go on into the next kernel if that is where the damage is done. */
    private boolean beginsALaunch(int index) {
        return schedule.lanes().barriers().contains(index);
    }

    /** Draws a line across all lanes before the first access of a launch, and names its kernel. */
    private void paintBarrier(int index) {
        DrawingSurface own = surface.withPrefix("barrier" + index);
        double x = Math.min(place(index).x(), place(index - 1).right() + 2) - 1;
        double top = lane(threads.get(0)).y();
        double bottom = lane(threads.get(threads.size() - 1)).bottom();
        own.line(
                "line",
                new Point(x, top),
                new Point(x, bottom),
                surface.stroke(ColourRole.MUTED, 1.6).asDashed());
        CodeListing code = schedule.access(index).code();
        own.text("kernel", x + 5, top + 6, code.tabs().get(code.tab()), Style.SMALL, ColourRole.MUTED);
    }

    private void paintAccess(int index) {
        Access access = schedule.access(index);
        DrawingSurface own = surface.withPrefix("access" + index);
        Rect card = place(index);
        boolean lost = schedule.hasLost(index);
        if (index == schedule.current()) {
            own.outline("halo", card.inset(-2.5), access.writes() ? 5 : 16, surface.stroke(ColourRole.ACCENT, 3));
        }
        if (row.isCard(index)) {
            cards.paint(own, card, access, lost);
        } else {
            AccessCards.paintMark(own, card, access.writes(), lost);
        }
    }

    /**
     * Draws the arrow from a write to the access that saw or overwrote it. The line leaves the earlier card on the side
     * that faces the later card's lane.
     */
    private void paintTie(Tie tie) {
        Rect later = place(tie.later());
        boolean inSight = tie.earlier() >= row.first();
        Rect earlier = inSight
                ? place(tie.earlier())
                : Rect.around(
                        new Point(
                                left - 6, middle(schedule.access(tie.earlier()).thread())),
                        0,
                        0);
        double down = Math.signum(later.centre().y() - earlier.centre().y());
        double arrival = later.x() + Math.min(later.width() / 2, 26);
        double departure =
                Math.max(earlier.x(), Math.min(earlier.right() - Math.min(earlier.width() / 2, 16), arrival - 14));
        Point from = new Point(departure, earlier.centre().y() + down * earlier.height() / 2);
        Point to = new Point(arrival, later.centre().y() - down * (later.height() / 2 + 1));
        double bend = down * Math.max(12, Math.abs(to.y() - from.y()) / 2);
        boolean fresh = tie.later() == schedule.current();
        Stroke stroke = surface.stroke(tie.lost() ? ColourRole.DANGER : ColourRole.ACCENT, fresh ? 3 : 1.8);
        String key = "tie" + tie.write() + "-" + tie.other();
        Curve curve = new Curve(
                key, from, from.plus(0, bend), to.plus(0, -bend), to, tie.lost() ? stroke.asDashed() : stroke);
        if (tie.write() == tie.earlier()) {
            surface.arrow(curve);
        } else {
            surface.arrow(new Curve(key, to, curve.control2(), curve.control1(), from, curve.stroke()));
        }
    }

    private Rect place(int index) {
        double height = row.isCard(index) ? cards.height() : 16;
        double y = middle(schedule.access(index).thread());
        return new Rect(left + row.start(index), y - height / 2, row.width(index), height);
    }

    private double middle(int thread) {
        return body.centre().y() + (threads.indexOf(thread) - (threads.size() - 1) / 2.0) * laneHeight;
    }
}
