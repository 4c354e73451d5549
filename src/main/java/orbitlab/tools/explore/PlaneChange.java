package orbitlab.tools.explore;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import orbitlab.kit.problem.Minimizer;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * The burns of a transfer through 180° between two circular orbits that are tilted to each other. Two opposite points
 * fix no plane, so the turn may be shared between the burns in any way. The names are those of the JSON.
 */
record PlaneChange(Burns atArrival, Burns best) {
    /** @param turn1 the part of the tilt that the first burn takes out */
    record Burns(double dv1, double dv2, double turn1, double turn2) {
        @JsonProperty
        double totalDv() {
            return dv1 + dv2;
        }
    }

    /** Reads "tilt". It has a meaning only at 180°, and elsewhere draws a warning. */
    static Optional<PlaneChange> read(Form form, Optional<Transfer> chosen) {
        double tilt = form.query().has("tilt") ? form.between("tilt", Dimension.ANGLE, 0, 180) : Double.NaN;
        if (Double.isNaN(tilt) || chosen.isEmpty()) {
            return Optional.empty();
        }
        Transfer transfer = chosen.get();
        if (transfer.ends().way() != Endpoints.Way.OPPOSITE) {
            form.warn(new Notice(
                    "tilt-unused",
                    Message.of("explore.tilt.unused"),
                    new Link(Message.of("web.use", "180°"), form.with("angle", "180"))));
            return Optional.empty();
        }
        double first = tilt < 1e-9
                ? 0
                : Minimizer.between(turn -> split(transfer, turn, tilt - turn).totalDv(), 0, tilt);
        return Optional.of(new PlaneChange(split(transfer, 0, tilt), split(transfer, first, tilt - first)));
    }

    Table table(Units units) {
        BiFunction<String, Burns, List<?>> row = (name, it) -> List.of(
                Message.of(name),
                Unit.DEGREE.format(it.turn1, 3),
                units.speed(it.dv1),
                Unit.DEGREE.format(it.turn2, 3),
                units.speed(it.dv2),
                units.speed(it.totalDv()));
        return Table.of(
                Message.of("explore.tilt.table"),
                List.of(row.apply("explore.tilt.at-arrival", atArrival), row.apply("explore.tilt.best", best)));
    }

    private static Burns split(Transfer transfer, double first, double second) {
        double outer = Math.sqrt(transfer.orbit().gm() / transfer.ends().r2());
        return new Burns(
                turning(transfer.dv1(), transfer.vt1(), transfer.orbit().circularSpeed(), first),
                turning(transfer.dv2(), transfer.vt2(), outer, second),
                first,
                second);
    }

    /** The law of cosines, as the burn with no turn and what a turn between two sideways speeds adds to it. */
    private static double turning(double flat, double before, double after, double turn) {
        return Math.hypot(flat, 2 * Math.sqrt(before * after) * Degrees.sin(turn / 2));
    }
}
