package lexstep.ui.shell;

import javafx.scene.input.ScrollEvent;

/** Zooming with a mouse wheel or a touchpad. */
public final class WheelZoom {
    private static final double ZOOM_PER_PIXEL = 1.005;

    private WheelZoom() {}

    /**
     * Returns the factor by which a scroll event zooms. Dragging a finger on a touch screen also sends scroll events,
     * but is meant as a drag, so its factor is 1.
     */
    public static double zoomFactor(ScrollEvent event) {
        return event.isDirect() ? 1 : Math.pow(ZOOM_PER_PIXEL, event.getDeltaY());
    }
}
