package orbitlab.formula;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import orbitlab.mechanics.Degrees;

/**
 * The right-hand side of an equation, written once as on a calculator and then both printed and evaluated, so that the
 * two cannot part. It has + − * / ^, brackets, π, symbols such as r₁ or v_C, and the {@link #FUNCTIONS}, in degrees.
 */
public sealed interface Formula {
    Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sqrt",
            Math::sqrt,
            "abs",
            Math::abs,
            "sin",
            Degrees::sin,
            "cos",
            Degrees::cos,
            "tan",
            angle -> Degrees.sin(angle) / Degrees.cos(angle),
            "arcsin",
            ratio -> Math.toDegrees(Math.asin(ratio)),
            "arccos",
            ratio -> Math.toDegrees(Math.acos(ratio)),
            "arctan",
            ratio -> Math.toDegrees(Math.atan(ratio)));

    /** Reads a formula, or throws a {@link FormulaError} that says what is wrong with it. */
    static Formula parse(String text) {
        return new FormulaParser(text).parse();
    }

    double evaluate(ToDoubleFunction<String> symbols);

    /** The symbols that it uses. */
    List<String> symbols();

    /** A number that is part of the formula itself, such as 2, 180° or π. */
    record Constant(String text, double value) implements Formula {
        @Override
        public double evaluate(ToDoubleFunction<String> symbols) {
            return value;
        }

        @Override
        public List<String> symbols() {
            return List.of();
        }
    }

    record Symbol(String name) implements Formula {
        @Override
        public double evaluate(ToDoubleFunction<String> symbols) {
            return symbols.applyAsDouble(name);
        }

        @Override
        public List<String> symbols() {
            return List.of(name);
        }
    }

    /** One of the functions, or "-" for a change of sign. */
    record Call(String function, Formula argument) implements Formula {
        @Override
        public double evaluate(ToDoubleFunction<String> symbols) {
            return FUNCTIONS.getOrDefault(function, value -> -value).applyAsDouble(argument.evaluate(symbols));
        }

        @Override
        public List<String> symbols() {
            return argument.symbols();
        }
    }

    record Operation(char operator, Formula left, Formula right) implements Formula {
        @Override
        public double evaluate(ToDoubleFunction<String> symbols) {
            double a = left.evaluate(symbols);
            double b = right.evaluate(symbols);
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                default -> Math.pow(a, b);
            };
        }

        @Override
        public List<String> symbols() {
            return Stream.concat(left.symbols().stream(), right.symbols().stream())
                    .toList();
        }
    }
}
