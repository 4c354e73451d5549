package orbitlab.tools.rendezvous;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Refusal;
import orbitlab.units.DateReader;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.TwoHeights;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/** The fields of one craft, which end in its number. */
record CraftFields(Form form, Centre centre, String number) {
    private static final double MOST_ECCENTRIC = 0.999;
    private static final int ARC_STEPS = 400;
    private static final Pattern DIRECTION = Pattern.compile("(?i)\\s*(ahead|(behind))\\s*$");

    private record Shape(double a, double e) {}

    /**
     * Reads the fields now, and places the craft once they are all known to be sound.
     *
     * @return it takes the direction from which a lead that is a distance is measured
     */
    Function<Vector3, Place> read() {
        Shape shape = shape();
        double inclination = angle("i", 0, 180);
        double node = angle("node", -720, 720);
        double argument = angle("argp", -720, 720);
        DoubleFunction<Place> at =
                anomaly -> Coasting.on(centre.gm(), shape.a, shape.e, inclination, node, argument, anomaly);
        OptionalDouble arc = number.equals("2") ? lead() : OptionalDouble.empty();
        if (arc.isEmpty()) {
            double anomaly = angle("anomaly", -720, 720);
            return start -> at.apply(anomaly);
        }
        return start -> {
            Vector3 towards = Meeting.inAxes(start, at.apply(0).plane());
            double from = Degrees.direction(towards.x(), towards.y());
            double anomaly = along(shape, from, arc.getAsDouble());
            if (!(Math.abs(anomaly - from) <= 720)) {
                throw Refusal.invalid("anomaly2", Message.of("rendezvous.lead-too-long"));
            }
            form.understand("anomaly2", Message.of("rendezvous.lead-as-angle", Unit.DEGREE.format(anomaly - from, 5)));
            return at.apply(anomaly);
        };
    }

    /** The time at which its elements hold, if that is given. */
    Optional<LocalDateTime> epoch() {
        String name = "epoch" + number;
        if (!form.query().has(name)) {
            return Optional.empty();
        }
        try {
            List<LocalDateTime> readings = DateReader.read(form.text(name));
            if (readings.size() == 1) {
                return Optional.of(readings.get(0));
            }
        } catch (Unreadable e) {
            // It gets the same message as a date that reads two ways.
        }
        form.refuse(
                Refusal.invalid(name, Message.of("rendezvous.epoch", form.label(name), Form.quote(form.text(name)))));
        return Optional.empty();
    }

    private Shape shape() {
        String size = "a" + number;
        String stretch = "e" + number;
        double e = form.query().has(stretch) ? form.quantity(stretch, Dimension.NUMBER) : 0;
        // Only Earth's air rules out the lowest orbits.
        Optional<TwoHeights> heights =
                TwoHeights.read(form.text(size), centre.body() == Body.EARTH ? 80 : 10, form.units());
        Shape shape = heights.map(this::between).orElseGet(() -> new Shape(centre.readRadius(form, size), e));
        if (heights.isPresent() && e != 0) {
            form.refuse(Refusal.invalid(
                    stretch,
                    Message.of("rendezvous.e-twice"),
                    new Link(Message.of("rendezvous.e-clear"), form.with(stretch, ""))));
        }
        if (shape.e < 0
                || shape.e > MOST_ECCENTRIC
                || (heights.isPresent() && !(shape.a > 0 && shape.a < Form.LARGEST))) {
            form.refuse(Refusal.invalid(stretch, Message.of("rendezvous.closed", form.label(stretch))));
        }
        return shape;
    }

    /** Round the Sun, the two numbers are distances from the centre. */
    private Shape between(TwoHeights heights) {
        double a = (heights.lower() + heights.higher()) / 2 + (centre.body() == Body.SUN ? 0 : centre.radius());
        var shape = new Shape(a, (heights.higher() - heights.lower()) / (2 * a));
        if (a > 0) {
            form.understand(
                    "a" + number,
                    Message.of("rendezvous.as-ellipse", form.units().length(a), Units.eccentricity(shape.e)));
        }
        return shape;
    }

    /** The target's lead, if it is typed as a distance. */
    private OptionalDouble lead() {
        Matcher direction = DIRECTION.matcher(form.text("anomaly2"));
        int sign = direction.find() && direction.group(2) != null ? -1 : 1;
        try {
            String text = direction.replaceFirst("");
            return QuantityReader.read(text, Dimension.LENGTH, form.units()).bare()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(sign * form.quantity("anomaly2", text, Dimension.LENGTH));
        } catch (Unreadable noDistance) {
            return OptionalDouble.empty();
        }
    }

    /** The true anomaly at the end of an arc of the orbit, by the midpoint rule. It is exact for a circle. */
    private static double along(Shape shape, double from, double arc) {
        DoubleUnaryOperator degreesEachKm = anomaly -> {
            double nearness = 1 + shape.e * Degrees.cos(anomaly);
            return Math.toDegrees(nearness
                    * nearness
                    / (shape.a * (1 - shape.e * shape.e) * Math.hypot(nearness, shape.e * Degrees.sin(anomaly))));
        };
        double anomaly = from;
        double step = arc / ARC_STEPS;
        for (int i = 0; i < ARC_STEPS; i++) {
            anomaly += step * degreesEachKm.applyAsDouble(anomaly + step / 2 * degreesEachKm.applyAsDouble(anomaly));
        }
        return anomaly;
    }

    private double angle(String name, double least, double most) {
        return form.query().has(name + number) ? form.between(name + number, Dimension.ANGLE, least, most) : 0;
    }
}
