package lexstep.figure.parts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lexstep.figure.PointerTarget;
import lexstep.figure.Shape;

/**
 * A complete picture at one fixed moment of an animation. It is split into layers, from back to front, so that the
 * window can let GraphStream draw the graph between the others.
 *
 * @param cards the panels' backgrounds
 * @param discsAndLines the graph's discs and lines
 * @param overGraph names, rings and badges, which the window clips to the graph's area
 * @param panels everything else
 * @param graphPointerTargets the places in the graph's area that the mouse can point at
 * @param pointerTargets the places elsewhere that the mouse can point at, from back to front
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
    /** Returns everything that can be pointed at, from back to front. */
    public List<PointerTarget> allPointerTargets() {
        return Stream.concat(graphPointerTargets.stream(), pointerTargets.stream())
                .toList();
    }

    /** Returns all layers as one. */
    public List<Shape> shapes() {
        return Stream.of(cards.stream(), discsAndLines.shapes(), overGraph.stream(), panels.stream())
                .flatMap(layer -> layer)
                .toList();
    }
}
