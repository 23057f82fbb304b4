package lexstep.figure;

/** An area of a picture, in pixels and with round corners, that stands for a vertex, a set or a tab under the mouse. */
public record PointerTarget(PointerSubject subject, Rect area, double radius) {}
