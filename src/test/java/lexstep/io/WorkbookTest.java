package lexstep.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lexstep.io.Shown.edges;
import static lexstep.io.Shown.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lexstep.io.sheet.Sheet;
import lexstep.io.sheet.Sheet.Cell;
import lexstep.io.sheet.Sheet.Row;
import lexstep.io.sheet.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    @Test
    void aSheetIsReadAsItsCellsWouldBe() throws Exception {
        assertThat(edges(read("g.xlsx", workbook("Clashes\n\n|From|To\n|New York|1.0\n|#tag|1\n|Oslo"))
                        .graph(0)))
                .isEqualTo("#tag~1 1~New York Oslo");
        assertThat(edges(read("g.xlsx", workbook("|a|b|c\na|=\"\"|=1\nb|1||1\nc||1"))
                        .graph(0)))
                .isEqualTo("a~b b~c");
        assertThat(edges(read("g", workbook("a-b\nb-c")).graph(0))).isEqualTo("a~b b~c");
    }

    @Test
    void eachSheetWithEdgesIsAGraphAndTheOthersAreNamed() throws Exception {
        GraphFile file = read("g.xlsx", workbook("Id|Label\n1|Ann", "1|2\n2|3", "Source|Target\na|b"));
        assertThat(file.count()).isEqualTo(2);
        assertThat(file.title(1) + ": " + edges(file.graph(1))).isEqualTo("Sheet3: a~b");
        assertThat(file.notes(0)).singleElement().asString().contains("'Sheet1'", "a table of vertices");
    }

    /** In the sheet's cells, a leading = marks a formula and &lt; starts the cell's own XML. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            17 digits ¦ From|To¶1.1000000000000001|a¶<t='str'><v>1.1</v>|0.30000000000000004 ¦ 0.3~1.1 1.1~a
            long ids ¦ From|To¶1234567890123456788|1234567890123456789 ¦ 1234567890123456788~1234567890123456789
            escapes ¦ From|To¶a_x000D_|b_x005F_x0041_¶a|c ¦ a~b_x0041_ a~c
            rich text ¦ From|To¶<t='inlineStr'><is><r><t>A</t></r><r><t>nn</t></r><rPh><t>x</t></rPh></is>|b ¦ Ann~b
            empty result ¦ From|To|Loop¶a|b|=""¶c|="" ¦ a~b c
            date from a formula ¦ From|To¶<s='1'><v>45000</v>|<s='1'><f>A2+1</f><v>45001</v> ¦ 2023-03-15~2023-03-16
            date of a strict workbook ¦ From|To¶<t='d'><v>2023-03-15T00:00:00</v>|a¶<s='1'><v>45000</v>|b ¦ 2023-03-15~a 2023-03-15~b
            odd cells in unused columns ¦ From|To|Note¶a|b|=NOW()¶b|c|<t='e'><v>#DIV/0!</v>¶c|d|<s='1'><v>-1e99</v>¶d|e|"x -> {'y ¦ a~b b~c c~d d~e
            a row of units ¦ From|To|Length¶||km¶a|b|1 ¦ a~b
            two header rows ¦ ||Length¶From|To|km¶a|b|1¶b|c ¦ a~b b~c
            a remark beside edges ¦ a|b¶b|c||ask Ann about this¶c|d¶|||=NOW() ¦ a~b b~c c~d
            a remark beside a matrix ¦ |a|b|c||Made in May¶a|0|1|0¶b|1|0|1¶c|0|1|0||#REF! ¦ a~b b~c
            names of punctuation ¦ source|target¶x=1|a-b¶a-b|{c};¶{c};|**d** ¦ **d**~{c}; a-b~x=1 a-b~{c};
            """)
    void cellsAreReadAsExcelShowsThem(String kind, String cells, String graph) throws Exception {
        assertThat(edges(read("g.xlsx", workbook(cells.replace('¶', '\n'))).graph(0)))
                .isEqualTo(graph);
    }

    @Test
    void aMergedCellStandsInEachOfItsRowsButATitleStandsOnce() throws Exception {
        Map<String, String> parts = parts("My friends\n\nFrom|To\na|b\n|c\n|d\nb|c");
        parts.compute(
                FIRST_SHEET,
                (name, xml) -> xml.replace(
                        "</worksheet>",
                        "<mergeCells><mergeCell ref='A1:B2'/><mergeCell ref='A4:A6'/></mergeCells></worksheet>"));
        assertThat(edges(read("g.xlsx", zip(parts)).graph(0))).isEqualTo("a~b a~c a~d b~c");
    }

    @Test
    void aCellInTheLastColumnDoesNotLengthenEveryRow() throws Exception {
        Map<String, String> parts = parts("From|To|far\na|b\nb|c");
        parts.compute(FIRST_SHEET, (name, xml) -> xml.replace("r='C1'", "r='XFD1'"));
        GraphText text = GraphText.of(new ByteArrayInputStream(zip(parts)), "g.xlsx", Optional.empty());
        assertThat(text.excerpt("", Integer.MAX_VALUE)).hasSizeLessThan(200);
        assertThat(edges(text.read(Optional.empty()).graph(0))).isEqualTo("a~b b~c");
    }

    @Test
    void chosenColumnsKeepTheirPunctuation() throws Exception {
        GraphText text = GraphText.of(
                new ByteArrayInputStream(workbook("p|q|r\n**a**|1|b;\nb;|2|{c")), "g.xlsx", Optional.empty());
        assertThat(edges(text.read(new EdgeColumns(1, 1, 3)).graph(0))).isEqualTo("**a**~b; b;~{c");
    }

    @Test
    void workbooksThatCannotBeReadAreNamed() {
        byte[] mark = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
        Map.of("EncryptedPackage", "password-protected", "Workbook", "Excel 97–2003")
                .forEach((stream, name) -> {
                    byte[] file = ("12" + stream).getBytes(UTF_16LE);
                    System.arraycopy(mark, 0, file, 0, mark.length);
                    assertThatThrownBy(() -> read("g.xlsx", file)).hasMessageContaining(name);
                });
        assertThatThrownBy(() -> read("g.xlsb", zip(Map.of("xl/workbook.bin", ""))))
                .hasMessageContaining("(.xlsb)");
        assertThatThrownBy(() -> read("g.ods", zip(Map.of("mimetype", "", "content.xml", ""))))
                .hasMessageContaining("OpenDocument");
    }

    @Test
    void aWorkbookAndACsvFileGiveTheSamePlainCells() throws IOException {
        List<Row> rows = List.of(
                new Row(1, List.of(new Cell(0, "#"), new Cell(1, "Name"), new Cell(2, "Answer"))),
                new Row(3, List.of(new Cell(0, "1"), new Cell(2, "a; b"))));
        assertThat(Spreadsheet.sheets(workbook("#|Name|Answer\n\n1||a; b"), Optional.empty()))
                .containsExactly(new Sheet("Sheet1", rows));
        assertThat(Spreadsheet.sheets("#;Name;Answer\n\n1;;\"a; b\"".getBytes(UTF_8), Optional.empty()))
                .containsExactly(new Sheet("", rows));
    }

    @Test
    void aFaultIsBlamedOnItsRow() throws IOException {
        byte[] workbook = workbook("Source|Target\n\na|b\n|c");
        assertThatThrownBy(() -> read("g.xlsx", workbook)).hasMessage("g.xlsx, line 4: an end of this edge is missing");
        assertThatThrownBy(() -> read("g.xlsx", Arrays.copyOf(workbook, workbook.length / 2)))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read("g.xlsx", workbook("a|b\nb|=NOW()")))
                .hasMessageContaining("line 2: the formula in B2 has no value");
        assertThatThrownBy(() -> read("g.xlsx", workbook("Vertex|Neighbours\na|b, c\nb|<t='e'><v>#REF!</v>")))
                .hasMessageContaining("line 3: the formula in B3 gives the error #REF!");
        assertThatThrownBy(() -> read("g.xlsx", workbook("Source|Target")))
                .hasMessageContaining("line 1: the table has a header, but no edge");
        assertThatThrownBy(() -> read("g.docx", zip(Map.of("word/document.xml", "<a/>"))))
                .hasMessageContaining("zip archive; unpack it");
    }

    /** Makes a workbook of sheets whose cells stand between bars. */
    private static byte[] workbook(String... sheets) throws IOException {
        return zip(parts(sheets));
    }

    private static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='Sheet%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
            links.append("<Relationship Id='r%1$s' Target='worksheets/sheet%1$s.xml'/>".formatted(i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + Rendering.withEach(sheets[i - 1], WorkbookTest::row)
                            + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + SCHEMAS + "officeDocument/2006/relationships'><sheets>" + names
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        return parts;
    }

    private static String row(String line, int index) {
        StringBuilder xml = new StringBuilder("<row r='" + (index + 1) + "'>");
        String[] cells = line.split("\\|", -1);
        for (int column = 0; column < cells.length; column++) {
            if (!cells[column].isEmpty()) {
                xml.append("<c r='%s%s' %s</c>"
                        .formatted(Character.toString('A' + column), index + 1, typeAndValue(cells[column])));
            }
        }
        return xml + "</row>";
    }

    /** A formula's result is the digits in it, and NOW() has not been computed. */
    private static String typeAndValue(String cell) {
        if (cell.startsWith("<")) {
            return cell.substring(1);
        }
        if (cell.startsWith("=")) {
            String type = cell.equals("=NOW()") ? "" : "t='str'";
            return type + "><f>" + cell + "</f><v>" + cell.replaceAll("\\D", "") + "</v>";
        }
        return cell.matches("[\\d.]+") ? "><v>" + cell + "</v>" : "t='inlineStr'><is><t>" + cell + "</t></is>";
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
