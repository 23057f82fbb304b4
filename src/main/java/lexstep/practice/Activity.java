package lexstep.practice;

/** One of the page's tabs. Each keeps its own state while the student is in another. */
interface Activity {
    /** Returns its name in the address, and the id of its tab. */
    String id();

    String title();

    /** Puts its picture, its words and its controls on a screen. */
    void show(Screen screen);

    /** Adds its state to the address. */
    void writeTo(Address address);

    /**
     * Goes to the state that an address holds.
     *
     * @throws Refusal if the address asks for something that does not exist
     */
    void readFrom(Address address);
}
