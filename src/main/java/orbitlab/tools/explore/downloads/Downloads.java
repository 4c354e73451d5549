package orbitlab.tools.explore.downloads;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.tools.explore.Exploration;
import orbitlab.tools.explore.ExplorePage;
import orbitlab.tools.explore.FamilySamples;
import orbitlab.units.Figures;

/** /explore.svg, /explore.csv and /explore.xlsx, which take the explorer's query. */
public final class Downloads {
    /** The explorer's query, as files. */
    public static final List<Route> ROUTES = List.of(
            Route.get("/explore.svg", Downloads::picture),
            Route.get("/explore.csv", Downloads::family),
            Route.heavy("/explore.xlsx", Downloads::workbook));

    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** The names are those of /api/transfer. */
    private static final List<String> COLUMNS = List.of(
            "p",
            "e",
            "periapsisAngle",
            "a",
            "time",
            "vr1",
            "vt1",
            "vr2",
            "vt2",
            "dv1",
            "dv2",
            "closestApproach",
            "cr",
            "revs",
            "kind",
            "case",
            "units");

    private Downloads() {}

    private static Response picture(Request request) {
        return Response.text(
                "image/svg+xml",
                "orbits.svg",
                ExplorePage.figure(request.query()).svgFile(request.language()));
    }

    private static Response family(Request request) {
        Form form = Exploration.form(request.query());
        Exploration exploration = Exploration.read(form);
        form.checkReadable();
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        new FamilySamples(exploration)
                .all()
                .forEach(member -> rows.add(row(member, String.join(" ", exploration.casesOf(member)))));
        return Csv.file("orbit-family.csv", rows);
    }

    private static Response workbook(Request request) {
        Form form = Exploration.form(request.query());
        Solution solution = new Solver(TwoPoints.read(form), form).solve();
        form.checkReadable();
        return new Response.File(XLSX, "orbit.xlsx", () -> OrbitWorkbook.write(solution, request.language()));
    }

    private static List<String> row(Transfer member, String cases) {
        Orbit orbit = member.orbit();
        List<String> row = new ArrayList<>(
                List.of(cell(orbit.p()), cell(orbit.e()), cell(orbit.periapsisAngle()), cell(orbit.a())));
        for (double value : new double[] {
            member.time(),
            member.vr1(),
            member.vt1(),
            member.vr2(),
            member.vt2(),
            member.dv1(),
            member.dv2(),
            member.closestApproach(),
            orbit.cr(),
            member.revs()
        }) {
            row.add(cell(value));
        }
        row.addAll(List.of(Slug.of(orbit.kind()), cases, "km s deg"));
        return row;
    }

    private static String cell(OptionalDouble value) {
        return value.isPresent() ? cell(value.getAsDouble()) : "";
    }

    private static String cell(double value) {
        return Figures.typed(value, Figures.MOST);
    }
}
