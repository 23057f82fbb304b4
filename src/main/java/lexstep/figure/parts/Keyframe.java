package lexstep.figure.parts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexstep.figure.PointerTarget;
import lexstep.figure.Shape;

/**
 * One keyframe of a slide, in layers from back to front, so that the window can put GraphStream between them.
 *
 * @param cards the panels' backgrounds
 * @param discsAndLines the graph's discs and lines
 * @param overGraph names, rings and badges, which the window clips to the graph's area
 * @param panels everything else
 * @param graphPointerTargets what can be pointed at in the graph's area
 * @param pointerTargets what can be pointed at elsewhere, from back to front
 * @param scrolls how much of its content each panel shows
 */
public record Keyframe(
        List<Shape> cards,
        DiscsAndLines discsAndLines,
        List<Shape> overGraph,
        List<Shape> panels,
        List<PointerTarget> graphPointerTargets,
        List<PointerTarget> pointerTargets,
        Map<Panel, VisibleRange> scrolls) {
    /** Returns all layers as one. */
    public List<Shape> shapes() {
        return Stream.of(cards.stream(), discsAndLines.shapes(), overGraph.stream(), panels.stream())
                .flatMap(layer -> layer)
                .toList();
    }
}
