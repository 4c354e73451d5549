package orbitlab.kit.problem;

import java.util.List;
import java.util.stream.Collectors;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.TwoReadings;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Unreadable;
import orbitlab.units.VectorReader;
import orbitlab.units.VectorReader.Components;

/** A position vector in a form, and vectors written back as text. */
public final class VectorField {
    private static final double SHORTEST = 1e-15;
    private static final double LONGEST = 1e21;

    private VectorField() {}

    /** Reads a position that is not the centre, or throws a refusal. */
    public static Vector3 read(Form form, String name, Centre centre) {
        Components components = components(form, name);
        Vector3 position = vector(components.values());
        Unit unit = form.units().unit(Dimension.LENGTH);
        Message label = form.label(name);
        if (components.values().stream().allMatch(value -> value == 0)) {
            throw Refusal.invalid(name, Message.of("vectors.zero", label));
        }
        if (!(position.length() >= SHORTEST && position.length() <= LONGEST)) {
            throw Refusal.invalid(
                    name, Message.of("vectors.out-of-range", label, unit.format(SHORTEST, 4), unit.format(LONGEST, 4)));
        }
        String quoted = Form.quote(form.text(name));
        if (components.regrouped()) {
            form.warn(new Notice(
                    "ambiguous-number", Message.of("vectors.regrouped", label, quoted, shown(position, unit, 12))));
        }
        Vector3 other = vector(components.otherValues());
        if (!other.equals(position)) {
            form.warn(new Notice(
                    "ambiguous-number",
                    Message.of(
                            TwoReadings.messageKey(form, form.text(name)),
                            label,
                            quoted,
                            shown(position, unit, 12),
                            shown(other, unit, 12)),
                    offer(form, name, other)));
        }
        InputWarnings.ofDistance(
                position.length(), components.readings().stream().allMatch(Reading::bare), name, form);
        Plausibility.ofDistance(centre, position.length(), name, form);
        if (position.length() < centre.surface()) {
            form.warn(new Notice(
                    "inside-body",
                    Message.of(
                            "vectors.inside-body",
                            label,
                            form.units().length(position.length()),
                            centre.noun(),
                            form.units().length(centre.radius()))));
        }
        return position;
    }

    /** A vector to at most some significant figures, with what is only rounding error as zero. */
    public static String shown(Vector3 vector, Unit unit, int figures) {
        return unit.after(vector.components().stream()
                .map(value ->
                        Figures.atMost(unit.count(Math.abs(value) < 1e-13 * vector.length() ? 0 : value), figures))
                .collect(Collectors.joining(", ", "(", ")")));
    }

    private static Components components(Form form, String name) {
        List<Components> readings;
        try {
            readings = VectorReader.read(form.text(name), form.units());
        } catch (Unreadable e) {
            String own = "vectors.unreadable." + Slug.of(e.reason());
            throw Refusal.invalid(
                    name,
                    Messages.has(own)
                            ? Message.of(own, form.label(name), Form.quote(e.culprit()), VectorReader.LONGEST)
                            : Form.explain(e, form.label(name), Dimension.LENGTH));
        }
        if (readings.size() == 1) {
            return readings.get(0);
        }
        throw Refusal.invalid(
                name,
                Message.of(
                        readings.isEmpty() ? "vectors.not-three" : "vectors.ambiguous",
                        form.label(name),
                        Form.quote(form.text(name))),
                readings.stream()
                        .limit(4)
                        .map(reading -> offer(form, name, vector(reading.values())))
                        .toArray(Link[]::new));
    }

    private static Link offer(Form form, String name, Vector3 position) {
        Unit unit = form.units().unit(Dimension.LENGTH);
        String typed = position.components().stream()
                .map(value -> Figures.typed(unit.count(value), 15))
                .collect(Collectors.joining("; "));
        return new Link(Message.of("web.use", shown(position, unit, 12)), form.with(name, typed));
    }

    private static Vector3 vector(List<Double> values) {
        return new Vector3(values.get(0), values.get(1), values.get(2));
    }
}
