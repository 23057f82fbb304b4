package lexstep.ui.model;

import lexstep.lesson.Lesson;

/**
 * One entry of the undo history: the lesson as it was after some edit.
 *
 * @param lesson the lesson, whose graph always has positions
 * @param run a number that identifies the run. Two versions have the same number if one trace serves both, as when only
 *     their notes or positions differ.
 * @param step the step to show when the run starts
 */
public record LessonVersion(Lesson lesson, long run, int step) {}
