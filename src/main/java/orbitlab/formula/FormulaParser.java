package orbitlab.formula;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.formula.FormulaError.Reason;

/** Reads a {@link Formula}, by recursive descent. */
final class FormulaParser {
    private static final int LONGEST = 300;
    private static final Pattern TOKEN =
            Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?°?|\\p{L}[\\p{L}\\d₀-₉_,∞′]*|\\S|$)");

    private static final Pattern FUNCTION_LIKE = Pattern.compile("\\p{L}{3,}\\d*|ln|lg|sq");

    private final String text;
    private final Matcher tokens;
    private String token = "";

    FormulaParser(String text) {
        if (text.length() > LONGEST) {
            throw new FormulaError(Reason.TOO_LONG, LONGEST);
        }
        if (text.contains("\\") || text.contains("{")) {
            throw new FormulaError(Reason.TEX);
        }
        this.text = text;
        tokens = TOKEN.matcher(text.replace('−', '-')
                .replace('–', '-')
                .replace("**", "^")
                .replace('×', '*')
                .replace('·', '*')
                .replace("√", " sqrt "));
    }

    Formula parse() {
        advance();
        Formula whole = sum();
        expect("");
        return whole;
    }

    private Formula sum() {
        Formula left = signed(this::product);
        while (token.equals("+") || token.equals("-")) {
            left = new Formula.Operation(advance().charAt(0), left, signed(this::product));
        }
        return left;
    }

    private Formula product() {
        Formula left = power();
        // A bracket multiplies what stands before it, as in "mu(2/r - 1/a)". After a slash, that could mean two things.
        for (char last = '*'; token.equals("*") || token.equals("/") || (token.equals("(") && last == '*'); ) {
            last = token.equals("(") ? '*' : advance().charAt(0);
            left = new Formula.Operation(last, left, signed(this::power));
        }
        return left;
    }

    private Formula power() {
        Formula base = atom();
        return take("^") ? new Formula.Operation('^', base, signed(this::power)) : base;
    }

    /** An operand that may have a sign before it, as in 10^-3 or 2*-3. */
    private Formula signed(Supplier<Formula> operand) {
        if (take("-")) {
            return new Formula.Call("-", operand.get());
        }
        take("+");
        return operand.get();
    }

    private static boolean startsOperand(String token) {
        return token.matches("\\.?\\d.*|\\p{L}.*");
    }

    private static Formula number(String word) {
        String digits = word.replace("°", "");
        double value = Double.parseDouble(digits);
        if (!Double.isFinite(value)) {
            throw new FormulaError(Reason.TOO_LARGE, word);
        }
        return new Formula.Constant(word, value);
    }

    private Formula atom() {
        if (take("(")) {
            Formula inner = sum();
            expect(")");
            return inner;
        }
        if (!startsOperand(token)) {
            throw unexpected();
        }
        String word = advance();
        if (word.charAt(0) <= '9') {
            return number(word);
        }
        if (word.equals("π") || word.equals("pi")) {
            return new Formula.Constant("π", Math.PI);
        }
        if (token.equals("(")
                && !Formula.FUNCTIONS.containsKey(word)
                && FUNCTION_LIKE.matcher(word).matches()) {
            throw new FormulaError(
                    Reason.NO_FUNCTION,
                    word,
                    Formula.FUNCTIONS.keySet().stream().sorted().toList());
        }
        return Formula.FUNCTIONS.containsKey(word) ? new Formula.Call(word, atom()) : new Formula.Symbol(word);
    }

    private String advance() {
        String taken = token;
        token = tokens.find() ? tokens.group(1) : "";
        return taken;
    }

    private boolean take(String wanted) {
        boolean found = token.equals(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    private void expect(String wanted) {
        if (!take(wanted)) {
            throw unexpected();
        }
    }

    private FormulaError unexpected() {
        if (token.isEmpty()) {
            return new FormulaError(Reason.UNFINISHED, text);
        }
        boolean factor = token.equals("(") || startsOperand(token);
        return new FormulaError(factor ? Reason.MISPLACED_FACTOR : Reason.MISPLACED, token, text);
    }
}
