package lexstep.ui.lecture;

import lexstep.lecture.RunPart;

/**
 * What the main window shows, ready to go into a lecture.
 *
 * @param part the lesson and the view
 * @param step the step on the screen
 * @param lastStep the last step of the run
 */
record MainWindowRun(RunPart part, int step, int lastStep) {}
