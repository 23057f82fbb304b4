package lexstep.ui.model;

import lexstep.lesson.Lesson;

/**
 * The lesson after some edit.
 *
 * @param lesson its graph always has positions
 * @param run differs between two lesson versions unless one trace serves both, as when only notes or positions differ
 * @param step the step to show when the run starts
 */
public record LessonVersion(Lesson lesson, long run, int step) {}
