package orbitlab.platform.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** How a language writes mathematics: its decimal mark, and its own symbols, such as "sen" for "sin". */
public final class Notation {
    /** The symbols that a language may spell in its own way. */
    static final List<String> SYMBOLS = List.of("sin", "cos", "tan", "arcsin", "arccos", "arctan", "AU", "yr");

    /** The other symbols of three letters or more. Text with any further word is not mathematics. */
    private static final Set<String> LONG_SYMBOLS =
            Set.of("min", "max", "par", "esc", "rad", "sqrt", "abs", "exp", "log", "mph", "nmi");

    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2,}");

    /** An address such as 10.0.0.1 has more points than a number. */
    private static final Pattern POINT = Pattern.compile("\\.(?<=\\d\\.)(?=\\d++(?!\\.\\d))(?<!\\.\\d{1,3}\\.)");

    private final boolean decimalComma;
    private final Map<String, String> symbols = new HashMap<>();

    /** @param about gives an entry of the language's file "language" */
    Notation(UnaryOperator<String> about) {
        decimalComma = about.apply("decimal-mark").equals(",");
        for (String symbol : SYMBOLS) {
            String own = about.apply("symbol." + symbol);
            // Letters alone are safe in TeX.
            if (!own.equals(symbol) && own.chars().allMatch(Character::isLetter)) {
                symbols.put(symbol, own);
            }
        }
    }

    public static Notation of(Locale language) {
        return Languages.of(language).notation();
    }

    public boolean hasDecimalComma() {
        return decimalComma;
    }

    public String decimalMark() {
        return decimalComma ? "," : ".";
    }

    /** A value's text in this notation if it is only numbers and symbols. A name, an address or a quotation is left alone. */
    public String value(String text) {
        return (decimalComma || !symbols.isEmpty()) && isMathematics(text) ? mathematics(text) : text;
    }

    /** Numbers and symbols that were written in English notation. Beside decimal commas, a list or a vector takes semicolons. */
    public String mathematics(String text) {
        String written = text;
        if (decimalComma && text.indexOf('.') >= 0) {
            written = hasOnePoint(text)
                    ? text.replace('.', ',')
                    : POINT.matcher(text).replaceAll(",");
            written = written.equals(text) ? text : written.replace(", ", "; ");
        }
        if (decimalComma && text.startsWith("(")) {
            written = written.replace(", ", "; ");
        }
        return hasOwnSymbol(written) ? WORD.matcher(written).replaceAll(word -> symbol(word.group())) : written;
    }

    /** The same for the TeX that the site writes. */
    public String tex(String tex) {
        String written =
                decimalComma && tex.indexOf('.') >= 0 ? POINT.matcher(tex).replaceAll("{,}") : tex;
        for (var symbol : symbols.entrySet()) {
            if (written.contains(symbol.getKey())) {
                written = written.replace("\\" + symbol.getKey(), "\\operatorname{" + symbol.getValue() + "}")
                        .replace("\\mathrm{" + symbol.getKey() + "}", "\\text{" + symbol.getValue() + "}")
                        .replace("\\mathrm{" + symbol.getKey() + "^", "\\mathrm{" + symbol.getValue() + "^");
            }
        }
        return written;
    }

    /** What stands between some items that are already written. */
    String separator(List<String> items) {
        return decimalComma && items.stream().anyMatch(item -> item.contains(",")) ? "; " : ", ";
    }

    /** Whether its only point is between digits. Most values are so, and need no pattern. */
    private static boolean hasOnePoint(String text) {
        int at = text.indexOf('.');
        return at > 0
                && at == text.lastIndexOf('.')
                && at + 1 < text.length()
                && Character.isDigit(text.charAt(at - 1))
                && Character.isDigit(text.charAt(at + 1));
    }

    private String symbol(String english) {
        return symbols.getOrDefault(english, english);
    }

    private boolean hasOwnSymbol(String text) {
        for (String symbol : symbols.keySet()) {
            if (text.contains(symbol)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMathematics(String text) {
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char next = at < text.length() ? text.charAt(at) : ' ';
            if (next == '“' || next == '@' || next == '<') {
                return false;
            }
            // Greek letters are symbols, and so are raised and lowered ones.
            if (!Character.isLetter(next) || (next >= 'ʰ' && next <= 'Ͽ') || (next >= 'ᴀ' && next <= 'ₜ')) {
                if (at - start > 2 && !isSymbol(text.substring(start, at))) {
                    return false;
                }
                start = at + 1;
            }
        }
        return true;
    }

    private static boolean isSymbol(String word) {
        return LONG_SYMBOLS.contains(word) || SYMBOLS.contains(word);
    }
}
