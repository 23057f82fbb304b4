package lexstep.ui.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import javafx.fxml.FXMLLoader;

/** Loads the files in {@code fxml/}. */
public final class FxmlViews {
    private FxmlViews() {}

    /** Loads {@code fxml/NAME.fxml} into the controller's {@code @FXML} fields, and returns its root. */
    public static <T> T load(String name, Object controller, Class<T> rootType) {
        FXMLLoader loader =
                new FXMLLoader(Objects.requireNonNull(FxmlViews.class.getResource("/fxml/" + name + ".fxml"), name));
        loader.setController(controller);
        try {
            return rootType.cast(loader.load());
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** Returns the address of {@code css/NAME.css}. */
    public static String styleSheet(String name) {
        return Objects.requireNonNull(FxmlViews.class.getResource("/css/" + name + ".css"), name)
                .toExternalForm();
    }
}
