package lexstep.ui.start;

import java.util.logging.Level;
import java.util.logging.Logger;

/** JavaFX warns at every start from one jar, which it calls unsupported. No user can act on that. */
public final class StartWarnings {
    /** The logger is kept in a field, since one that nothing refers to is collected and forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private StartWarnings() {}

    public static void silence() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
    }
}
