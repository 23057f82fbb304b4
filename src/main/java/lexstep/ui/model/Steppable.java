package lexstep.ui.model;

import javafx.beans.value.ObservableValue;

/** Anything that the five play and step buttons can control: start, back, play, forward and end. */
public interface Steppable {
    ObservableValue<Boolean> playing();

    void togglePlay();

    /** Goes one step forwards (1) or backwards (−1). */
    void step(int direction);

    /** Goes to a step without animation. A number beyond either end of the run goes to that end. */
    void jumpTo(int step);
}
