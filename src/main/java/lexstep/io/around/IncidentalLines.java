package lexstep.io.around;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the lines that come along when a graph is copied from a page or a console, and that could pass for rows because
 * they have no words: a date, a page's number, a command's output, or the answers to choose from below a question.
 */
final class IncidentalLines {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4}");

    /** Matches the "(2.3)" beside a displayed formula, and the "12 / 34" at the foot of a slide. */
    private static final Pattern NUMBERING = Pattern.compile("[.,]? ?\\(\\d++(?:\\.\\d++)++\\)|\\d++ / \\d++");

    /** Matches {@code 1 <= n <= 100}, as programming exercises state their limits. */
    private static final Pattern BOUND = Pattern.compile("\\d++ (?:<=|≤) \\S++ (?:<=?|≤) \\S++");

    private static final Pattern SHELL_COMMAND = Pattern.compile("\\$(?: cat \\S++)?");
    private static final Pattern PROMPT = Pattern.compile("(?:>>>|sage:|julia>|In ?\\[\\d++]:) ");

    /** Matches one word or one list without inner brackets, neither of which can be a graph. */
    private static final Pattern FLAT_VALUE = Pattern.compile("\\w++|[\\[{][^(){}\\[\\]:-]*+[\\]}]");

    /** A chatbot's page shows this button, and the name of the language, above each block of code. */
    private static final Pattern COPY_BUTTON = Pattern.compile("Copy(?: code)?");

    /** Matches an answer such as "(b) 2, 4, 1, 3", which has neither words nor edges. */
    private static final Pattern CHOICE = Pattern.compile("\\h*+\\(?[A-Ea-e][.)] \\w{1,3}(?:,? \\w{1,3})*+\\h*+");

    private static final int MOST_CHOICES = 5;

    private static final List<Pattern> KNOWN_BY_ITSELF = List.of(DATE, NUMBERING, BOUND, SHELL_COMMAND, COPY_BUTTON);

    private final List<String> typed;
    private final List<String> cleaned;
    private final int lastLine;

    /** Takes the lines as they were typed, and the same lines after cleaning. */
    IncidentalLines(List<String> typed, List<String> cleaned) {
        this.typed = typed;
        this.cleaned = cleaned;
        int last = cleaned.size() - 1;
        while (last > 0 && cleaned.get(last).isEmpty()) {
            last--;
        }
        lastLine = last;
    }

    boolean contains(int at) {
        return KNOWN_BY_ITSELF.stream()
                        .anyMatch(pattern -> pattern.matcher(cleaned.get(at)).matches())
                || isOutput(at)
                || namesLanguage(at)
                || isChoice(at)
                || (at == lastLine && isNumberOfPage(at));
    }

    private boolean isOutput(int at) {
        return at > 0
                && PROMPT.matcher(typed.get(at - 1)).lookingAt()
                && !PROMPT.matcher(typed.get(at)).lookingAt()
                && FLAT_VALUE.matcher(cleaned.get(at)).matches();
    }

    private boolean namesLanguage(int at) {
        return at < lastLine
                && COPY_BUTTON.matcher(cleaned.get(at + 1)).matches()
                && cleaned.get(at).matches("[a-z+]++");
    }

    private boolean isChoice(int at) {
        int question = at;
        while (question > 0
                && at - question < MOST_CHOICES
                && CHOICE.matcher(typed.get(question)).matches()) {
            question--;
        }
        return question < at && cleaned.get(question).endsWith("?");
    }

    /** A number cannot well be a vertex if neither it nor the one before it stands anywhere above. */
    private boolean isNumberOfPage(int at) {
        String line = typed.get(at).strip();
        if (!line.matches("\\d{1,3}")) {
            return false;
        }
        Pattern thisOrPrevious = Pattern.compile("\\b(?:" + line + "|" + (Integer.parseInt(line) - 1) + ")\\b");
        return cleaned.subList(0, at).stream().noneMatch(thisOrPrevious.asPredicate());
    }
}
