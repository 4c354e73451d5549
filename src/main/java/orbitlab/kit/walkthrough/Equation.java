package orbitlab.kit.walkthrough;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import orbitlab.formula.Formula;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import org.jspecify.annotations.Nullable;

/** One equation of a step: in symbols, in the student's numbers, and its result. */
public final class Equation {
    /** The digits shown where no number of them would give the result. */
    private static final int FRAGILE_FIGURES = 12;

    /** A given number with no more digits than this is written out in full by the words of its step. */
    private static final int PLAIN_FIGURES = 4;

    /** How near zero a calculator must come where the result is exactly zero. */
    private static final double ZERO = 1e-9;

    private final SymbolicEquation rule;
    private final Map<String, CarriedValue> inputs;
    private final CarriedValue result;
    private final List<CarriedValue> carried = new ArrayList<>();

    /** The inputs that no earlier equation or sentence has given in full. */
    private final List<String> newInputs = new ArrayList<>();

    private int number;
    private boolean fragile;
    private int resultFigures;
    private @Nullable Unit secondUnit;

    Equation(SymbolicEquation rule, Map<String, CarriedValue> inputs, CarriedValue result) {
        this.rule = rule;
        this.inputs = inputs;
        this.result = result;
        resultFigures = Figures.resultFigures(result.count());
        carried.add(result);
        inputs.forEach((name, value) -> {
            if (value.use()) {
                newInputs.add(name);
            }
        });
    }

    /** Gives it the paper's number. */
    public Equation numbered(int inPaper) {
        number = inPaper;
        return this;
    }

    /** Prints the result with enough figures to tell it from these values. */
    public Equation apartFrom(double... landmarks) {
        for (double landmark : landmarks) {
            resultFigures = Math.max(
                    resultFigures,
                    Figures.figuresApart(result.count(), result.unit().count(landmark)));
        }
        result.carry(resultFigures);
        return this;
    }

    /** Prints the result in a second unit too, if that differs. */
    public Equation alsoIn(Unit unit) {
        secondUnit = unit.equals(result.unit()) ? null : unit;
        return this;
    }

    /** The result with its unit, as plain text. */
    public String result() {
        return result.unit().after(Figures.exactly(result.count(), resultFigures));
    }

    /** The number at the end of an equation's line, as HTML. */
    static String number(int number) {
        return "<span class=\"number\">" + Citations.link(number) + "</span>";
    }

    /** Notes that later equations use the result in another unit. */
    void alsoCarriedAs(CarriedValue value) {
        carried.add(value);
    }

    /** Makes the inputs carry the fewest figures that still give the printed result, and says whether any had too few. */
    boolean demandDigits() {
        int figures = CarriedValue.FEWEST_FIGURES;
        while (figures <= Figures.MOST && !reproduces(figures)) {
            figures++;
        }
        fragile = figures > Figures.MOST;
        boolean raised = false;
        for (CarriedValue input : inputs.values()) {
            raised |= input.carry(fragile ? FRAGILE_FIGURES : figures);
        }
        return raised;
    }

    /** Adds the equation as HTML, once its working has settled the digits. */
    void write(StringBuilder html, Locale language) {
        html.append("<div class=\"equation\">").append(rule.whole().html("general", language));
        Formula formula = rule.formula();
        if (!(formula instanceof Formula.Constant || formula instanceof Formula.Symbol)) {
            html.append(Typeset.of(formula, each -> substitute(input(each)), true)
                    .continuing()
                    .html("substituted", language));
        }
        html.append(Typeset.quantity(Figures.exactly(result.count(), resultFigures), result.unit())
                .continuing()
                .html("result", language));
        if (secondUnit != null && result.quantity() != 0) {
            html.append(Typeset.quantity(Figures.result(secondUnit.count(result.quantity())), secondUnit)
                    .continuing()
                    .html("also", language));
        }
        html.append(digitsToCarry(language));
        if (number > 0) {
            html.append(number(number));
        }
        if (fragile) {
            html.append("<small class=\"fragile\">")
                    .append(Markup.html(Message.of("walkthrough.fragile").in(language)))
                    .append("</small>");
        }
        html.append("</div>\n");
    }

    /** Announces the digits of each new input, and those of the result that later equations use. */
    private String digitsToCarry(Locale language) {
        var given = new StringJoiner("; ");
        for (String name : newInputs) {
            if (input(name).differsFrom(PLAIN_FIGURES)) {
                given.add(name + " = " + input(name).shown());
            }
        }
        var kept = new StringJoiner(" = ");
        for (CarriedValue value : carried) {
            if (value.isUsed()
                    && (value.differsFrom(resultFigures) || !value.unit().equals(result.unit()))) {
                kept.add(value.shown());
            }
        }
        return note("walkthrough.given", given.toString(), language)
                + note("walkthrough.carry", kept.toString(), language);
    }

    private static String note(String key, String numbers, Locale language) {
        return numbers.isEmpty()
                ? ""
                : "<small class=\"carry\">"
                        + Markup.html(
                                Message.of(key, Message.mathematics(numbers)).in(language)) + "</small> ";
    }

    private boolean reproduces(int figures) {
        double value = rule.formula()
                .evaluate(name -> Figures.round(
                        input(name).count(), Math.max(figures, input(name).figures())));
        if (result.count() == 0 || !Double.isFinite(value)) {
            return Math.abs(value) < ZERO;
        }
        return Figures.round(value, resultFigures) == Figures.round(result.count(), resultFigures);
    }

    private CarriedValue input(String name) {
        return Objects.requireNonNull(inputs.get(name), name);
    }

    private static Typeset substitute(CarriedValue value) {
        return Typeset.number(
                Figures.atMost(value.count(), value.figures()) + (value.unit().equals(Unit.DEGREE) ? "°" : ""));
    }
}
