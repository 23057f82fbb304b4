package lexstep.lecture;

/**
 * One page of a run or of a lecture.
 *
 * @param number the step's number in a run, or the page's number in a lecture
 * @param section the group of pages that it belongs to, which gets a bookmark
 * @param landmark whether going by iterations stops here
 * @param speakerNotes private notes, which must never be drawn on the page; empty if there are none
 */
public record Page(int number, Section section, boolean landmark, String speakerNotes, PageContent content) {
    /**
     * An iteration or a stage of a run, or a part of a lecture. A new one begins wherever two pages' sections differ.
     *
     * @param part the index of the lecture's part, which tells apart two parts with one title; 0 in a run
     */
    public record Section(int part, String title) {}
}
