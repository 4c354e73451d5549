package orbitlab.kit.walkthrough;

import java.util.Locale;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Notation;

/**
 * An equation in symbols alone.
 *
 * @param number its number in the paper, or 0
 */
public record Statement(Formula left, Formula right, int number) {
    /** The equation as HTML, to be typeset in the browser. */
    public Localizable html() {
        String label = number == 0 ? "" : Equation.number(number);
        return language -> "<div class=\"equation\">" + typeset().html("general", language) + label + "</div>";
    }

    /** The equation on one line, without its number. */
    public String plain() {
        return typeset().plain();
    }

    /** The equation as TeX, without its number. */
    public String tex(Locale language) {
        return Notation.of(language).tex(typeset().tex());
    }

    /** One side of an equation, on one line. */
    public static Message plain(Formula side) {
        return Message.mathematics(Typeset.of(side, Typeset::symbol, false).plain());
    }

    /** One side of an equation as HTML, to stand in a line of text. */
    public static Localizable html(Formula side) {
        return language -> Typeset.of(side, Typeset::symbol, false).html("general", language);
    }

    private Typeset typeset() {
        return Typeset.of(left, Typeset::symbol, false).equalTo(Typeset.of(right, Typeset::symbol, false));
    }
}
