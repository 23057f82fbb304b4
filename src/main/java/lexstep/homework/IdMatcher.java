package lexstep.homework;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lexstep.export.table.CsvTable;
import lexstep.trace.AnswerWording;

/**
 * Finds the student whom an id in the answers, or on a later roster, means. Students change letter case and spreadsheets drop leading zeros,
 * so these are forgiven, but only while exactly one student fits.
 */
public record IdMatcher(List<Assignment> assignments) {
    private static final int IDS_NAMED = 3;

    /** The ways to compare two ids, from the strictest to the most forgiving. */
    private static final List<UnaryOperator<String>> SPELLINGS =
            List.of(id -> id, CsvTable::asText, IdMatcher::withoutCase, IdMatcher::withoutLeadingZeros);

    /** Returns the students who fit best: one, or several if the id is ambiguous, or none. */
    public List<Assignment> matches(String id) {
        return SPELLINGS.stream()
                .map(spelling -> assignments.stream()
                        .filter(assignment ->
                                spelling.apply(assignment.student().id()).equals(spelling.apply(id)))
                        .toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns a note for the teacher, if the id is not the student's own spelling of it. */
    public static Optional<String> noteOn(String id, Assignment match) {
        String own = match.student().id();
        return id.equals(own) || id.equals(CsvTable.asText(own))
                ? Optional.empty()
                : Optional.of("'" + id + "' as '" + own + "'");
    }

    /** Returns one sentence for all such notes. A spreadsheet may have changed every id, so only a few are named. */
    public static Optional<String> summary(Collection<String> notes) {
        List<String> distinct = notes.stream().distinct().toList();
        return distinct.isEmpty()
                ? Optional.empty()
                : Optional.of("Some ids were read with other letter case or leading zeros: "
                        + AnswerWording.list(distinct.size(), IDS_NAMED, ", ", distinct::get) + ".");
    }

    private static String withoutCase(String id) {
        return id.toLowerCase(Locale.ROOT).replaceFirst("^'", "");
    }

    private static String withoutLeadingZeros(String id) {
        return withoutCase(id).replaceFirst("^0*(\\d+)(\\.0)?$", "$1");
    }
}
