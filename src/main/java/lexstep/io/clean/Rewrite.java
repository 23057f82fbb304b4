package lexstep.io.clean;

import java.util.List;
import java.util.regex.Pattern;
import lexstep.support.Cancellation;

/** One rule of the cleaning pass. In its pattern, ^ and $ are the ends of a line. */
record Rewrite(Pattern pattern, String replacement) {
    static Rewrite of(String regex, String replacement) {
        return new Rewrite(Pattern.compile(regex, Pattern.MULTILINE | Pattern.UNIX_LINES), replacement);
    }

    static Rewrite drop(String regex) {
        return of(regex, "");
    }

    /** Empties the lines that match as a whole. They stay, so that the others keep their numbers. */
    static Rewrite dropLine(String regex) {
        return drop("^\\h*+(?:" + regex + ")\\h*+$");
    }

    static String apply(List<Rewrite> rules, String text) {
        String result = text;
        for (Rewrite rule : rules) {
            Cancellation.check();
            result = rule.pattern.matcher(result).replaceAll(rule.replacement);
        }
        return result;
    }
}
