package orbitlab.course.labs.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import orbitlab.formula.Formula;
import orbitlab.formula.FormulaError;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;

/** A formula of a lab file, with the place that it stands in. */
public record Expression(String text, Formula formula, Yaml source) {
    private static final Map<String, DoubleUnaryOperator> IN_RADIANS = Map.of(
            "sin", Math::sin,
            "cos", Math::cos,
            "tan", Math::tan,
            "arcsin", Math::asin,
            "arccos", Math::acos,
            "arctan", Math::atan);

    static Expression read(Yaml source) {
        return read(source.text(), source);
    }

    static Expression read(String text, Yaml source) {
        try {
            String plain = Symbols.in(
                    text,
                    name -> (name.equals("mu") || name.equals("μ")) && !defines(source.root(), name) ? "GM" : name);
            return new Expression(plain.strip(), Formula.parse(plain), source);
        } catch (FormulaError e) {
            throw source.mistake(e);
        }
    }

    /** Whether a lab gives a name a meaning of its own. */
    private static boolean defines(Yaml file, String name) {
        return Pattern.compile("(?<![\\p{L}\\d])" + (name.equals("mu") ? "name: *mu\\b" : name + " *:"))
                .matcher(file.fileText())
                .find();
    }

    /** The name that is the whole of it, if it is no more than a name. */
    public Optional<String> name() {
        return formula instanceof Formula.Symbol symbol ? Optional.of(symbol.name()) : Optional.empty();
    }

    public double evaluate(Scope scope) {
        return formula.evaluate(name -> number(name, scope));
    }

    /** What a calculator that is set to radians makes of it, when the angles are typed in degrees. */
    public double evaluateInRadians(Scope scope) {
        return inRadians(formula, scope);
    }

    private double inRadians(Formula part, Scope scope) {
        if (part instanceof Formula.Call call) {
            double argument = inRadians(call.argument(), scope);
            DoubleUnaryOperator function = IN_RADIANS.get(call.function());
            return function != null
                    ? function.applyAsDouble(argument)
                    : new Formula.Call(call.function(), constant(argument)).evaluate(name -> 0);
        }
        if (part instanceof Formula.Operation it) {
            return new Formula.Operation(
                            it.operator(),
                            constant(inRadians(it.left(), scope)),
                            constant(inRadians(it.right(), scope)))
                    .evaluate(name -> 0);
        }
        return part.evaluate(name -> number(name, scope));
    }

    private static Formula constant(double value) {
        return new Formula.Constant("", value);
    }

    private double number(String name, Scope scope) {
        Value value = scope.get(name, source);
        if (!value.word().isEmpty()) {
            throw source.mistake(Message.of("labs.file.word-in-formula", name));
        }
        return value.quantity();
    }
}
