package lexstep.ui.start;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;
import lexstep.system.ProgramVersion;

/** Says why the window cannot open, to someone who started LexStep by a double click and sees nothing printed. */
public final class StartFailure {
    private StartFailure() {}

    /** Shows the sentence with Swing, which needs no JavaFX, and waits until it has been read. */
    public static void show(String sentence) {
        boolean withoutConsole =
                ProcessHandle.current().info().command().orElse("").endsWith("javaw.exe");
        if (withoutConsole || ProgramVersion.isApp()) {
            try {
                System.setProperty("java.awt.headless", "false");
                JOptionPane.showMessageDialog(null, sentence, "LexStep", JOptionPane.ERROR_MESSAGE);
            } catch (HeadlessException | AWTError | LinkageError noDisplay) {
                // No dialog can be shown either. The caller also prints the reason to standard error.
            }
        }
    }
}
