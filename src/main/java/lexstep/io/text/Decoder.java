package lexstep.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds a file's encoding, and refuses what is not text. */
public final class Decoder {
    private static final int SAMPLE = 1 << 16;
    private static final int FEWEST_BYTES_FOR_ALL_CORES = 1 << 22;
    private static final char LAST_OF_ASCII = 0x7F;

    private Decoder() {}

    /**
     * Decodes in the given encoding. Without one: by the byte-order mark, else as UTF-8, else as an XML declaration
     * says, else by a guess with a note.
     */
    public static Text decode(byte[] bytes, Optional<Charset> encoding) {
        refuseArchives(bytes);
        Optional<Charset> wide = encoding.or(() -> wideCharset(bytes));
        if (wide.isPresent()) {
            return ofUtf8(strictly(bytes, wide.get()));
        }
        if (isPlainAscii(bytes)) {
            return Text.ofAscii(bytes);
        }
        if (firstFault(bytes, UTF_8) < 0) {
            return ofUtf8(bytes);
        }
        if (Bytes.startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes)) {
            return ofUtf8(strictly(bytes, UTF_8));
        }
        refuseControls(new Text(bytes, List.of()));
        Optional<Charset> declared = declaredCharset(bytes);
        if (declared.isPresent()) {
            return ofUtf8(strictly(bytes, declared.get()));
        }
        Charset guess = guessCharset(bytes);
        return new Text(
                new String(bytes, guess).getBytes(UTF_8),
                List.of("The file is not UTF-8, so it was read as " + guess.name()
                        + ". If its names look wrong, choose another encoding (--encoding NAME)."));
    }

    /** Wraps bytes that are known to be UTF-8. */
    public static Text ofUtf8(byte[] bytes) {
        if (isPlainAscii(bytes)) {
            return Text.ofAscii(bytes);
        }
        boolean marked = Bytes.startsWith(bytes, 0xEF, 0xBB, 0xBF);
        Text text = new Text(marked ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes, List.of());
        refuseControls(text);
        return text;
    }

    private static void refuseArchives(byte[] bytes) {
        if (Bytes.startsWith(bytes, 'P', 'K', 3, 4) || Bytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Malformed(
                    0, "a binary workbook, project or zip archive; unpack it, or save it as .xlsx, CSV or GraphML");
        }
    }

    /** Knows UTF-16 without a mark by the zero bytes of its ASCII characters. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (Bytes.startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (Bytes.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        int[] zeros = new int[2];
        int size = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < size; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Bytes.startsWith(bytes, 0xFF, 0xFE) || (zeros[1] > size / 10 && zeros[1] > 8 * zeros[0])) {
            return Optional.of(UTF_16LE);
        }
        if (Bytes.startsWith(bytes, 0xFE, 0xFF) || (zeros[0] > size / 10 && zeros[0] > 8 * zeros[1])) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    /** A long text is checked in blocks, on all cores. */
    private static boolean isPlainAscii(byte[] bytes) {
        if (bytes.length < FEWEST_BYTES_FOR_ALL_CORES) {
            return isPlainAscii(bytes, 0, bytes.length);
        }
        return IntStream.rangeClosed(0, bytes.length / SAMPLE)
                .parallel()
                .allMatch(
                        block -> isPlainAscii(bytes, block * SAMPLE, Math.min(SAMPLE, bytes.length - block * SAMPLE)));
    }

    private static boolean isPlainAscii(byte[] bytes, int from, int count) {
        int printable = ByteCounts.inRange(bytes, from, from + count, ' ', LAST_OF_ASCII);
        int tabsAndLineBreaks = ByteCounts.inRange(bytes, from, from + count, '\t', '\r');
        return printable + tabsAndLineBreaks == count;
    }

    /** One stray byte must not turn every other accent into two letters of a code page. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        return new String(bytes, UTF_8)
                        .chars()
                        .filter(c -> c > 0x7F)
                        .map(c -> c == 0xFFFD ? -1 : 1)
                        .sum()
                > 0;
    }

    private static void refuseControls(Text text) {
        for (int i = 0; i < text.length(); i++) {
            int b = text.at(i);
            // DOS ended its text files with 0x1A.
            if (b < '\t' || (b > '\r' && b < ' ' && b != 0x1A)) {
                throw new Malformed(
                        text.lineAt(i), String.format("this is binary data, not text: it has the byte 0x%02X", b));
            }
        }
    }

    /** Returns the text as UTF-8. */
    private static byte[] strictly(byte[] bytes, Charset charset) {
        int fault = firstFault(bytes, charset);
        if (fault >= 0) {
            int line =
                    (int) (new String(bytes, 0, fault, charset) + "?").lines().count();
            throw new Malformed(line, "the text is not valid " + charset.name() + ": it is binary or damaged");
        }
        return charset.equals(UTF_8) ? bytes : new String(bytes, charset).getBytes(UTF_8);
    }

    private static int firstFault(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static Optional<Charset> declaredCharset(byte[] bytes) {
        Matcher declaration = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                .matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        // An editor that saves in a code page leaves a declaration of UTF-8 as it was.
        return declaration.lookingAt()
                ? supported(declaration.group(1))
                        .filter(charset -> !charset.name().startsWith("UTF"))
                : Optional.empty();
    }

    private static Charset guessCharset(byte[] bytes) {
        Charset western = Charset.forName("windows-1252");
        int size = Math.min(bytes.length, SAMPLE);
        int high = 0;
        int inRuns = 0;
        for (int i = 0; i < size; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            inRuns += bytes[i] < 0 && i > 1 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
        }
        // Accents stand among ASCII letters, and mislead the detector. Other scripts come in runs.
        Optional<Charset> detected = Optional.empty();
        if (4 * inRuns > high) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(bytes, 0, size);
            detector.dataEnd();
            detected = Optional.ofNullable(detector.getDetectedCharset()).flatMap(Decoder::supported);
        }
        // Latin-1 is the last resort because it keeps any two names apart.
        return detected.filter(charset -> firstFault(bytes, charset) < 0)
                .orElseGet(() -> firstFault(bytes, western) < 0 ? western : ISO_8859_1);
    }

    private static Optional<Charset> supported(String name) {
        return Charset.isSupported(name) ? Optional.of(Charset.forName(name)) : Optional.empty();
    }
}
