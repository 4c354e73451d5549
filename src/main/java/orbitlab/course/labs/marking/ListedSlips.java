package orbitlab.course.labs.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Expression;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Slip;
import orbitlab.course.labs.model.Tolerance;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Value;
import orbitlab.kit.problem.Body;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** Makes the slips that a question lists: the usual ones of this subject, and its own. */
final class ListedSlips {

    private final Variant variant;
    private final Question question;
    private final Question.Numeric task;
    private final Calculation sofar;
    private final NamedResults right;
    private final Tolerance tolerance;
    private final List<SlipCandidate> outcomes = new ArrayList<>();

    /** What each slip of a question gives, made at this point of a calculation. One that changes nothing is left out. */
    static List<SlipCandidate> outcomes(
            Variant variant, Question question, Question.Numeric task, OpenAnswers open, Calculation sofar) {
        var maker = new ListedSlips(variant, question, task, sofar);
        for (Question.OwnSlip own : task.ownSlips()) {
            double value = Calculation.orNaN(() -> own.gives().evaluate(sofar.scopeOf(question)));
            maker.outcomes.add(SlipCandidate.of(
                    "own",
                    FormulaPart.canonical(own.gives().formula()),
                    SlipCandidate.Likelihood.LISTED,
                    value,
                    () -> open.censored(variant, own.says(), question)));
        }
        task.slips().forEach(maker::make);
        List<Double> unslipped = sofar.routes(question, task, Map.of());
        return maker.outcomes.stream()
                .filter(it -> Double.isFinite(it.value()))
                .filter(it -> it.name().equals("quadrant")
                        || it.name().equals("own")
                        || unslipped.stream().noneMatch(value -> maker.tolerance.misses(it.value(), value) < 1e-6))
                .toList();
    }

    private ListedSlips(Variant variant, Question question, Question.Numeric task, Calculation sofar) {
        this.variant = variant;
        this.question = question;
        this.task = task;
        this.sofar = sofar;
        right = variant.solved(question);
        tolerance = variant.target(question).tolerance();
    }

    private void make(Slip slip) {
        switch (slip) {
            case QUADRANT -> add(slip, "", task.direction() ? List.of(unslipped() + 180) : List.of());
            case ANGLE_MODE -> angleMode(slip);
            case ALTITUDE -> altitude(slip);
            case A_FOR_P -> swap(slip, Map.of("p", right.get("a"), "a", right.get("p")));
            case WRONG_PARABOLA -> swap(slip, Map.of("pPar1", right.get("pPar2"), "pPar2", right.get("pPar1")));
            case WRONG_WAY -> misread(slip, "", Map.of("angle", 360 - right.get("angle")));
            case SPEEDS_SUBTRACTED -> {
                double gm = right.centre().gm();
                double first = Math.abs(right.get("speed1") - Math.sqrt(gm / right.get("r1")));
                double second = Math.abs(right.get("speed2") - Math.sqrt(gm / right.get("r2")));
                swap(slip, Map.of("dv1", first, "dv2", second, "totalDv", first + second));
            }
        }
    }

    private double unslipped() {
        return sofar.routes(question, task, Map.of()).get(0);
    }

    private void angleMode(Slip slip) {

        for (Expression method : task.methods().isEmpty() ? List.of(task.answer()) : task.methods()) {
            double value = Calculation.orNaN(() -> method.evaluateInRadians(sofar.scopeOf(question)));
            double negative = Calculation.orNaN(
                    () -> method.evaluateInRadians(withNegativeDirections().scopeOf(question)));
            if (tolerance.misses(negative, unslipped()) > 2) {
                outcomes.add(outcome(slip, "", negative));
            }
            // The student may go on to mend the quadrant, in either measure.
            for (double shift : task.direction() ? List.of(0.0, 180.0, Math.PI, 2 * Math.PI) : List.of(0.0)) {
                outcomes.add(outcome(slip, "", value + shift));
            }
        }
    }

    /** A student may hold a direction as −13° and not 347°, which a calculator in radians tells apart. */
    private Calculation withNegativeDirections() {
        Calculation held = sofar;
        for (Question earlier : variant.lab().questions()) {
            Value value = sofar.known().get(earlier.name());
            if (value != null
                    && Double.isFinite(value.quantity())
                    && earlier.task() instanceof Question.Numeric step
                    && step.direction()) {
                held = held.knowing(
                        earlier.name(), value.changedTo(Figures.round(Math.IEEEremainder(value.quantity(), 360), 4)));
            }
        }
        return held;
    }

    private void altitude(Slip slip) {
        double radius = right.centre().radius();
        // Beside an orbit round the Sun its radius is nothing, and nobody quotes an altitude.
        if (radius < 0.02 * right.get("r1")) {
            return;
        }
        for (int sign : List.of(-1, 1)) {
            String way = sign < 0 ? ".less" : ".more";
            Map<String, Double> all = new HashMap<>();
            Stream.of("r1", "r2", "r3").forEach(name -> all.put(name, right.get(name) + sign * radius));
            if (variant.target(question).value().unit().dimension() == Dimension.LENGTH) {
                add(slip, way + "-answer", List.of(unslipped() + sign * radius));
            }
            misread(slip, way, all);
            misread(slip, way, Map.of("r1", right.get("r1") + sign * radius));
        }
    }

    /** Uses other values for some names, in this question's formulas alone. */
    private void swap(Slip slip, Map<String, Double> names) {
        add(slip, "", sofar.routes(question, task, values(names)));
    }

    /** Takes some of the problem's fields wrongly: in this question alone, and all the way from the start. */
    private void misread(Slip slip, String way, Map<String, Double> fields) {
        Map<String, Value> wrong = values(fields);
        add(slip, way, sofar.misreading(wrong).routes(question, task, Map.of()));
        Calculation throughout = variant.start().misreading(wrong);
        for (Question earlier : variant.lab().questions()) {
            if (earlier.task() instanceof Question.Numeric step) {
                double value = throughout.routes(earlier, step, Map.of()).get(0);
                if (earlier.name().equals(question.name())) {
                    add(slip, way, List.of(value));
                    return;
                }
                throughout = throughout.knowing(
                        earlier.name(), variant.target(earlier).value().changedTo(value));
            }
        }
    }

    private Map<String, Value> values(Map<String, Double> quantities) {
        Map<String, Value> values = new TreeMap<>();
        quantities.forEach((name, quantity) -> {
            Value usual = right.results().get(name);
            if (usual != null && Double.isFinite(quantity)) {
                values.put(name, usual.changedTo(quantity));
            }
        });
        return values;
    }

    private void add(Slip slip, String way, List<Double> values) {
        values.forEach(value -> outcomes.add(outcome(slip, way, value)));
    }

    private SlipCandidate outcome(Slip slip, String way, double value) {
        Body body = right.centre().body();
        // A page with no two points has no angle, and so no slip that names one.
        double angle = right.results().containsKey("angle") ? right.get("angle") : 0;
        Supplier<Message> says = () -> Message.of(
                "labs.slip." + Slug.of(slip) + way,
                body.noun(),
                Unit.KM.format(body.radius()),
                Units.sweep(angle),
                Units.sweep(360 - angle));
        return SlipCandidate.of(Slug.of(slip), way, SlipCandidate.Likelihood.LISTED, value, says);
    }
}
