package lexstep.figure.parts;

/** The rectangular panels that a slide is divided into. */
public enum Panel {
    GRAPH("Graph"),
    CODE("Code"),
    MEMORY("Memory"),
    /** Shows the search's data structure, and later the PEO test and the proof. */
    LIST("List"),
    NARRATION("Narration");

    private final String title;

    Panel(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
