package orbitlab.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Tables to download. A spreadsheet opens them as UTF-8, and takes no cell for a formula, whichever separator it splits on. */
public final class Csv {
    public static final String TYPE = "text/csv; charset=utf-8";

    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\\t]");
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("([;\\t\\n][ \"]*)(?=[=+\\-@])");
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private Csv() {}

    public static Response file(String fileName, List<List<String>> rows) {
        return file(fileName, rows.stream());
    }

    public static Response file(String fileName, Stream<List<String>> rows) {
        var bytes = new ByteArrayOutputStream();
        write(rows, bytes);
        return new Response.File(TYPE, fileName, bytes::toByteArray);
    }

    /** Writes the rows as they come, and closes the stream. */
    public static void write(Stream<List<String>> rows, OutputStream bytes) {
        try (var text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            text.write('\ufeff');
            for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
                boolean first = true;
                for (String cell : each.next()) {
                    (OTHER_SEPARATOR.matcher(cell).find() ? QUOTED : CSVFormat.RFC4180)
                            .print(inert(cell, first), text, first);
                    first = false;
                }
                CSVFormat.RFC4180.println(text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A spreadsheet that splits on semicolons heeds the quotes of a row's first cell, and of no later one. */
    private static String inert(String cell, boolean first) {
        String safe = first ? cell : FORMULA_AFTER_SEPARATOR.matcher(cell).replaceAll("$1'");
        return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + safe : safe;
    }
}
