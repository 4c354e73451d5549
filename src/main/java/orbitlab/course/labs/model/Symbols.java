package orbitlab.course.labs.model;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/** How the names in lab files are printed: as the paper's symbols. */
final class Symbols {
    private static final Pattern NAME = Pattern.compile("(?<![\\d.])\\p{L}[\\p{L}\\d₀-₉_,∞′]*");

    private Symbols() {}

    /** A formula with each of its names replaced. */
    static String in(String formula, UnaryOperator<String> symbol) {
        return NAME.matcher(formula).replaceAll(name -> Matcher.quoteReplacement(symbol.apply(name.group())));
    }

    /** A symbol is the same in every language. */
    static String of(String name) {
        if (Messages.has("labs.symbol." + name)) {
            return Message.of("labs.symbol." + name).in(Messages.ENGLISH);
        }
        return name.matches("\\p{L}\\d") ? name.substring(0, 1) + (char) ('₀' + name.charAt(1) - '0') : name;
    }
}
