package lexstep.figure;

/** A place in a picture that stands for a vertex or a set, and can be pointed at. */
public record PointerTarget(PointerSubject subject, Rect area, double radius) {}
