package lexstep.io.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import lexstep.io.read.Xml;
import lexstep.io.text.Bytes;
import lexstep.io.text.Malformed;
import lexstep.support.Cancellation;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Reads an Excel workbook (.xlsx), which is a zip archive of XML files called parts (ECMA-376). The main part lists the
 * sheets, and a part of relationships says where each is stored. The ordinary form and "Strict Open XML" differ in
 * their namespaces, which are ignored here, so both are read.
 */
public final class Workbook {
    private static final String SAVE_AS = "; save it as .xlsx or CSV";
    private static final int BUFFER_BYTES = 1 << 16;

    private final ZipFile zip;

    /** The archive's entries by their names in lower case, since letter case does not count in the name of a part. */
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    private Workbook(ZipFile zip) {
        this.zip = zip;
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(lowerCase(entry.getName()), entry));
    }

    /**
     * Returns the visible sheets that are not empty, or nothing if the bytes are not a workbook.
     *
     * @throws Malformed if the workbook is empty, damaged, protected by a password or in another program's format
     */
    public static Optional<List<Sheet>> sheets(byte[] bytes) {
        refuseCompoundFile(bytes);
        if (!Bytes.startsWith(bytes, 'P', 'K', 3, 4)) {
            return Optional.empty();
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            return new Workbook(zip).read();
        } catch (Malformed | CancellationException known) {
            throw known;
        } catch (IOException | RuntimeException broken) {
            // A damaged part shows as whichever exception comes first: a bad number, a missing index, a bad address.
            throw damaged();
        }
    }

    /** Excel keeps both its old workbooks and its encrypted ones in a "compound file", which names its streams. */
    private static void refuseCompoundFile(byte[] bytes) {
        if (!Bytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            return;
        }
        String content = new String(bytes, ISO_8859_1);
        if (content.contains(new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1))) {
            throw new Malformed(
                    0, "the workbook is password-protected; open it in Excel, and save a copy without the password");
        }
        if (content.contains(new String("Workbook".getBytes(UTF_16LE), ISO_8859_1))) {
            throw new Malformed(0, "this is a binary workbook of Excel 97–2003 (.xls)" + SAVE_AS);
        }
    }

    private Optional<List<Sheet>> read() throws IOException {
        Optional<String> main = parts.keySet().stream()
                .filter(name -> name.matches("xl/workbook\\d*\\.xml"))
                .sorted()
                .findFirst();
        if (main.isEmpty()) {
            refuseOtherSpreadsheets();
            return Optional.empty();
        }
        checkUnpackedSize();
        List<Sheet> sheets = sheetsListedIn(main.get());
        if (sheets.isEmpty()) {
            throw new Malformed(0, "it is empty");
        }
        return Optional.of(sheets);
    }

    private void refuseOtherSpreadsheets() {
        if (parts.containsKey("xl/workbook.bin")) {
            throw new Malformed(0, "this is a binary workbook of Excel (.xlsb)" + SAVE_AS);
        }
        if (parts.containsKey("mimetype") && parts.containsKey("content.xml")) {
            throw new Malformed(0, "this is an OpenDocument file, such as LibreOffice's .ods" + SAVE_AS);
        }
        if (parts.containsKey("index/document.iwa")) {
            throw new Malformed(0, "this is a document of Apple's Numbers or Pages; export it as .xlsx or CSV");
        }
    }

    /** The archive is unpacked once without being kept, since the sizes that it declares may be false. */
    private void checkUnpackedSize() throws IOException {
        long size = 0;
        byte[] discarded = new byte[BUFFER_BYTES];
        for (ZipArchiveEntry entry : parts.values()) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = in.read(discarded)) {
                    Cancellation.check();
                    size = Bytes.allowed(size + count);
                }
            }
        }
    }

    private List<Sheet> sheetsListedIn(String mainPart) {
        CellValues values = new CellValues();
        Map<String, String> partsById = relationshipsOf(mainPart);
        readPart(partsById.getOrDefault("sharedStrings", "xl/sharedstrings.xml"), values::readSharedString);
        readPart(partsById.getOrDefault("styles", "xl/styles.xml"), values::readStyles);
        Map<String, String> idsByName = new LinkedHashMap<>();
        readPart(mainPart, (xml, element) -> {
            if (element.equals("workbookPr")) {
                values.readCalendar(xml);
            } else if (element.equals("sheets")) {
                xml.children(sheet -> {
                    if (!lowerCase(xml.attribute("state")).endsWith("hidden")) {
                        idsByName.put(CellValues.unescaped(xml.attribute("name")), xml.prefixedAttribute("id"));
                    }
                });
            }
        });
        List<Sheet> sheets = new ArrayList<>();
        idsByName.forEach((name, id) -> {
            SheetPart content = new SheetPart(values);
            if (!readPart(Objects.requireNonNull(partsById.get(id)), content::read)) {
                throw damaged();
            }
            sheets.add(new Sheet(name, content.rows()));
        });
        return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    }

    /** Returns the parts that the main part refers to, each under its id and under the last word of its type. */
    private Map<String, String> relationshipsOf(String mainPart) {
        Map<String, String> found = new HashMap<>();
        readPart(mainPart.replace("xl/", "xl/_rels/") + ".rels", (xml, element) -> {
            String target = lowerCase(xml.attribute("Target"));
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            found.put(xml.attribute("Id"), part);
            found.putIfAbsent(xml.attribute("Type").replaceFirst(".*/", ""), part);
        });
        return found;
    }

    /** Hands the children of a part's root to the handler, and tells whether the workbook has that part. */
    private boolean readPart(String name, BiConsumer<Xml, String> handler) {
        ZipArchiveEntry entry = parts.get(name);
        if (entry == null) {
            return false;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            Xml.read(in, handler);
            return true;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (Malformed badXml) {
            throw damaged();
        }
    }

    private static Malformed damaged() {
        return new Malformed(0, "the workbook or zip archive is damaged; save it again, or export it as CSV");
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
