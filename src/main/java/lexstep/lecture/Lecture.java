package lexstep.lecture;

import java.util.List;

/**
 * A whole class: text pages and runs, in the order in which they are shown.
 *
 * @param title what exports and the window call it; empty if its first part names it
 * @param parts at least one
 */
public record Lecture(String title, List<Part> parts) {
    /** Copies the parts. */
    public Lecture {
        if (parts.isEmpty()) {
            throw new BadLectureException("a lecture needs at least one part");
        }
        parts = List.copyOf(parts);
    }

    /** Returns the lecture that shows these one after the other. It takes the first title that any of them has. */
    public static Lecture joined(List<Lecture> pieces) {
        String title = pieces.stream()
                .map(Lecture::title)
                .filter(given -> !given.isBlank())
                .findFirst()
                .orElse("");
        return new Lecture(
                title, pieces.stream().flatMap(piece -> piece.parts().stream()).toList());
    }

    /** Returns the title, or else that of the first part. */
    public String name() {
        return title.isBlank() ? parts.get(0).title() : title;
    }

    public Lecture withParts(List<Part> other) {
        return new Lecture(title, other);
    }
}
