package orbitlab.tools.explore;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Examples;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.units.Units;

/**
 * What the explorer shows for a query: a family, its special cases and, unless that was refused, the chosen orbit.
 *
 * @param specials the special cases that exist with this many revolutions
 */
public record Exploration(TwoPoints points, Optional<Solution> solution, int revs, Map<Case, Transfer> specials) {
    public static final String PATH = "/explore";

    /** The explorer's form for a query. One that names no point gets the paper's example, scaled to its body. */
    public static Form form(Query query) {
        return new Form(
                "explore", PATH, query.mentions("r1", "r2", "angle") ? query : query.withDefaults(example(query)));
    }

    /** Reads a form. It throws if the two points are not valid, and only notes a refusal of the choice of orbit. */
    public static Exploration read(Form form) {
        TwoPoints points = TwoPoints.read(form);
        return of(points, form.attempt(() -> new Solver(points, form).solve()), Solver.readRevs(form));
    }

    public static Exploration of(TwoPoints points, Optional<Solution> solution, int revs) {
        OrbitFamily family = points.family();
        Map<Case, Transfer> specials = new EnumMap<>(Case.class);
        for (Case kind : Case.SPECIAL) {
            kind.in(family)
                    .filter(direct -> revs == 0 || direct.orbit().kind().closed())
                    .ifPresent(direct -> specials.put(kind, family.at(direct.x(), revs)));
        }
        return new Exploration(points, solution, revs, Collections.unmodifiableMap(specials));
    }

    public OrbitFamily family() {
        return points.family();
    }

    public Units units() {
        return points.units();
    }

    public Optional<Transfer> chosen() {
        return solution.map(Solution::transfer);
    }

    /** The slugs of the cases that a member answers: the special ones, and the chosen one. */
    public List<String> casesOf(Transfer member) {
        return Stream.concat(
                        specials.entrySet().stream(),
                        solution.stream().map(found -> Map.entry(found.kind(), found.transfer())))
                .filter(entry ->
                        entry.getValue().x() == member.x() && entry.getValue().revs() == member.revs())
                .map(entry -> entry.getKey().slug())
                .distinct()
                .toList();
    }

    boolean isChosen(Case kind) {
        return solution.filter(found -> found.kind() == kind).isPresent();
    }

    MarkStyle style() {
        return solution.map(found -> found.kind().style()).orElse(MarkStyle.OWN);
    }

    /** The chosen orbit's name in a legend. */
    Message name() {
        return solution.map(Solution::kind)
                .filter(Case.SPECIAL::contains)
                .map(Case::title)
                .orElse(Message.of("explore.yours"));
    }

    /** The other answer to the same question, where there are two. */
    Optional<Transfer> other() {
        return solution.stream()
                .flatMap(found -> found.all().stream().filter(it -> !it.equals(found.transfer())))
                .findFirst();
    }

    private static Query example(Query query) {
        return Query.EMPTY
                .with("r1", Examples.radius(query, 3))
                .with("r2", Examples.radius(query, 5))
                .with("angle", "120");
    }
}
