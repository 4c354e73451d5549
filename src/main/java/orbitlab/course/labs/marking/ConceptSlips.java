package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.formula.Formula;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Message;

/** Mistakes of physics that any lab invites by asking for a certain result, so that none needs to list them. */
final class ConceptSlips {
    private static final String TWIST = "periapsisAngle";

    private final Map<String, Value> values;
    private final List<SlipCandidate> found = new ArrayList<>();

    private ConceptSlips(Map<String, Value> values) {
        this.values = values;
    }

    /** Some of them may have no finite value, where the page lacks a result that they need. */
    static List<SlipCandidate> of(Variant variant, Question question, Question.Numeric task, Calculation sofar) {
        Map<String, Value> values = new HashMap<>(sofar.values(question));
        if (question.ownProblem()) {
            // The earlier answers belong to another problem.
            values.putAll(variant.solved(question).results());
        }
        var slips = new ConceptSlips(values);
        variant.result(question).ifPresent(slips::ofResult);
        SolutionMethod.of(variant, question, task, sofar).stream().limit(1).forEach(slips::wrongAngles);
        return slips.found;
    }

    private void ofResult(String result) {
        switch (result) {
            case "dv1" -> {
                parts(value("dvt1"), value("vr1"));

                add("wrong-point", "burn", Math.hypot(value("dvt1"), value("vr2")));
                add("circular-speed", "burn", Math.abs(circular("r1") - circular("r2")));
            }
            case "dv2" -> {
                parts(circular("r2") - value("vt2"), value("vr2"));
                add("circular-speed", "burn", Math.abs(circular("r1") - circular("r2")));
            }
            case "totalDv" -> {
                add("burns-cancel", "", Math.abs(value("dv1") - value("dv2")));
                add("circular-speed", "burn", Math.abs(circular("r1") - circular("r2")));
                // Only a lap that comes back to its circle has two equal burns.
                if (Math.abs(value("dv1") / value("dv2") - 1) < 1e-9) {
                    add("circular-speed", "", 2 * Math.abs(circular("a") - Math.sqrt(value("GM") / startingRadius())));
                }
            }
            case "vt1", "speed1" -> speeds("r1");
            case "vt2", "speed2" -> speeds("r2");
            default -> {}
        }
    }

    private void parts(double sideways, double outward) {
        // With one part zero, leaving the other out is no slip of its own.
        if (Math.min(Math.abs(sideways), Math.abs(outward)) > 1e-6 * Math.hypot(sideways, outward)) {
            add("outward-left-out", "", Math.abs(sideways));
            add("sideways-left-out", "", Math.abs(outward));
            add("parts-added", "", Math.abs(sideways) + Math.abs(outward));
            add("parts-added", "", Math.abs(sideways + outward));
        }
    }

    private void speeds(String radius) {
        add("circular-speed", "", circular(radius));
        add("circular-speed", "", circular("a"));
    }

    /** The direction of another point is put in where the method has θ − θ₀, or θ₀ alone for θ = 0. */
    private void wrongAngles(SolutionMethod method) {
        var twist = new Formula.Symbol(TWIST);
        List<Formula> places = FormulaPart.of(method.formula()).stream()
                .map(FormulaPart::formula)
                .filter(it -> it instanceof Formula.Call call
                        && List.of("sin", "cos").contains(call.function())
                        && (call.argument().equals(twist)
                                || (call.argument() instanceof Formula.Operation inner
                                        && inner.right().equals(twist))))
                .toList();
        if (places.size() != 1) {
            return;
        }
        var place = (Formula.Call) places.get(0);
        DoubleStream.concat(
                        DoubleStream.of(0),
                        Stream.of("angle", "angle2", "angle3").mapToDouble(this::value))
                .filter(Double::isFinite)
                .mapToObj(angle -> Mutation.call(place.function(), Mutation.join(Mutation.number(angle), '-', twist)))
                .forEach(instead -> add(
                        "wrong-point", "", method.evaluate(FormulaPart.everywhere(method.formula(), place, instead))));
    }

    /** By the equation of the speed on an ellipse, for a page that has no r₁. */
    private double startingRadius() {
        return 2 / (Math.pow(value("speed1"), 2) / value("GM") + 1 / value("a"));
    }

    private double circular(String radius) {
        return Math.sqrt(value("GM") / value(radius));
    }

    private double value(String name) {
        Value value = values.get(name);
        return value == null ? Double.NaN : value.quantity();
    }

    private void add(String name, String detail, double value) {
        String key = "labs.concept." + name + (detail.isEmpty() ? "" : "." + detail);
        found.add(SlipCandidate.of(name, detail, SlipCandidate.Likelihood.CONCEPT, value, () -> Message.of(key)));
    }
}
