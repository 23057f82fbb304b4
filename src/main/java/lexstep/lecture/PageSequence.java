package lexstep.lecture;

/** Numbered pages, each made only when it is asked for: the steps of one run, or the pages of a lecture. */
public sealed interface PageSequence permits RunPages, LecturePages {
    String title();

    /** Returns what the user calls one of the pages: "step" or "page". */
    String noun();

    /** Returns the first page's number: 0 in a run, and 1 in a lecture. */
    int first();

    int last();

    /** Returns a page by its number. It blocks and fails like {@link lexstep.trace.Trace#step}. */
    Page page(int number);
}
