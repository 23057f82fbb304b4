package lexstep.trace;

import java.util.Locale;
import lexstep.algorithm.OrderCheck;
import lexstep.graph.Ints;

/** The convention in which a run is written down. It changes pictures and words, but never what the search does. */
public enum Notation {
    /**
     * As in Łupińska's paper: vertices take the places 1 to N, the set that the next vertex comes from is drawn last,
     * and the order of the visits is the PEO.
     */
    PAPER("The paper's: places from 1 up"),
    /**
     * As in Rose, Tarjan and Lueker: vertices are numbered from N down, the set that the next vertex comes from is
     * drawn first, and the PEO is σ, the reverse of the order of the visits.
     */
    TEXTBOOK("The textbook's: numbers from N down");

    private final String title;

    Notation(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the number of the vertex that an iteration visits. Iterations count from 1. */
    public int number(int iteration, int n) {
        return either(iteration, n + 1 - iteration);
    }

    /** Returns what an iteration appends to the labels of its vertex's neighbours. */
    int appended(int iteration, int n) {
        return either(n - iteration, n + 1 - iteration);
    }

    /**
     * Takes vertices in the order of their visits, and returns them as this notation writes them from left to right.
     */
    public Ints written(Ints visitingOrder) {
        return this == PAPER ? visitingOrder : visitingOrder.reversed();
    }

    /** Returns the name of a property of orders. Each notation calls its own direction simply a PEO. */
    public String title(OrderCheck.Property property) {
        return property == OrderCheck.Property.PEO ? either(property.title(), "Paper's PEO") : property.title();
    }

    /** Returns the name of an order in which each vertex's later neighbours form a clique. */
    public String eliminationTitle() {
        return either("Textbook PEO", "PEO");
    }

    /** Returns the first value in the paper's notation, and the second in the textbook's. */
    public <T> T either(T paper, T textbook) {
        return this == PAPER ? paper : textbook;
    }
}
