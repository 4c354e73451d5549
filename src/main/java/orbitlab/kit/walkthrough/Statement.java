package orbitlab.kit.walkthrough;

import orbitlab.formula.Formula;

/**
 * An equation in symbols alone.
 *
 * @param number its number in the paper, or 0
 */
public record Statement(Formula left, Formula right, int number) {
    /** The equation as HTML, to be typeset in the browser. */
    public String html() {
        String label = number == 0 ? "" : Equation.number(number);
        return "<div class=\"equation\">" + typeset().html("general") + label + "</div>";
    }

    /** The equation on one line, without its number. */
    public String plain() {
        return typeset().plain();
    }

    /** The equation as TeX, without its number. */
    public String tex() {
        return typeset().tex();
    }

    /** One side of an equation, on one line. */
    public static String plain(Formula side) {
        return Typeset.of(side, Typeset::symbol, false).plain();
    }

    /** One side of an equation as HTML, to stand in a line of text. */
    public static String html(Formula side) {
        return Typeset.of(side, Typeset::symbol, false).html("general");
    }

    private Typeset typeset() {
        return Typeset.of(left, Typeset::symbol, false).equalTo(Typeset.of(right, Typeset::symbol, false));
    }
}
