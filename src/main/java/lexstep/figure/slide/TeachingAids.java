package lexstep.figure.slide;

/**
 * The help for beginners that a slide gives, each part of which a teacher can turn off.
 *
 * @param labels whether each unvisited vertex has its label, or its weight, beside it in the drawing
 * @param rules whether the rule of the step's phase stands below the narration
 */
public record TeachingAids(boolean labels, boolean rules) {
    public static final TeachingAids ALL = new TeachingAids(true, true);
}
