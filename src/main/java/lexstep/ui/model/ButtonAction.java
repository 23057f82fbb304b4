package lexstep.ui.model;

/** A button's words and what it does. */
public record ButtonAction(String title, Runnable action) {}
