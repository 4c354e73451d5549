package orbitlab.tools.fit.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values of the field "decimal": which mark stands before the decimals of "7,250" and "7.250". */
public enum DecimalMark {
    AUTO,
    POINT,
    COMMA;

    private static final Pattern TWO_WAYS =
            Pattern.compile("\\D*?(?<![.,])[1-9]\\d{0,2}[.,]\\d{3}(?![\\d.,]| \\d| ?[eE×x*]).*");
    private static final Pattern LAST_IS_COMMA = Pattern.compile("[^,]*,\\d[^.,]*");
    private static final Pattern LAST_IS_POINT = Pattern.compile("[^.]*\\.\\d[^.,]*");
    private static final Pattern COMMA_GROUPS = Pattern.compile(".*\\d,\\d{3},\\d.*");
    private static final Pattern POINT_GROUPS = Pattern.compile(".*\\d\\.\\d{3}\\.\\d.*");

    /** Whether a cell's one mark could set off thousands as well as decimals. */
    static boolean readsTwoWays(String cell) {
        return TWO_WAYS.matcher(cell).matches();
    }

    /** The mark that the cells with only one reading agree on; AUTO if there are none, or they differ. */
    static DecimalMark shownBy(Stream<String> cells) {
        var shown = cells.map(DecimalMark::shownBy)
                .filter(mark -> mark != AUTO)
                .distinct()
                .toList();
        return shown.size() == 1 ? shown.get(0) : AUTO;
    }

    private static DecimalMark shownBy(String cell) {
        if (readsTwoWays(cell)) {
            return AUTO;
        }
        if (LAST_IS_COMMA.matcher(cell).matches() || POINT_GROUPS.matcher(cell).matches()) {
            return COMMA;
        }
        return LAST_IS_POINT.matcher(cell).matches()
                        || COMMA_GROUPS.matcher(cell).matches()
                ? POINT
                : AUTO;
    }

    /** A cell that reads two ways, written so that it has just this mark's reading. */
    String settle(String cell) {
        return this == COMMA ? cell.replace(".", "").replace(',', '.') : cell.replace(",", "");
    }
}
