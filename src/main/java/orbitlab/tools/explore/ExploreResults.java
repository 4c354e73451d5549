package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.Results;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Readout;
import orbitlab.units.Figures;
import orbitlab.units.Units;

/** The explorer's results, as text. */
final class ExploreResults {
    private ExploreResults() {}

    /**
     * One row of the comparison.
     *
     * @param cells empty where the case does not exist, and the note says why
     */
    record Row(MarkStyle style, Link link, boolean chosen, List<?> cells, Message note) {}

    static List<Readout> headline(Transfer transfer, Units units) {
        List<Readout> results = new ArrayList<>(Results.elements(transfer.orbit(), units));
        if (transfer.hohmann()) {
            results.set(0, Readout.of("problem.result.kind", Message.of("explore.hohmann")));
        }
        results.add(Readout.of("problem.result.time", units.time(transfer.time())));
        results.add(Readout.of("problem.result.dv1", units.speed(transfer.dv1())));
        return results;
    }

    static List<Readout> details(Transfer transfer, Centre centre, Units units) {
        List<Readout> results = new ArrayList<>(Results.size(transfer.orbit(), centre, units));
        results.addAll(
                Results.withHeight("closestApproach", "closestHeight", transfer.closestApproach(), centre, units));
        Collections.addAll(
                results,
                Readout.of("problem.result.vr1", units.speed(Working.clean(transfer.vr1(), transfer.vt1()))),
                Readout.of("problem.result.vt1", units.speed(transfer.vt1())),
                Readout.of("problem.result.vr2", units.speed(Working.clean(transfer.vr2(), transfer.vt2()))),
                Readout.of("problem.result.vt2", units.speed(transfer.vt2())),
                Readout.of("problem.result.dv2", units.speed(transfer.dv2())),
                Readout.of("problem.result.totalDv", units.speed(transfer.totalDv())));
        return results;
    }

    static List<Row> comparison(Exploration exploration, Form form) {
        List<Row> rows = new ArrayList<>();
        for (Case kind : Case.SPECIAL) {
            Transfer member = exploration.specials().get(kind);
            var link = new Link(kind.title(), kind.askedIn(form.query()).on(form.path()));
            String note = kind.in(exploration.family()).isPresent() ? "explore.absent.open" : "explore.absent.falls";
            rows.add(
                    member == null
                            ? new Row(kind.style(), link, false, List.of(), Message.of(note))
                            : row(exploration, kind.style(), link, exploration.isChosen(kind), member));
        }
        exploration
                .solution()
                .filter(found -> Case.VALUED.contains(found.kind()))
                .ifPresent(found -> {
                    boolean branches = found.kind() == Case.TIME && found.all().size() > 1;
                    for (int i = 0; i < (branches ? 2 : 1); i++) {
                        String branch = i == 0 ? "short-period" : "long-period";
                        Transfer member = branches ? found.all().get(i) : found.transfer();
                        var link = branches
                                ? new Link(Message.of("explore.branch." + branch), form.with("branch", branch))
                                : new Link(exploration.name(), form.query().on(form.path()));
                        boolean chosen = member.equals(found.transfer());
                        rows.add(row(exploration, chosen ? MarkStyle.OWN : MarkStyle.OTHER, link, chosen, member));
                    }
                });
        return rows;
    }

    private static Row row(Exploration exploration, MarkStyle style, Link link, boolean chosen, Transfer member) {
        Units units = exploration.units();
        Orbit orbit = member.orbit();
        List<Object> cells = new ArrayList<>(List.of(
                units.length(orbit.p()),
                Units.eccentricity(orbit.e()),
                Results.periapsisAngle(orbit),
                Results.semiMajorAxis(orbit, units),
                units.time(member.time()),
                units.speed(member.dv1()),
                units.speed(member.totalDv())));
        if (exploration.revs() > 0) {
            cells.add(4, Message.literal(units.time(orbit.period().orElseThrow())));
        }
        if (exploration.points().label() == FamilyParameter.CR) {
            cells.add(1, Message.literal(Figures.result(Working.clean(orbit.cr(), 1))));
        }
        boolean hits = member.closestApproach() < exploration.points().centre().surface();
        return new Row(
                style,
                link,
                chosen,
                cells,
                hits
                        ? Message.of("explore.crashes")
                        : member.hohmann() ? Message.of("explore.is-hohmann") : Message.EMPTY);
    }
}
