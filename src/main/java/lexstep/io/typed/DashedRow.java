package lexstep.io.typed;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lexstep.io.text.Malformed;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Linked;
import lexstep.io.typed.Phrase.Series;

/**
 * One statement of edges with dashes, taken apart.
 *
 * @param paths its paths, most of which have two vertices
 * @param loose the names and numbers that no dash touches, which may be vertices, neighbours or weights
 * @param startsWithPath whether it starts with its only path, so that the loose names could be more neighbours
 * @param arrows whether a dash has a direction
 */
record DashedRow(List<List<Phrase>> paths, List<Phrase> loose, boolean startsWithPath, boolean arrows) {
    /** Takes the test of whether words side by side are several names, rather than one with spaces. */
    static DashedRow of(List<Phrase> items, Predicate<List<Phrase>> areSeveral) {
        List<List<Phrase>> paths = new ArrayList<>(1);
        List<Phrase> loose = new ArrayList<>(0);
        boolean arrows = false;
        for (Phrase item : items) {
            if (item instanceof Linked linked) {
                arrows |= linked.arrows();
                split(linked, areSeveral, paths, loose);
            } else if (item instanceof Bracketed pair
                    && pair.items().size() > 1
                    && (pair.callee().isEmpty() || WrappingCalls.isEdge(pair))) {
                paths.add(BracketRows.endsOf(pair));
            } else {
                List<Phrase> parts = paths.isEmpty() ? item.parts() : TypedNames.withoutWeights(item);
                boolean several = parts.size() > 1 && !paths.isEmpty() && areSeveral.test(parts);
                loose.addAll(several ? parts : List.of(Series.of(parts, item.line())));
            }
        }
        return new DashedRow(paths, loose, paths.size() == 1 && items.get(0) instanceof Linked, arrows);
    }

    /** Returns an item with its hyphens as dashes, unless it has longer ones: then they are parts of names. */
    static List<Phrase> withHyphensAsDashes(Phrase item) {
        if (item instanceof Bracketed group
                && group.callee().isEmpty()
                && group.items().stream().anyMatch(KeyRoles::isEdge)) {
            return group.items().stream()
                    .flatMap(inner -> withHyphensAsDashes(inner).stream())
                    .toList();
        }
        List<Phrase> parts = item instanceof Linked ? List.of() : TypedNames.withoutWeights(item);
        if (parts.stream().noneMatch(TypedNames::isHyphenated)) {
            return List.of(item);
        }
        List<Phrase> ends = new ArrayList<>();
        List<Phrase> end = new ArrayList<>();
        for (Phrase part : parts) {
            List<Phrase> pieces = TypedNames.isHyphenated(part) ? TypedNames.betweenHyphens(part) : List.of(part);
            for (int i = 0; i < pieces.size(); i++) {
                if (i > 0) {
                    ends.add(Series.of(end, item.line()));
                    end.clear();
                }
                end.add(pieces.get(i));
            }
        }
        ends.add(Series.of(end, item.line()));
        return List.of(new Linked(List.copyOf(ends), false, true, item.line()));
    }

    /** Tells whether the row starts at one vertex, and has no second edge that starts at another. */
    boolean hasOneHead() {
        return startsWithPath || (paths.isEmpty() && loose.size() == 1);
    }

    boolean isChain() {
        return startsWithPath && paths.get(0).size() > 2;
    }

    /** Returns the row without the weights beside its paths. */
    DashedRow without(Predicate<Phrase> isWeight) {
        return paths.isEmpty() || loose.isEmpty()
                ? this
                : new DashedRow(paths, loose.stream().filter(isWeight.negate()).toList(), startsWithPath, arrows);
    }

    Phrase head() {
        return paths.isEmpty() ? loose.get(0) : paths.get(0).get(0);
    }

    /** Returns the row read as a vertex and its neighbours. */
    Clause asList() {
        List<Phrase> all = new ArrayList<>(paths.isEmpty() ? List.of() : paths.get(0));
        all.addAll(loose);
        return new Clause(
                all.get(0),
                '-',
                List.of(new Bracketed(
                        "", '[', all.subList(1, all.size()), all.get(0).line())));
    }

    private static void split(
            Linked linked, Predicate<List<Phrase>> areSeveral, List<List<Phrase>> paths, List<Phrase> loose) {
        List<Phrase> ends = linked.ends();
        if (ends.subList(0, ends.size() - 1).stream().anyMatch(Phrase::isNothing)) {
            throw missingEnd(linked);
        }
        boolean spacesPartEdges = spacesPartEdges(linked);
        List<Phrase> path = new ArrayList<>(List.of(ends.get(0)));
        for (int i = 1; i < ends.size(); i++) {
            List<Phrase> parts = endParts(ends.get(i), ends.get(0));
            boolean last = i == ends.size() - 1;
            boolean listed =
                    ends.get(i) instanceof Bracketed list && list.callee().isEmpty() && parts.size() > 1;
            boolean startsAnotherEdge = spacesPartEdges && !last && parts.size() == 2;
            if (parts.size() < 2 || !(listed || startsAnotherEdge || areSeveral.test(parts))) {
                path.add(Series.of(parts, linked.line()));
                continue;
            }
            path.add(parts.get(0));
            loose.addAll(parts.subList(1, parts.size() - (last ? 0 : 1)));
            if (!last && listed) {
                throw linked.leftOver();
            } else if (!last) {
                paths.add(path);
                path = new ArrayList<>(List.of(parts.get(parts.size() - 1)));
            }
        }
        paths.add(path);
    }

    /**
     * Tells whether spaces part several edges, as in {@code Ann--Bob Cy--Di}. They do if no space touches a dash, or
     * if names come again, which they would not in a path.
     */
    private static boolean spacesPartEdges(Linked linked) {
        List<Phrase> ends = linked.ends();
        if (ends.size() == 2) {
            return false;
        }
        List<String> words = ends.stream()
                .flatMap(end -> end.parts().stream())
                .map(Phrase::text)
                .toList();
        boolean pairs = words.size() == 2 * ends.size() - 2 && Set.copyOf(words).size() < words.size();
        return !(ends.get(0) instanceof Series) && (linked.tight() || pairs);
    }

    /**
     * Returns what follows a dash. Brackets hold neighbours if the first end is a name, and are one vertex if it is a
     * tuple.
     */
    private static List<Phrase> endParts(Phrase end, Phrase first) {
        return end instanceof Bracketed list && list.callee().isEmpty() && !(first instanceof Bracketed)
                ? list.cells()
                : TypedNames.withoutWeights(end);
    }

    static Malformed missingEnd(Phrase edge) {
        return new Malformed(
                edge.line(), "an end is missing in " + quote(edge.text().strip()));
    }
}
