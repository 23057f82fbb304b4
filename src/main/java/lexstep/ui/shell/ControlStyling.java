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

/** Dresses the controls in the theme, and has them grow with the window as the slide does. */
public final class ControlStyling {
    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    private static final String CONDENSED = FontFace.SANS.resource().replace("Sans", "SansCondensed");

    private ControlStyling() {}

    /** Loads what the style sheets need. Call it before making any control, or JavaFX loads its own look first. */
    public static void prepare() {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheetBSS());
        Fonts.of(FontFace.SANS.at(14));
        Fonts.of(FontFace.BOLD.at(14));
        Font.loadFont(Objects.requireNonNull(ControlStyling.class.getResourceAsStream(CONDENSED)), 14);
    }

    static void apply(Scene scene, Settings settings) {
        Parent root = scene.getRoot();
        scene.getStylesheets().addAll(FxmlViews.styleSheet("palette"), FxmlViews.styleSheet("window"));
        settings.theme().subscribe(theme -> {
            root.getStyleClass().removeIf(name -> name.startsWith("theme-"));
            root.getStyleClass().add("theme-" + theme.id());
        });
        Runnable resize = () -> {
            double usual = Math.max(14, 14 * Math.min(scene.getWidth() / 1500, scene.getHeight() / 860));
            // The toolbar must stay in one row.
            long size =
                    (long) Math.max(14, Math.min(usual * settings.textScale().get(), scene.getWidth() / 73));
            root.setStyle("-fx-font-size: " + size + "px;");
            root.pseudoClassStateChanged(NARROW, scene.getWidth() < 90 * size);
        };
        scene.widthProperty().subscribe(width -> resize.run());
        scene.heightProperty().subscribe(height -> resize.run());
        settings.textScale().subscribe(scale -> resize.run());
    }
}
