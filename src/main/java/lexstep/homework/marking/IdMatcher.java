package lexstep.homework.marking;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lexstep.export.CsvTable;
import lexstep.homework.Assignment;

/**
 * Finds the student whom an id in the answers means. Students change letter case and spreadsheets drop leading zeros,
 * so these are forgiven, but only while exactly one student fits.
 */
record IdMatcher(List<Assignment> assignments) {
    /** The ways to compare two ids, from the strictest to the most forgiving. */
    private static final List<UnaryOperator<String>> SPELLINGS =
            List.of(id -> id, CsvTable::asText, IdMatcher::withoutCase, IdMatcher::withoutLeadingZeros);

    /** Returns the students who fit best: one, or several if the id is ambiguous, or none. */
    List<Assignment> matches(String id) {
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
    static Optional<String> noteOn(String id, Assignment match) {
        String own = match.student().id();
        return id.equals(own) || id.equals(CsvTable.asText(own))
                ? Optional.empty()
                : Optional.of("'" + id + "' as '" + own + "'");
    }

    private static String withoutCase(String id) {
        return id.toLowerCase(Locale.ROOT).replaceFirst("^'", "");
    }

    private static String withoutLeadingZeros(String id) {
        return withoutCase(id).replaceFirst("^0*(\\d+)(\\.0)?$", "$1");
    }
}
