package lexstep.ui.exporting;

import lexstep.export.ExportRequest;
import lexstep.lecture.PageSequence;

/**
 * What the export dialog is opened on.
 *
 * @param pages a run or a lecture
 * @param current the number of the step or page that the user is looking at
 * @param name the title of the lesson or lecture, which suggests the file's name
 */
public record ExportSource(PageSequence pages, int current, String name) {
    /** Returns a file name made of the title and, for a single step or page, its number. */
    String suggestedName(ExportRequest request) {
        String title = name.replaceFirst("(\\.[a-z0-9]{1,8})+$", "");
        String number = request.steps().size() == 1
                ? " " + pages.noun() + " " + request.steps().get(0)
                : "";
        return title + number + "." + request.format().extension();
    }
}
