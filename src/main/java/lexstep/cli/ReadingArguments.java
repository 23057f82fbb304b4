package lexstep.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexstep.io.BadGraphException;
import lexstep.io.EdgeColumns;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphText;
import lexstep.io.LineRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * The options that say how to read a file when its format, encoding or columns are guessed wrong, as a picocli mixin.
 */
final class ReadingArguments {
    /** The names of all the options below. */
    static final List<String> NAMES = List.of("--from", "--encoding", "--columns", "--header-line", "--lines");

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            converter = OptionValues.Formats.class,
            completionCandidates = OptionValues.Formats.class,
            description = "The file's format, where it cannot be told: ${COMPLETION-CANDIDATES}.")
    private @Nullable Format format;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encodings.class,
            description = "The file's code page, such as GBK, CP949 or windows-1250.")
    private @Nullable Charset encoding;

    @Option(
            names = "--columns",
            paramLabel = "I,J",
            description = "The two columns of a table that hold the edges, from 1.")
    private @Nullable String columns;

    @Option(names = "--header-line", paramLabel = "L", description = "With --columns, the line of the header, or 0.")
    private @Nullable Integer headerLine;

    @Option(
            names = "--lines",
            paramLabel = "A-B",
            converter = LineRanges.class,
            description = "The lines that hold the graph, from 1; A- runs to the end.")
    private @Nullable LineRange lines;

    /** Tells, without the parser, whether one of these options may be among the arguments. */
    static boolean areAmong(List<String> args) {
        for (String arg : args) {
            if (NAMES.contains(arg.split("=", -1)[0])) {
                return true;
            }
        }
        return false;
    }

    Optional<LineRange> lines() {
        return Optional.ofNullable(lines);
    }

    Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    GraphFile read(GraphText whole) throws BadGraphException {
        GraphText text = lines == null ? whole : whole.only(lines);
        if (columns == null && headerLine != null) {
            throw new BadInputException("--header-line needs --columns");
        }
        return columns == null ? text.read(format()) : text.read(chosen(columns, text));
    }

    /** Returns the columns that a file was read by, if they were given. */
    Optional<EdgeColumns> columnsOf(GraphFile file) {
        return file.columns().filter(any -> columns != null);
    }

    private EdgeColumns chosen(String pair, GraphText text) {
        String[] ends = pair.split(",", -1);
        if (!pair.matches("[1-9]\\d{0,5},[1-9]\\d{0,5}") || ends[0].equals(ends[1])) {
            throw new BadInputException(
                    "--columns " + pair + ": give two different columns, counted from 1, such as 1,3");
        }
        if (format != null) {
            throw new BadInputException("--columns reads a table of edges, so it cannot go with --from");
        }
        int header = headerLine == null ? foundHeader(text).orElse(-1) : headerLine;
        if (header < 0) {
            throw new BadInputException(
                    "--columns needs --header-line here: the line of the header, or 0 if there is none");
        }
        return new EdgeColumns(header, Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    private static Optional<Integer> foundHeader(GraphText text) {
        try {
            return text.read(Optional.empty()).columns().map(EdgeColumns::headerLine);
        } catch (BadGraphException unreadable) {
            return Optional.empty();
        }
    }

    /** Converts the name of an encoding that Java knows, with or without its hyphens. */
    static final class Encodings implements ITypeConverter<Charset> {
        /** By these names people mean Microsoft's code pages, and Java means IBM's. */
        private static final Map<String, String> WINDOWS =
                Map.of("cp949", "windows-949", "cp950", "windows-950", "cp932", "windows-932", "cp874", "windows-874");

        @Override
        public Charset convert(String name) {
            String bare = name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
            return Stream.of(WINDOWS.getOrDefault(bare, name), bare)
                    .filter(spelling -> spelling.matches("\\p{Alnum}[\\w+:.-]*+") && Charset.isSupported(spelling))
                    .map(Charset::forName)
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + name + "' is not an encoding; try UTF-8, windows-1250, GBK, CP949 or Shift_JIS"));
        }
    }

    /** Takes A-B, A- for all lines from A on, and A alone for one line. */
    static final class LineRanges implements ITypeConverter<LineRange> {
        private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,8})(?:[-–]([1-9]\\d{0,8}|))?");

        @Override
        public LineRange convert(String text) {
            Matcher range = RANGE.matcher(text);
            if (range.matches()) {
                int first = Integer.parseInt(range.group(1));
                String end = range.group(2) == null ? range.group(1) : range.group(2);
                int last = end.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(end);
                if (first <= last) {
                    return new LineRange(first, last);
                }
            }
            throw new TypeConversionException("'" + text
                    + "' is not a range of lines; give the first and the last, counted from 1, such as 3-12");
        }
    }
}
