package orbitlab.platform.text;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Symbols that a teacher put between dollar signs, as in $a$ or $\theta_0$, in the way that content files write them. */
public final class InlineMath {
    private static final Pattern SYMBOL = Pattern.compile(
            "\\$((?:\\\\?\\p{L}+ ?){1,2})(?:_(\\\\?[\\p{L}\\d]+|\\{\\\\?[\\p{L}\\d,]+}))?(?<! )\\$(?!\\d)");
    private static final Map<String, String> GREEK = Map.of(
            "\\Delta",
            "Δ",
            "\\theta",
            "θ",
            "\\mu",
            "μ",
            "\\pi",
            "π",
            "\\omega",
            "ω",
            "\\sigma",
            "σ",
            "\\phi",
            "φ",
            "\\gamma",
            "γ",
            "\\epsilon",
            "ε",
            "\\infty",
            "∞");

    private InlineMath() {}

    public static String plain(String text) {
        if (text.indexOf('$') < 0) {
            return text;
        }
        return SYMBOL.matcher(text).replaceAll(found -> {
            String below = found.group(2) == null ? "" : found.group(2).replaceAll("[{}]", "");
            String symbol = found.group(1)
                    + (below.matches("\\d")
                            ? Character.toString('₀' + below.charAt(0) - '0')
                            : below.isEmpty() ? "" : "_" + below);
            for (var letter : GREEK.entrySet()) {
                symbol = symbol.replace(letter.getKey(), letter.getValue());
            }
            return Matcher.quoteReplacement(symbol.replace(" ", ""));
        });
    }
}
