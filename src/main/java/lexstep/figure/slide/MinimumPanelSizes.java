package lexstep.figure.slide;

import java.util.List;
import lexstep.figure.panel.NarrationPainter;
import lexstep.figure.parts.Panel;

/**
 * The smallest width and height that each panel can have, in units.
 *
 * @param source whether the code panel shows the real source
 * @param wordSize the font size of the narration
 * @param notes the longest of the teacher's notes, which the narration's panel must hold too
 * @param rules whether that panel must hold a rule as well
 */
record MinimumPanelSizes(boolean source, double wordSize, List<String> notes, boolean rules) {
    double width(Panel panel) {
        return switch (panel) {
            case GRAPH -> 300;
            case CODE -> source ? 640 : 512;
            case MEMORY -> 512;
            case LIST, NARRATION -> 380;
        };
    }

    double height(Panel panel, double width) {
        return switch (panel) {
            case CODE -> source ? 300 : 150;
            case GRAPH, MEMORY, LIST -> 150;
            case NARRATION -> NarrationPainter.height(notes, rules, wordSize, width);
        };
    }
}
