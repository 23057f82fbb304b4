package lexstep.lecture;

import java.util.OptionalInt;
import lexstep.lesson.Lesson;

/**
 * The graph beside the text of a page.
 *
 * @param lesson the graph, which has positions, and the run on it
 * @param step the step of the run to draw; if it is absent, the graph is drawn without any marks
 * @param view the panels in which the step is drawn
 */
public record GraphBesideText(Lesson lesson, OptionalInt step, StepView view) {}
