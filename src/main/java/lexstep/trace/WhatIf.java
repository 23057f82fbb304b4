package lexstep.trace;

/** A fault built into parallel LexBFS on purpose, to see what the right version is good for. */
public enum WhatIf {
    NO_BARRIER_1_2("no-barrier-1-2", "no barrier between kernel1 and kernel2"),
    NO_BARRIER_2_3("no-barrier-2-3", "no barrier between kernel2 and kernel3"),
    NO_BARRIER_3_4("no-barrier-3-4", "no barrier between kernel3 and kernel4"),
    PRINTED_KERNEL4("printed-kernel4", "kernel4 as the paper prints it"),
    PRINTED_TESTING("printed-testing", "testing as the paper prints it");

    private final String id;
    private final String title;

    WhatIf(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** Returns the name on the command line and in files. */
    public String id() {
        return id;
    }

    /** Returns the words that follow "What if:". */
    public String title() {
        return title;
    }
}
