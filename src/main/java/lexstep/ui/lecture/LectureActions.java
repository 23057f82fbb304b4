package lexstep.ui.lecture;

import java.util.List;
import java.util.function.Consumer;
import lexstep.lecture.Part;
import lexstep.ui.shell.Command;

/** What the lecture's screens can ask of each other and of the main window. */
interface LectureActions {
    /** Shows the lecture to the room, from the start of a part. */
    void give(int part);

    void edit();

    /** Opens a part's lesson in the main window, at a step and in the part's view. */
    void openInMainWindow(Part part, int step);

    /** Hands over the main window's run once every tie in it is decided. */
    void takeFromMainWindow(Consumer<MainWindowRun> taker);

    /** Returns the commands that both screens offer: Save, Save as and Export. */
    List<Command> fileCommands();
}
