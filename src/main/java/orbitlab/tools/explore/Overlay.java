package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** Another family whose curves are laid over the charts: for another r₂, or the other way round. */
record Overlay(Message name, MarkStyle style, OrbitFamily family) {
    private static final List<MarkStyle> STYLES = List.of(MarkStyle.SECOND, MarkStyle.THIRD, MarkStyle.FOURTH);

    /** Reads "compare", which has radii with semicolons between them, and "both-ways". */
    static List<Overlay> read(Form form, TwoPoints points) {
        Endpoints ends = points.ends();
        double gm = points.centre().gm();
        List<Overlay> overlays = new ArrayList<>();
        List<String> radii = List.of(form.text("compare").split(";|, ", -1)).stream()
                .filter(text -> !text.isBlank())
                .toList();
        if (radii.size() > STYLES.size()) {
            form.refuse(Refusal.invalid("compare", Message.of("explore.compare-count", STYLES.size())));
        }
        for (int i = 0; i < Math.min(radii.size(), STYLES.size()); i++) {
            double r2 = form.quantity("compare", radii.get(i), Dimension.LENGTH);
            if (r2 * TwoPoints.WIDEST_RATIO >= ends.r1() && r2 <= ends.r1() * TwoPoints.WIDEST_RATIO) {
                var family = OrbitFamily.between(gm, new Endpoints(ends.r1(), r2, ends.sweep()));
                overlays.add(new Overlay(
                        Message.of("explore.overlay.r2", points.units().length(r2)), STYLES.get(i), family));
            } else {
                form.refuse(Refusal.invalid("compare", Message.of("explore.compare-range", Form.quote(radii.get(i)))));
            }
        }
        if (form.ticked("both-ways") && ends.way() != Endpoints.Way.OPPOSITE) {
            Endpoints back = ends.otherWayRound();
            overlays.add(new Overlay(
                    Message.of("explore.overlay.angle", Units.sweep(back.sweep())),
                    MarkStyle.FIRST,
                    OrbitFamily.between(gm, back)));
        }
        return overlays;
    }

    List<Transfer> curve() {
        return FamilySamples.curve(
                family, 4, family.departureImpulse().minimum().stream().mapToDouble(Transfer::x));
    }

    /** The members that the charts must have room for. */
    DoubleStream landmarks(FamilyParameter label) {
        return DoubleStream.of(
                label.of(family.limitingParabola()), label.of(family.parabola().orbit()));
    }
}
