package orbitlab.kit.problem;

import java.util.regex.Pattern;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;

/** A field for a point's distance from the centre. The switch "measure", or a word in the field, makes it a height. */
public record RadiusField(Centre centre, Form form, String name) {
    private static final Pattern HEIGHT = Pattern.compile(
            "(?i)^\\s*(?:(?:altitude|height|alt\\.?)(?: of| ?[=:])?|h ?=)|\\(?(?<![a-z])(?:altitude|height|high|alt\\.?|up|above (?:the )?\\p{L}+)\\)?\\s*$");
    private static final Pattern FROM_CENTRE = Pattern.compile("(?i)from (?:the )?cent(?:re|er)\\s*$");

    /** These say "from the centre" by themselves: "R + 300 km" and "1.5 r1". */
    private static final Pattern PLAINLY_RADIUS = Pattern.compile("(?i)^\\s*R\\s*[+ ]\\s*\\d|\\+\\s*R\\s*$|r[1₁]\\s*$");

    private enum Measure {
        RADIUS,
        ALTITUDE
    }

    /** Whether the switch asks for heights. If the body has no surface, that is refused. */
    public static boolean heights(Centre centre, Form form) {
        boolean asked = form.choice("measure", Measure.RADIUS) == Measure.ALTITUDE;
        if (asked && centre.radius() == 0) {
            form.refuse(Refusal.invalid(
                    "measure",
                    Message.of("problem.no-surface"),
                    new Link(Message.of("problem.as-distances"), form.with("measure", ""))));
        }
        return asked;
    }

    /** The distance from the centre, or NaN if it was refused. */
    double read() {
        boolean switched = heights(centre, form);
        double surface = centre.radius();
        Message label = switched ? Message.of("problem.height." + name) : form.label(name);
        form.caption(
                name,
                new Form.Caption(
                        label,
                        Message.of(switched ? "problem.above-surface" : "problem.from-centre"),
                        switched ? surface : 0));
        String text = form.text(name);
        boolean worded = HEIGHT.matcher(text).find();
        boolean height = worded
                || (switched
                        && !FROM_CENTRE.matcher(text).find()
                        && !PLAINLY_RADIUS.matcher(text).find());
        String number = FROM_CENTRE.matcher(HEIGHT.matcher(text).replaceAll("")).replaceAll("");
        if (height && surface == 0) {
            form.refuse(Refusal.invalid(switched ? "measure" : name, Message.of("problem.no-surface")));
            return Double.NaN;
        }
        double radius =
                height ? fromHeight(number) : form.between(name, number, Dimension.LENGTH, Form.SMALLEST, Form.LARGEST);
        InputWarnings.ofDistance(radius, form.wasBare(name), name, form);
        Plausibility.ofDistance(centre, radius, name, form);
        if (radius < centre.surface()) {
            warnInside(radius, height);
        }
        return radius;
    }

    private double fromHeight(String number) {
        double surface = centre.radius();
        double radius = surface + form.quantity(name, number, Dimension.LENGTH);
        if (radius < Form.SMALLEST) {
            form.refuse(Refusal.invalid(
                    name,
                    Message.of(
                            "problem.below-centre",
                            form.label(name),
                            centre.noun(),
                            form.units().length(surface))));
            return Double.NaN;
        }
        if (radius > 0) {
            form.understand(
                    name,
                    Message.of(
                            "problem.as-radius",
                            form.units().suited(Dimension.LENGTH, radius).format(radius, 7)));
        }
        return radius;
    }

    private void warnInside(double radius, boolean height) {

        Unit unit = form.units().suited(Dimension.LENGTH, centre.radius());
        if (height) {
            form.warn(new Notice("inside-body", Message.of("problem.underground", form.label(name), centre.noun())));
            return;
        }
        form.warn(new Notice(
                "inside-body",
                Message.of(
                        "problem.inside-body",
                        form.label(name),
                        unit.format(radius, 6),
                        centre.noun(),
                        unit.format(centre.radius())),
                new Link(Message.of("problem.as-altitude"), form.with("measure", "altitude"))));
    }
}
