package lexstep.io.typed;

import static lexstep.io.text.Malformed.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.io.read.LooseDraft;
import lexstep.io.read.Parsed;
import lexstep.io.text.Limits;
import lexstep.io.text.Malformed;
import lexstep.io.text.Numbers;
import lexstep.io.typed.Phrase.Bracketed;
import lexstep.io.typed.Phrase.Word;

/** A typed graph while it is read, with what the text says of it apart from its edges: V, n and m. */
final class TypedDraft {
    private static final Pattern INDEXED = Pattern.compile("(\\D*+)(\\d{1,7})");
    private static final Pattern TWO_SYMBOLS = Pattern.compile("(\\p{L}(?:_?\\d++)?)(\\p{L}(?:_?\\d++)?)|(\\d)(\\d)");
    private static final int LONGEST_JUXTAPOSITION = 40;

    private final LooseDraft draft = LooseDraft.wary(LooseDraft.Setting.PUNCTUATED);
    private final Optional<TypedForm> wanted;
    private final List<Phrase> vertices = new ArrayList<>();
    private final Set<String> listed = new HashSet<>();
    private Optional<Phrase> order = Optional.empty();
    private Optional<Phrase> size = Optional.empty();

    TypedDraft(Optional<TypedForm> wanted) {
        this.wanted = wanted;
    }

    /** Returns an empty draft for the next graph of the same text. */
    TypedDraft another() {
        return new TypedDraft(wanted);
    }

    /** Tells whether the user has asked for this reading. */
    boolean wants(TypedForm form) {
        return wanted.equals(Optional.of(form));
    }

    LooseDraft loose() {
        return draft;
    }

    /** Returns the members of V, if the text has given it. */
    List<Phrase> vertices() {
        return vertices;
    }

    void order(Phrase count) {
        order = Optional.of(count);
    }

    boolean hasOrder() {
        return order.isPresent();
    }

    void size(Phrase count) {
        size = Optional.of(count);
    }

    /** Takes the members of V, among which dots may stand for a range. */
    void list(List<Phrase> members) {
        for (int i = 0; i < members.size(); i++) {
            Phrase member = members.get(i);
            if (member.text().matches("\\.\\.\\.?|…") && i > 0 && i + 1 < members.size()) {
                between(members.get(i - 1), members.get(i + 1)).forEach(this::list);
            } else if (member instanceof Bracketed node && node.isDictionary()) {
                list(TypedNames.member(node, "id|key")
                        .or(() -> TypedNames.member(node, "name|label"))
                        .orElseThrow(node::leftOver));
            } else {
                list(member);
            }
        }
    }

    void vertex(Phrase name) {
        draft.declare(key(name));
    }

    /** Notes a name on a line that nothing ties to the rest of the graph. */
    void doubtLoneName(Phrase name) {
        draft.doubtOnce(
                "apart",
                quote(name.text()) + " on line " + name.line()
                        + " was read as a vertex, though nothing else names it. If it is none, remove it.");
    }

    void edge(Phrase u, Phrase v) {
        draft.edge(key(u), key(v));
    }

    void path(List<Phrase> names) {
        int[] keys = names.stream().mapToInt(this::key).toArray();
        for (int i = 1; i < keys.length; i++) {
            draft.edge(keys[i - 1], keys[i]);
        }
    }

    /** Adds an edge from the head of a list to a neighbour. The head was checked when it was added as a vertex. */
    void neighbour(Phrase head, Phrase neighbour) {
        draft.edge(draft.key(head.text()), key(neighbour));
    }

    /** Splits a textbook's ab or v1v2: into two members of V, or without V into two symbols. */
    Optional<List<Phrase>> juxtaposed(Phrase phrase) {
        String word = phrase.text();
        if (!(phrase instanceof Word) || word.length() > LONGEST_JUXTAPOSITION) {
            return Optional.empty();
        }
        Matcher symbols = TWO_SYMBOLS.matcher(word);
        int[] cuts = IntStream.range(1, word.length())
                .filter(cut -> listed.contains(word.substring(0, cut)) && listed.contains(word.substring(cut)))
                .toArray();
        if (cuts.length == 0 && symbols.matches() && !listed.contains(word)) {
            cuts = new int[] {symbols.end(symbols.group(1) == null ? 3 : 1)};
        }
        return cuts.length == 1
                ? Optional.of(List.of(
                        new Word(word.substring(0, cuts[0]), false, phrase.line()),
                        new Word(word.substring(cuts[0]), false, phrase.line())))
                : Optional.empty();
    }

    Parsed finish() {
        order.ifPresent(count -> draft.declareNumbered(Numbers.whole(count.text()), draft.keysOfEnds(), count.line()));
        int edgesRead = draft.edgesRead();
        Parsed parsed = draft.finish();
        check(order, parsed.graph().vertexCount(), "vertices");
        if (size.filter(count -> Numbers.whole(count.text()) == edgesRead).isEmpty()) {
            check(size, parsed.graph().edgeCount(), "edges");
        }
        return parsed;
    }

    static void check(Optional<Phrase> count, int found, String things) {
        count.filter(promised -> Numbers.whole(promised.text()) != found).ifPresent(promised -> {
            throw new Malformed(
                    promised.line(),
                    "this line promises " + promised.text() + " " + things + ", but there are " + found);
        });
    }

    /** Refuses a matrix or lists with another number of rows than the text promises. */
    void checkOrder(int rows) {
        check(order, rows, "vertices");
    }

    private void list(Phrase member) {
        if (listed.add(member.text())) {
            vertices.add(member);
        }
        vertex(member);
    }

    private int key(Phrase name) {
        if (!TypedNames.isName(name)
                || (name instanceof Bracketed call
                        && (call.callee().contains(".") || (!call.callee().isEmpty() && call.bracket() == '[')))) {
            throw name.leftOver();
        }
        String text = name.text();
        if (!listed.isEmpty() && !listed.contains(text)) {
            draft.doubtOnce(
                    "unlisted",
                    quote(text) + " on line " + name.line()
                            + " is not among the vertices that are listed, and was added. If it is a slip, correct it.");
        }
        if (!TypedNames.isQuoted(name) && text.contains(" and ")) {
            draft.doubtOnce("and", quote(text) + " was read as one name. If it is two, put a comma between them.");
        }
        return draft.key(
                text,
                name.line(),
                TypedNames.isQuoted(name)
                        || (name instanceof Bracketed tuple && tuple.callee().isEmpty()));
    }

    private static List<Phrase> between(Phrase first, Phrase last) {
        Matcher from = INDEXED.matcher(first.text());
        Matcher to = INDEXED.matcher(last.text());
        if (from.matches() && to.matches() && from.group(1).equals(to.group(1))) {
            return IntStream.range(
                            Integer.parseInt(from.group(2)) + 1,
                            Limits.vertices(Integer.parseInt(to.group(2)), last.line()))
                    .<Phrase>mapToObj(index -> new Word(from.group(1) + index, false, first.line()))
                    .toList();
        }
        if ((first.text() + last.text()).matches("[a-z]{2}|[A-Z]{2}")) {
            return IntStream.range(first.text().charAt(0) + 1, last.text().charAt(0))
                    .<Phrase>mapToObj(letter -> new Word(Character.toString(letter), false, first.line()))
                    .toList();
        }
        throw Malformed.leftOver(first.line(), first.text() + ", …, " + last.text());
    }
}
