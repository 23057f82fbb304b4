package lexstep.ui.shell;

import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import lexstep.figure.FontFace;
import lexstep.ui.model.Settings;

/** Applies the theme to the controls, and makes their font grow with the window as the text of the slide does. */
public final class ControlStyling {
    private static final int BASE_FONT_SIZE = 14;
    /** In a window larger than this, the font grows in proportion. */
    private static final double BASE_WINDOW_WIDTH = 1500;

    private static final double BASE_WINDOW_HEIGHT = 860;
    /** The toolbar needs a window this many font sizes wide to stay in one row, which limits the size of the font. */
    private static final double MIN_TOOLBAR_WIDTH_EMS = 73;
    /** A window that is fewer font sizes wide than this gets the style sheet's narrow layout. */
    private static final int NARROW_WIDTH_EMS = 90;

    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    private static final String CONDENSED = FontFace.SANS.resource().replace("Sans", "SansCondensed");

    private ControlStyling() {}

    /**
     * Loads the style sheet and the fonts. Call it before making any control, or JavaFX loads its default theme first.
     */
    public static void prepare() {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheetBSS());
        Fonts.of(FontFace.SANS.at(BASE_FONT_SIZE));
        Fonts.of(FontFace.BOLD.at(BASE_FONT_SIZE));
        Font.loadFont(Objects.requireNonNull(ControlStyling.class.getResourceAsStream(CONDENSED)), BASE_FONT_SIZE);
    }

    /** Styles a scene, and keeps it in step with the settings. */
    public static void apply(Scene scene, Settings settings) {
        Parent root = scene.getRoot();
        scene.getStylesheets().addAll(FxmlViews.styleSheet("palette"), FxmlViews.styleSheet("window"));
        settings.theme().subscribe(theme -> {
            root.getStyleClass().removeIf(name -> name.startsWith("theme-"));
            root.getStyleClass().add("theme-" + theme.id());
        });
        Runnable resize = () -> {
            double growth = Math.min(scene.getWidth() / BASE_WINDOW_WIDTH, scene.getHeight() / BASE_WINDOW_HEIGHT);
            double wanted =
                    BASE_FONT_SIZE * Math.max(1, growth) * settings.textScale().get();
            long size = (long) Math.max(BASE_FONT_SIZE, Math.min(wanted, scene.getWidth() / MIN_TOOLBAR_WIDTH_EMS));
            root.setStyle("-fx-font-size: " + size + "px;");
            root.pseudoClassStateChanged(NARROW, scene.getWidth() < NARROW_WIDTH_EMS * size);
        };
        scene.widthProperty().subscribe(width -> resize.run());
        scene.heightProperty().subscribe(height -> resize.run());
        settings.textScale().subscribe(scale -> resize.run());
    }
}
