package lexstep.io.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import lexstep.io.text.Bytes;
import lexstep.io.text.Decoder;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;
import lexstep.support.Cancellation;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns the sheets of an Excel workbook into the text that copying their cells would give. A row becomes a line. */
public final class Workbook {
    private static final int MOST_ROWS = 1 << 20;

    private Workbook() {}

    /** A sheet's name, and its cells with tabs between them. */
    public record Page(String name, Text text) {}

    /** Returns the visible sheets that are not empty, or nothing if the bytes are no workbook. */
    public static List<Page> pages(byte[] bytes) {
        try {
            List<String> parts = Bytes.startsWith(bytes, 'P', 'K', 3, 4) ? partsOf(bytes) : List.of();
            if (parts.isEmpty()) {
                return List.of();
            }
            List<Page> pages = read(bytes, parts.contains("xl/styles.xml"));
            if (pages.isEmpty()) {
                throw new Malformed(0, "it is empty");
            }
            return pages;
        } catch (Malformed | CancellationException known) {
            throw known;
        } catch (IOException | RuntimeException broken) {
            // The library reports a damaged part by whatever exception it runs into.
            throw new Malformed(0, "the workbook or zip archive is damaged; save it again, or export it as CSV");
        }
    }

    /**
     * Returns the names of a workbook's parts, or none for another archive. It is unpacked once without being kept,
     * since the sizes that it declares may be false.
     */
    private static List<String> partsOf(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("xl/workbook\\d*\\.xml"))) {
                return List.of();
            }
            long size = 0;
            byte[] discarded = new byte[1 << 16];
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = in.read(discarded)) {
                        Cancellation.check();
                        size = Bytes.allowed(size + count);
                    }
                }
            }
            return entries.stream().map(ZipArchiveEntry::getName).toList();
        }
    }

    private static List<Page> read(byte[] bytes, boolean styled) throws IOException {
        List<Page> pages = new ArrayList<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                String cells = sheet.getVisibility() == SheetVisibility.VISIBLE ? cellsOf(sheet) : "";
                if (!cells.isBlank()) {
                    Text text = Decoder.ofUtf8(cells.getBytes(StandardCharsets.UTF_8));
                    pages.add(new Page(sheet.getName(), cells.contains("\t") ? text.asSheet() : text));
                }
            }
        }
        return pages;
    }

    private static String cellsOf(Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        // The first formula that has a value, and the first that has none.
        Map<Boolean, Cell> formulas = new HashMap<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Row row : (Iterable<Row>) rows::iterator) {
                Cancellation.check();
                for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                    text.append('\n');
                }
                row.stream()
                        .filter(cell -> cell != null && cell.getType() == CellType.FORMULA)
                        .forEach(cell -> formulas.putIfAbsent(cell.getValue() != null, cell));
                List<String> cells = new ArrayList<>();
                for (int column = 0; column < row.getCellCount(); column++) {
                    cells.add(row.getOptionalCell(column).map(Workbook::shown).orElse(""));
                }

                text.append(String.join("\t", cells)).append('\n');
                Bytes.allowed(text.length());
                line++;
            }
        }
        // A formula may give an empty text. If all do, a program wrote them and nothing has computed them yet.
        Cell blank = formulas.get(false);
        if (blank != null && formulas.size() == 1) {
            throw new Malformed(
                    blank.getAddress().getRow() + 1,
                    "the formula in " + blank.getAddress() + " has no value; open the workbook and save it again");
        }
        return padded(text.toString());
    }

    /** A sheet does not store its empty cells, but a short row of text would be taken for one that was cut. */
    private static String padded(String text) {
        long width = text.lines().mapToLong(Workbook::tabs).max().orElse(0);
        StringBuilder padded = new StringBuilder();
        text.lines().forEach(line -> {
            padded.append(line)
                    .append(line.isEmpty() ? "" : "\t".repeat((int) (width - tabs(line))))
                    .append('\n');
            Bytes.allowed(padded.length());
        });
        return padded.toString();
    }

    private static long tabs(String line) {
        return line.chars().filter(c -> c == '\t').count();
    }

    private static String shown(Cell cell) {

        Object value = cell.getValue();
        if (value instanceof BigDecimal number && cell.getType() == CellType.NUMBER && isDate(cell)) {
            LocalDateTime moment = cell.asDate();
            return number.compareTo(BigDecimal.ONE) < 0
                    ? moment.toLocalTime().toString()
                    : moment.toString().replace("T00:00", "");
        }
        if (value instanceof BigDecimal number) {
            BigDecimal plain = number.stripTrailingZeros();
            return Math.abs(plain.scale()) < 20 ? plain.toPlainString() : plain.toString();
        }
        String text = cell.getType() == CellType.ERROR ? cell.getRawValue() : value == null ? "" : value.toString();
        String line = text.replaceAll("[\\s\\p{Cntrl}]++", " ").strip();
        // In quotes, a name such as #tag is no comment.
        return line.startsWith("\"") || line.matches("(#(?! |N/A)|%|//).*+")
                ? '"' + line.replace("\"", "\"\"") + '"'
                : line;
    }

    /** A date or a time is a number of days, and only its format tells. */
    private static boolean isDate(Cell cell) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return format.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|\\\\.", "").matches("(?i).*[dhy].*");
    }
}
