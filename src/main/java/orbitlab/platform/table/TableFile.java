package orbitlab.platform.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.ParserConfigurationException;
import orbitlab.platform.content.TextDecoder;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The text of an uploaded table. A workbook is streamed. */
public final class TableFile {
    /** POI holds an archive's entries in memory, and guards each on its own. This bounds them together. */
    private static final int MOST_UNPACKED = 16 << 20;

    private static final int MOST_TEXT = 4 << 20;
    private static final int MOST_SHEETS = 10;
    private static final int MOST_ROWS = 40_000;
    private static final int MOST_COLUMNS = 200;

    private TableFile() {}

    /** Whether this is a picture or the like. */
    public static boolean isBinary(String text) {
        return text.startsWith("%PDF") || text.chars().anyMatch(c -> c < '\t');
    }

    /**
     * A file's text, or a refusal for the field "table".
     *
     * @param wanted picks a workbook's sheet by its text. If it picks none, the first that is not empty is taken.
     */
    public static String text(byte[] bytes, Predicate<String> wanted) {
        if (bytes.length > 8 && FileMagic.valueOf(bytes) == FileMagic.OLE2) {
            throw refusal("old-workbook");
        }
        if (bytes.length < 4 || bytes[0] != 'P' || bytes[1] != 'K' || bytes[2] > 8) {
            return TextDecoder.decodeMendingStrays(bytes);
        }
        try {
            checkUnpackedSize(bytes);
            return firstTable(bytes, wanted);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | OpenXML4JException | SAXException | ParserConfigurationException | RuntimeException e) {
            // POI tells of a damaged file by many kinds of exception.
            throw refusal(String.valueOf(e.getMessage()).contains("Zip bomb") ? "workbook-large" : "workbook-damaged");
        }
    }

    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            long room = MOST_UNPACKED;
            while (zip.getNextEntry() != null) {
                room -= zip.skip(room + 1);
                if (room < 0) {
                    throw refusal("workbook-large");
                }
            }
        }
    }

    private static String firstTable(byte[] bytes, Predicate<String> wanted)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        OPCPackage archive = OPCPackage.open(new ByteArrayInputStream(bytes));
        try {
            var strings = new ReadOnlySharedStringsTable(archive);
            Iterator<InputStream> sheets = new XSSFReader(archive).getSheetsData();
            String first = "";
            for (int i = 0; i < MOST_SHEETS && sheets.hasNext(); i++) {
                var lines = new Lines();
                XMLReader parser = XMLHelper.newXMLReader();
                // With no styles, each number comes as it is stored, with all its digits.
                parser.setContentHandler(
                        new XSSFSheetXMLHandler(null, strings, lines, new DataFormatter(Locale.ROOT), false) {
                            @Override
                            public void startElement(String uri, String name, String fullName, Attributes attributes)
                                    throws SAXException {
                                if (name.equals("c")) {
                                    lines.numeric = attributes.getValue("t") == null
                                            || attributes.getValue("t").equals("n");
                                }
                                super.startElement(uri, name, fullName, attributes);
                            }
                        });
                try (InputStream sheet = sheets.next()) {
                    parser.parse(new InputSource(sheet));
                }
                String text = lines.text.toString();
                if (wanted.test(text)) {
                    return text;
                }
                first = first.isBlank() ? text : first;
            }
            return first;
        } finally {
            archive.revert();
        }
    }

    private static Refusal refusal(String cause) {
        return Refusal.invalid("table", Message.of("web.table." + cause));
    }

    /** A sheet as lines with tabs between the cells, each row on the line of its own number. */
    private static final class Lines implements XSSFSheetXMLHandler.SheetContentsHandler {
        private final StringBuilder text = new StringBuilder();
        private int row;
        private int column;
        private int nextRow;
        private boolean rowBegun;
        private boolean numeric;

        @Override
        public void startRow(int number) {
            nextRow = number;
            rowBegun = false;
        }

        @Override
        public void endRow(int number) {
            column = 0;
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String value, @Nullable Comment comment) {
            int place = reference == null ? column + (rowBegun ? 1 : 0) : new CellReference(reference).getCol();
            if (value == null || place >= MOST_COLUMNS) {
                return;
            }
            if (nextRow > MOST_ROWS || text.length() > MOST_TEXT) {
                throw refusal("workbook-large");
            }
            text.append("\n".repeat(Math.max(0, nextRow - row))).append("\t".repeat(Math.max(0, place - column)));
            // With a fourth decimal, a stored 7.251 cannot be taken for thousands.
            text.append(
                    numeric && value.matches("-?[1-9]\\d{0,2}\\.\\d{3}")
                            ? value + "0"
                            : value.replaceAll("[\\p{Cntrl}\"]", " "));
            row = nextRow;
            column = place;
            rowBegun = true;
        }
    }
}
