package lexstep.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexstep.graph.GraphBuilder;
import lexstep.io.text.Limits;
import lexstep.io.text.Lines;
import lexstep.io.text.Malformed;
import lexstep.io.text.NameCheck;
import lexstep.io.text.NaturalOrder;
import lexstep.io.text.Numbers;
import lexstep.io.text.Spelling;

/**
 * The draft for a file in which naming a vertex is enough. Vertices are numbered as declared if all of them are, and
 * otherwise in natural order. A name that is a whole number is its own key, so that it never becomes a string; other
 * names get keys below 0.
 */
public final class LooseDraft extends Draft {
    /** A set of bits for the numbers in use may be this many words larger than the list of those numbers. */
    private static final int SPARE_WORDS = 1024;

    /** A word stands out only if at least this many other vertices are numbers or letters. */
    private static final int FEWEST_TO_STAND_OUT_AMONG = 3;

    private static final Pattern NUMBERS = Pattern.compile("\\d++[ ,;][\\d ,;]++");

    private final Map<String, Integer> keys = new HashMap<>();
    private final List<String> words = new ArrayList<>();
    private final Set<Integer> declared = new LinkedHashSet<>();
    private Optional<ProseDetector> proseDetector = Optional.empty();

    private boolean verbatim;

    /** Says what stands between the names of a line, which decides how much they are trusted. */
    public enum Setting {
        /** Only spaces part the names, as they part the words of a sentence. */
        SPACED,
        /** Commas, tabs or dashes part the names. */
        PUNCTUATED,
        /** Separators part the names, and a header says that the rows are edges. */
        UNDER_HEADER
    }

    /** Returns a draft that refuses prose, markup and code in the place of names. */
    public static LooseDraft wary(Setting setting) {
        LooseDraft draft = new LooseDraft();
        draft.proseDetector =
                Optional.of(new ProseDetector(draft::name, sentence -> draft.doubtOnce("prose", sentence), setting));
        return draft;
    }

    /** Returns a draft for a table that a program wrote, whose names may hold any punctuation. */
    public static LooseDraft verbatim() {
        LooseDraft draft = new LooseDraft();
        draft.verbatim = true;
        return draft;
    }

    /** Returns the key of the vertex that a field names, and refuses the signs of a row split in the wrong places. */
    public int key(Lines lines, int field) {
        int whole = lines.whole(field);
        if (whole >= 0 && proseDetector.isEmpty()) {
            return whole;
        }
        int known = words.size();
        boolean quoted = lines.isQuoted(field);
        int key = whole >= 0 ? whole : key(lines.field(field));
        if (words.size() > known) {
            check(name(key), quoted, lines);
        }
        return seen(key, lines.line(), quoted);
    }

    private void check(String name, boolean quoted, Lines lines) {
        if (!keepsNames() && isSpreadsheetError(name)) {
            throw lines.fault(Malformed.quote(name) + " is a spreadsheet's error, not a name");
        }
        if (quoted || verbatim) {
            return;
        }
        if (name.endsWith(",")
                || name.endsWith(";")
                || name.startsWith("{")
                || (lines.isSpaced() && name.endsWith(":"))) {
            throw Malformed.leftOver(lines.line(), lines.from(0));
        }
        if (name.contains("\t")) {
            throw lines.fault(Malformed.quote(name) + " is not a name: is this row separated like the others?");
        }
        if (looksWronglySplit(name)) {
            doubtOnce(
                    "misshapen",
                    Malformed.quote(name) + " on line " + lines.line()
                            + " was read as one name. If it is several, separate this row like the others.");
        }
    }

    /** Tells whether a name is what a spreadsheet shows for a formula that failed, such as #REF! or #DIV/0!. */
    public static boolean isSpreadsheetError(String name) {
        return name.startsWith("#") && name.matches("#(DIV/0!|[A-Z]{3,}+[!?])");
    }

    /** Returns the key of a name that stands on a line, in quotes or not. */
    public int key(String name, int line, boolean quoted) {
        return seen(key(name), line, quoted);
    }

    private int seen(int key, int line, boolean quoted) {
        if (proseDetector.isPresent()) {
            proseDetector.get().see(key, line, quoted);
        }
        return key;
    }

    /** Finds the signs of a row that was split in the wrong places: several numbers, or half a pair of brackets. */
    private static boolean looksWronglySplit(String name) {
        return NUMBERS.matcher(name).matches()
                || name.contains("(") != name.contains(")")
                || name.contains("[") != name.contains("]");
    }

    public int key(String name) {
        int whole = Numbers.whole(name);
        if (whole >= 0) {
            return whole;
        }
        return keys.computeIfAbsent(spelt(name), added -> {
            words.add(added);
            return -Limits.vertices(words.size(), 0);
        });
    }

    /** Adds a vertex whether or not it has an edge. */
    public void declare(int key) {
        declared.add(key);
        Limits.vertices(declared.size(), 0);
    }

    /** Adds the vertices that a count promises, if those in use fit it: from 0 if 0 is in use, else from 1. */
    public void declareNumbered(int count, IntStream keysInUse, int line) {
        IntSummaryStatistics used = keysInUse.summaryStatistics();
        int first = used.getMin() == 0 ? 0 : 1;
        if (count > 0 && used.getMin() >= 0) {
            if (used.getMax() - first >= Limits.vertices(count, line)) {
                throw new Malformed(line, "vertex " + used.getMax() + " is out of range for " + count + " vertices");
            }
            IntStream.range(first, first + count).forEach(this::declare);
        }
    }

    /** Returns the name that a key stands for. */
    public String name(int key) {
        return key >= 0 ? Integer.toString(key) : words.get(-key - 1);
    }

    public IntStream keysOfEnds() {
        return Arrays.stream(ends, 0, endCount);
    }

    /** Finds a vertex that already had an edge when the given number of edges had been read. */
    public OptionalInt firstUsedBefore(Map<Integer, Integer> edgesReadByKey) {
        for (int end = 0; end < endCount && !edgesReadByKey.isEmpty(); end++) {
            if (end / 2 < edgesReadByKey.getOrDefault(ends[end], 0)) {
                return OptionalInt.of(ends[end]);
            }
        }
        return OptionalInt.empty();
    }

    @Override
    Vertices vertices() {
        if (!keepsNames() && !words.isEmpty() && words.stream().allMatch(word -> Spelling.wholeInDisguise(word) >= 0)) {
            takeWordsAsNumbers();
        }
        Ranks ranks = ranks();
        int[] whole = ranks.sorted;
        int count = Limits.vertices((long) whole.length + words.size(), 0);
        proseDetector.ifPresent(lines -> refuseProse(lines, whole));
        if (words.isEmpty() && declared.size() < count) {
            // Most files use every number from 0 or 1 on, which spares looking each one up.
            int first = count == 0 ? 0 : whole[0];
            return count == 0 || whole[count - 1] - first == count - 1
                    ? Vertices.numbered(count, first, key -> key - first)
                    : new Vertices(count, ranks, () -> GraphBuilder.numbered(count, v -> whole[v]));
        }
        List<String> names = new ArrayList<>(count);
        if (declared.size() == count) {
            declared.forEach(key -> names.add(name(key)));
        } else {
            Arrays.stream(whole).forEach(key -> names.add(Integer.toString(key)));
            names.addAll(words);
            NaturalOrder.sort(names);
        }
        noteLookalikes(whole);
        IntUnaryOperator slot = key -> key >= 0 ? ranks.applyAsInt(key) : whole.length - key - 1;
        int[] number = new int[count];
        for (int v = 0; v < count; v++) {
            number[slot.applyAsInt(key(names.get(v)))] = v;
        }
        return Vertices.named(names, key -> number[slot.applyAsInt(key)]);
    }

    private void refuseProse(ProseDetector lines, int[] numbers) {
        lines.check(numbers.length + words.size());
        boolean fewNumbersAmongWords = numbers.length > 0 && numbers.length <= 2 && words.size() > 1;
        if (fewNumbersAmongWords && endCount > 0 && keysOfEnds().allMatch(key -> key < 0)) {
            lines.refuseNumber();
        }
    }

    /** Reads 2.0 as the vertex 2, which is right where all names are whole numbers. */
    private void takeWordsAsNumbers() {
        int[] numbers = words.stream().mapToInt(Spelling::wholeInDisguise).toArray();
        IntUnaryOperator plain = key -> key >= 0 ? key : numbers[~key];
        for (int end = 0; end < endCount; end++) {
            ends[end] = plain.applyAsInt(ends[end]);
        }
        countLoops();
        List<Integer> inOrder = declared.stream().map(plain::applyAsInt).toList();
        declared.clear();
        declared.addAll(inOrder);

        words.clear();
        proseDetector = Optional.empty();
    }

    /** Warns of 7 beside 7.0 among other names, of Ann beside ann or *Ann*, and of a stray word. */
    private void noteLookalikes(int[] numbers) {
        Map<String, String> bySpelling = new HashMap<>();
        for (String word : words) {
            String plain = Spelling.plain(Spelling.withoutEmphasis(word));
            double value = numbers.length == 0 ? Double.NaN : Numbers.real(plain);
            boolean known = value == (int) value && Arrays.binarySearch(numbers, (int) value) >= 0;
            String twin = known ? Integer.toString((int) value) : bySpelling.putIfAbsent(plain, word);
            // Single letters, such as a and A, differ on purpose.
            if (twin != null && (known || word.length() > 1 || twin.length() > 1)) {
                doubt(Malformed.quote(word) + " and " + Malformed.quote(twin)
                        + " were read as different vertices. If they are one, spell them alike.");
                return;
            }
        }
        List<String> longer = words.stream().filter(NameCheck::isWord).limit(3).toList();
        int others = numbers.length + words.size() - longer.size();
        if (longer.size() == 1 && others >= FEWEST_TO_STAND_OUT_AMONG) {
            doubt(Malformed.quote(longer.get(0)) + " was read as a vertex, though all others are "
                    + (words.size() == 1 ? "numbers" : "letters or numbers") + ". If it is none, remove it.");
        } else if (longer.size() == 2
                && others >= FEWEST_TO_STAND_OUT_AMONG
                && isEdgeOnItsOwn(key(longer.get(0)), key(longer.get(1)))) {
            doubt(
                    Malformed.quote(longer.get(0)) + " and " + Malformed.quote(longer.get(1))
                            + " were read as an edge, though all other vertices are letters or numbers. If they are none, remove them.");
        }
    }

    private boolean isEdgeOnItsOwn(int u, int v) {
        int[] places = IntStream.range(0, endCount)
                .filter(end -> ends[end] == u || ends[end] == v)
                .limit(3)
                .toArray();
        return places.length == 2 && places[0] / 2 == places[1] / 2;
    }

    private Ranks ranks() {
        int highest = declared.stream().max(Integer::compare).orElse(-1);
        for (int end = 0; end < endCount; end++) {
            highest = Math.max(highest, ends[end]);
        }
        long[] present = new long[highest / Long.SIZE + 1];
        if (present.length > endCount + declared.size() + SPARE_WORDS) {
            IntStream all = IntStream.concat(keysOfEnds(), declared.stream().mapToInt(key -> key));
            return new Ranks(all.filter(key -> key >= 0).sorted().distinct().toArray());
        }
        declared.forEach(key -> mark(present, key));
        for (int end = 0; end < endCount; end++) {
            mark(present, ends[end]);
        }
        return new Ranks(present);
    }

    private static void mark(long[] present, int key) {
        if (key >= 0) {
            present[key / Long.SIZE] |= 1L << key;
        }
    }

    /** Gives a whole number's place among those in use: by counting bits if they lie close, else by searching. */
    private static final class Ranks implements IntUnaryOperator {
        private final int[] sorted;
        private final long[] present;
        private final int[] before;

        Ranks(int[] sorted) {
            this.sorted = sorted;
            this.present = new long[0];
            this.before = new int[0];
        }

        Ranks(long[] present) {
            this.present = present;
            this.before = new int[present.length + 1];
            for (int word = 0; word < present.length; word++) {
                before[word + 1] = before[word] + Long.bitCount(present[word]);
            }
            this.sorted = new int[Limits.vertices(before[present.length], 0)];
            int rank = 0;
            for (int word = 0; word < present.length; word++) {
                for (long bits = present[word]; bits != 0; bits &= bits - 1) {
                    sorted[rank++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                }
            }
        }

        @Override
        public int applyAsInt(int key) {
            if (present.length == 0) {
                return Arrays.binarySearch(sorted, key);
            }
            return before[key / Long.SIZE] + Long.bitCount(present[key / Long.SIZE] & ((1L << key) - 1));
        }
    }
}
