package lexstep.ui.files;

import java.nio.file.Path;
import java.util.List;

/** What the File menu needs of the lectures, whose own package builds on this one. */
public interface LectureOpener {
    /** Tells whether one file is opened as a lecture and not as a graph. It reads the file, so call it off the UI thread. */
    boolean takes(Path file);

    /** Opens a lecture, or makes an unsaved one of several files. */
    void open(List<Path> files);

    /** Closes the window once the open lecture, and what was changed while giving it, has been saved or let go. */
    void beforeClosing(Runnable close);
}
