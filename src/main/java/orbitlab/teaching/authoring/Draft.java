package orbitlab.teaching.authoring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.scenarios.Scenario;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.Mistake;
import orbitlab.platform.content.Yaml;

/**
 * A content file once it has been read: a lab, a scenario, or mistakes.
 *
 * @param warnings what is doubtful in a file that can be used all the same
 */
record Draft(Optional<Lab> lab, Optional<Scenario> scenario, List<Mistake> mistakes, List<Mistake> warnings) {
    /** @param lastVariant how far a lab is worked through */
    static Draft read(String fileName, byte[] bytes, Labs labs, Scenarios scenarios, int lastVariant) {
        try {
            Yaml file = Content.open(fileName, bytes);
            return Content.kind(file).equals("lab")
                    ? of(labs.read(file, lastVariant))
                    : of(scenarios.read(file, true), scenarios);
        } catch (ContentError error) {
            return new Draft(Optional.empty(), Optional.empty(), error.mistakes(), List.of());
        }
    }

    static Draft of(Lab lab) {
        return new Draft(
                Optional.of(lab), Optional.empty(), List.of(), lab.source().strayBytes());
    }

    static Draft of(Scenario scenario, Scenarios scenarios) {
        List<Mistake> warnings = Stream.concat(
                        scenario.source().orElseThrow().strayBytes().stream(), scenarios.warnings(scenario).stream())
                .toList();
        return new Draft(Optional.empty(), Optional.of(scenario), List.of(), warnings);
    }

    boolean isGood() {
        return mistakes.isEmpty();
    }

    String kind() {
        return lab.isPresent() ? "lab" : "scenario";
    }

    Yaml source() {
        return lab.map(Lab::source).or(() -> scenario.flatMap(Scenario::source)).orElseThrow();
    }

    String name() {
        return source().get("name").name();
    }

    /** Its kind and name, such as "lab/hohmann". */
    String key() {
        return kind() + "/" + name();
    }
}
