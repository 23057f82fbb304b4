/** Lectures in the window: making one, giving it on one screen or two, and its file. Start at {@code LectureFeature}. */
package lexstep.ui.lecture;
