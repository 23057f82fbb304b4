package lexstep.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexstep.io.GraphFile.Ambiguity;
import lexstep.io.read.JsonValue;
import lexstep.io.read.Parsed;

/**
 * One way to understand a text: the format, the graphs that it gives, and the rivals that were passed over.
 *
 * @param columns where the edges were found, if the text is a table of them
 */
record Reading(
        Format format,
        List<Parsed> graphs,
        Optional<Ambiguity> ambiguity,
        Optional<JsonValue> lesson,
        Optional<EdgeColumns> columns) {
    Reading(Format format, List<Parsed> graphs) {
        this(format, graphs, Optional.empty(), Optional.empty(), Optional.empty());
    }

    Reading(Format format, Parsed graph) {
        this(format, List.of(graph));
    }

    /** Adds a sentence on what was assumed, and the format that assumes otherwise. */
    Reading ratherThan(Format other, String sentence) {
        Ambiguity merged = ambiguity
                .map(earlier -> new Ambiguity(
                        earlier.sentence() + " " + sentence,
                        Stream.concat(earlier.others().stream(), Stream.of(other))
                                .distinct()
                                .toList()))
                .orElseGet(() -> new Ambiguity(sentence, List.of(other)));
        return new Reading(format, graphs, Optional.of(merged), lesson, columns);
    }

    /** Tells whether the text could mean another graph than the first of this reading. */
    boolean isDoubtful() {
        return ambiguity.isPresent() || graphs.stream().limit(1).anyMatch(Parsed::doubtful);
    }

    Reading from(EdgeColumns found) {
        return new Reading(format, graphs, ambiguity, lesson, Optional.of(found));
    }

    Reading withGraphs(List<Parsed> others) {
        return new Reading(format, others, ambiguity, lesson, columns);
    }

    Reading withNote(String sentence) {
        return withGraphs(graphs.stream().map(graph -> graph.withNote(sentence)).toList());
    }

    Reading withDoubt(String sentence) {
        return withGraphs(
                graphs.stream().map(graph -> graph.withDoubt(sentence)).toList());
    }
}
