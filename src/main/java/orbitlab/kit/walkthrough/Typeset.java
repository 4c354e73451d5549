package orbitlab.kit.walkthrough;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Notation;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/**
 * A piece of mathematics twice over: as TeX for KaTeX, and as the plain text that shows until then, or with JavaScript
 * off. It is made only from symbols in the source and from numbers, so nothing that a visitor types reaches TeX.
 */
record Typeset(String tex, String plain, Binding binding) {

    private static final Pattern SUBSCRIPTED = Pattern.compile("([^_₀-₉]+)_?(.*)");
    private static final Pattern POWER_OF_TEN = Pattern.compile("×10(.+)");
    private static final Pattern UNIT_PART = Pattern.compile("_([A-Z])|([₀-₉])|([²³])");

    /** How tightly a piece holds together, which decides where brackets are needed. */
    enum Binding {
        SUM,
        SLASH,
        PRODUCT,
        /** Built up in TeX, so that it needs brackets only in plain text and under a power. */
        FRACTION,
        POWER,
        ATOM
    }

    /** A symbol such as r₁, Δv_θ or p_par,1. */
    static Typeset symbol(String name) {

        Matcher parts = SUBSCRIPTED.matcher(name);
        String subscript = parts.matches() ? ascii(parts.group(2)) : "";
        if (subscript.isEmpty()) {
            return new Typeset(name, name, Binding.ATOM);
        }
        boolean word = subscript.matches("[A-Z]|[a-z]{2}.*");
        return new Typeset(
                parts.group(1) + "_{" + (word ? "\\mathrm{" + subscript + "}" : subscript) + "}", name, Binding.ATOM);
    }

    /** A number as {@link Figures} writes it, perhaps with a degree sign. */
    static Typeset number(String text) {
        boolean scientific = text.contains("×");
        String tex = !scientific
                ? text
                : POWER_OF_TEN
                        .matcher(text)
                        .replaceAll(
                                power -> "\\\\times10^{" + ascii(power.group(1)).replace("°", "") + "}");
        tex = tex.replace("°", "").replace("−", "-").replace(Figures.SPACE, "\\,");
        if (text.endsWith("°")) {
            tex += scientific ? "{}^\\circ" : "^\\circ";
        }
        return new Typeset(tex, text, text.startsWith("−") || scientific ? Binding.SUM : Binding.ATOM);
    }

    static Typeset quantity(String number, Unit unit) {
        if (unit.symbol().isEmpty() || unit.equals(Unit.DEGREE)) {
            return number(unit.after(number));
        }
        return new Typeset(number(number).tex + "\\ " + unit(unit.symbol()), unit.after(number), Binding.SUM);
    }

    private static String unit(String symbol) {
        String tex = UNIT_PART
                .matcher(symbol)
                .replaceAll(part -> part.group(3) != null
                        ? "^" + ascii(part.group())
                        : "_\\\\mathrm{" + ascii(part.group()).replace("_", "") + "}");
        boolean ofPaper = symbol.matches(".*[_₁].*");
        return ofPaper ? tex : "\\mathrm{" + tex + "}";
    }

    /** A formula, with each symbol shown as itself or as its number. */
    static Typeset of(Formula formula, Function<String, Typeset> symbols, boolean numbers) {
        return of(formula, symbols, numbers, false);
    }

    /** Where it is cramped, inside a fraction or a sine, a simple fraction takes a slash and so stays legible. */
    private static Typeset of(Formula formula, Function<String, Typeset> symbols, boolean numbers, boolean cramped) {
        if (formula instanceof Formula.Constant constant) {
            return number(forPrint(constant));
        }
        if (formula instanceof Formula.Symbol symbol) {
            return symbols.apply(symbol.name());
        }
        if (formula instanceof Formula.Call call) {
            return call(call.function(), "", of(call.argument(), symbols, numbers, cramped || trigonometric(call)));
        }
        var operation = (Formula.Operation) formula;
        char operator = operation.operator();
        Typeset right = of(operation.right(), symbols, numbers, cramped || operator == '/' || operator == '^');
        if (operator == '^'
                && right.plain.equals("2")
                && operation.left() instanceof Formula.Call call
                && trigonometric(call)) {
            return call(call.function(), "²", of(call.argument(), symbols, numbers, true));
        }
        Typeset left = of(operation.left(), symbols, numbers, cramped || operator == '/');
        if (operator == '/' && cramped && left.binding == Binding.ATOM && right.binding == Binding.ATOM) {
            return join(left, "/", "/", right, Binding.SLASH);
        }
        return operation(operator, left, right, numbers);
    }

    private static boolean trigonometric(Formula.Call call) {
        return List.of("sin", "cos", "tan").contains(call.function());
    }

    /** This piece as the next link of a chain of equals. */
    Typeset continuing() {
        return new Typeset("=" + tex, "= " + plain, Binding.SUM);
    }

    /** The element that js/equations.js typesets. It is written here because a page has a hundred of them. */
    String html(String role, Locale language) {
        Notation notation = Notation.of(language);
        return "<span class=\"tex " + role + "\" data-tex=\"" + Markup.escape(notation.tex(tex)) + "\">"
                + Markup.html(notation.mathematics(plain)) + "</span> ";
    }

    Typeset equalTo(Typeset right) {
        return join(this, "=", " = ", right, Binding.SUM);
    }

    private static Typeset operation(char operator, Typeset left, Typeset right, boolean numbers) {
        return switch (operator) {
            case '+' -> join(left, "+", " + ", right.held(Binding.SLASH), Binding.SUM);
            case '-' -> join(left, "-", " − ", right.held(Binding.SLASH), Binding.SUM);
            case '*' -> {
                boolean times = numbers
                        || Character.isDigit(right.held(Binding.PRODUCT).tex.charAt(0));
                yield join(
                        left.held(Binding.PRODUCT),
                        times ? "\\times " : "\\,",
                        times ? " × " : "·",
                        right.held(Binding.PRODUCT),
                        Binding.PRODUCT);
            }
            case '/' ->
                new Typeset(
                        "\\frac{" + left.tex + "}{" + right.tex + "}",
                        left.held(Binding.PRODUCT).plain + "/" + right.held(Binding.POWER).plain,
                        Binding.FRACTION);
            default ->
                power(
                        left.plain.endsWith("°") || left.plain.equals("GM")
                                ? left.bracketed()
                                : left.held(Binding.ATOM),
                        right);
        };
    }

    private static Typeset power(Typeset base, Typeset exponent) {
        String plain = exponent.plain.equals("2")
                ? "²"
                : exponent.plain.equals("3") ? "³" : "^" + exponent.held(Binding.ATOM).plain;
        return new Typeset(base.tex + "^{" + exponent.tex + "}", base.plain + plain, Binding.POWER);
    }

    private static Typeset call(String function, String power, Typeset argument) {
        Typeset inside = argument.held(Binding.PRODUCT);
        return switch (function) {
            case "-" -> new Typeset("-" + inside.tex, "−" + inside.plain, Binding.SUM);
            case "sqrt" -> new Typeset("\\sqrt{" + argument.tex + "}", "√(" + argument.plain + ")", Binding.POWER);
            case "abs" -> new Typeset("\\left|" + argument.tex + "\\right|", "|" + argument.plain + "|", Binding.ATOM);
            default ->
                new Typeset(
                        "\\" + function + (power.isEmpty() ? " " : "^{2}") + argument.held(Binding.ATOM).tex,
                        function + power + "(" + argument.plain + ")",
                        Binding.POWER);
        };
    }

    private static Typeset join(Typeset left, String tex, String plain, Typeset right, Binding binding) {
        return new Typeset(left.tex + tex + right.tex, left.plain + plain + right.plain, binding);
    }

    private Typeset held(Binding least) {
        return binding.compareTo(least) >= 0 ? this : bracketed();
    }

    private Typeset bracketed() {
        boolean tall = tex.contains("\\frac") || tex.contains("\\sqrt");
        return new Typeset(tall ? "\\left(" + tex + "\\right)" : "(" + tex + ")", "(" + plain + ")", Binding.ATOM);
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    }

    /** A number as 0.5 or 6.674×10⁻¹¹, where it was typed as .5 or 6.674e-11. */
    private static String forPrint(Formula.Constant constant) {
        String text = constant.text();
        boolean terse = text.startsWith(".")
                || text.endsWith(".")
                || text.endsWith(".°")
                || text.contains("e")
                || text.contains("E");
        return terse ? Figures.atMost(constant.value(), 15) + (text.endsWith("°") ? "°" : "") : text;
    }
}
