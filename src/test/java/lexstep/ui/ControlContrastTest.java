package lexstep.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import lexstep.figure.Colour;
import lexstep.figure.ColourVision;
import lexstep.figure.Theme;
import org.junit.jupiter.api.Test;

/** The controls take their colours through AtlantaFX's style sheet, so the palette's own test cannot vouch for them. */
class ControlContrastTest extends WindowTestBase {
    private static final List<Theme> THEMES = List.of(Theme.LIGHT, Theme.DARK, Theme.HIGH_CONTRAST);

    @Test
    void everyControlCanBeReadInEveryThemeAndState() {
        key(KeyCode.P);
        assertReadable();
        key(KeyCode.E, KeyCode.SHORTCUT, KeyCode.SHIFT);
        assertReadable();
        key(KeyCode.ESCAPE);
        choose("tiesMenu", "Start from…");
        assertReadable();
    }

    private void assertReadable() {
        for (Theme theme : THEMES) {
            assertThat(ask(() -> unreadable(theme))).as(theme.id()).isEmpty();
        }
    }

    private List<String> unreadable(Theme theme) {
        models.settings().theme().set(theme);
        Parent root = workbench.stage().getScene().getRoot();
        List<Labeled> controls = root.lookupAll("*").stream()
                .filter(node -> node instanceof Labeled labeled
                        && !node.isDisabled()
                        && !Objects.toString(labeled.getText(), "").isEmpty())
                .map(Labeled.class::cast)
                .toList();
        assertThat(controls).hasSizeGreaterThan(5);
        List<String> faults = new ArrayList<>();
        for (String state : List.of("at-rest", "hover", "focused", "armed")) {
            controls.forEach(control -> control.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), true));
            root.applyCss();
            for (Labeled control : controls) {
                if (ColourVision.contrast(colour((Color) control.getTextFill()), colour(ground(control))) < 4.5) {
                    faults.add(control.getText() + ", " + state);
                }
                control.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), false);
            }
        }
        return faults;
    }

    /** Returns the frontmost opaque fill behind a control's text. */
    private static Color ground(Node control) {
        return Stream.iterate(control, Objects::nonNull, Node::getParent)
                .map(node -> node instanceof Region region ? region.getBackground() : null)
                .filter(background ->
                        background != null && !background.getFills().isEmpty())
                .map(background -> (Color) background
                        .getFills()
                        .get(background.getFills().size() - 1)
                        .getFill())
                .filter(Color::isOpaque)
                .findFirst()
                .orElseThrow();
    }

    private static Colour colour(Color paint) {
        return Colour.opaque(Integer.parseInt(paint.toString().substring(2, 8), 16));
    }
}
