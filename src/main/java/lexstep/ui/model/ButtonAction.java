package lexstep.ui.model;

/** The title of a button in a notice or a dialog, and the action that it runs. */
public record ButtonAction(String title, Runnable action) {}
