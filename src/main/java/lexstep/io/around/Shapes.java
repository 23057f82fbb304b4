package lexstep.io.around;

/** Regular expressions for what a graph looks like in the middle of other text. The grammars do the reading. */
final class Shapes {
    private static final String NO_BRACKETS = "[^(){}\\[\\]]++";
    private static final String OPEN = "[({\\[]";
    private static final String CLOSE = "[)}\\]]";

    /** Brackets with all that they hold, at most three deep. */
    static final String GROUP = around(around(OPEN + "(?:" + NO_BRACKETS + ")?+" + CLOSE));

    static final String DASH = "(?:<?[-–—]{1,3}>?|[↔→~])";

    /** A name that cannot be an ordinary word of a sentence: a number, a letter with an index, or a proper name. */
    static final String NAME = "(?<![\\p{L}\\d_])(?:\\p{Lu}[\\p{L}\\d_]*+|\\p{L}_?\\d*+|\\d++)(?![\\p{L}\\d_])";

    /** Two names in brackets, or names with dashes between them. */
    static final String EDGE = "(?:" + OPEN + " ?['\"]?\\w++['\"]?, ?['\"]?\\w++['\"]?(?:, ?[\\d.]++)? ?" + CLOSE + "|"
            + NAME + "(?: ?" + DASH + " ?" + NAME + ")++)";

    /** What stands between the items of a list in a sentence. */
    static final String AND = "(?:[,;]? and |[,;] ?| )";

    private Shapes() {}

    private static String around(String inner) {
        return OPEN + "(?:" + NO_BRACKETS + "|" + inner + ")*+" + CLOSE;
    }
}
