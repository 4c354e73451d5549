package orbitlab.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Tables to download. A spreadsheet opens them as UTF-8, and takes no cell for a formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");

    private Csv() {}

    public static Response file(String fileName, List<List<String>> rows) {
        return file(fileName, rows.stream());
    }

    /** The rows are written as they come, so that a long table is held only as bytes. */
    public static Response file(String fileName, Stream<List<String>> rows) {
        var bytes = new ByteArrayOutputStream();
        try (var text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
                var printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            text.write('\ufeff');
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                printer.printRecord(each.next().stream().map(Csv::inert));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Response.File("text/csv; charset=utf-8", fileName, bytes::toByteArray);
    }

    private static String inert(String cell) {
        return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }
}
