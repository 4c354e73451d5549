package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.testing.Visitor;

/** A class on a test site, with short ways to do what its teacher does. */
record TestCourse(Visitor anyone, String code) {
    static final String ROSTER = """
            Last name,First name,Student ID,Username,Email,Section,Mark
            Zhou,Ana,471100,azhou,azhou@example.edu,A,91.5
            Peña,Ben,471101,bpena,bpena@example.edu,A,58.5
            Adeyemi,Tolu,471102,tadeyemi,tadeyemi@example.edu,B,77.5
            """;

    static TestCourse of(Visitor anyone, String roster, String... labs) {
        Map<String, ?> body =
                Map.of("name", "Mechanics", "labs", List.of(labs), "rosterText", roster, "zone", "Pacific/Auckland");
        return new TestCourse(
                anyone, anyone.bearing(TEACHER_KEY).post("/api/classes", body).json("code"));
    }

    Visitor teacher() {
        return anyone.bearing(TEACHER_KEY);
    }

    /** A program that has joined. */
    Visitor student(String name) {
        return anyone.bearing(anyone.join(code, name));
    }

    /** A browser with no cookies. */
    Visitor device() {
        return anyone.with("Accept", "text/html");
    }

    /** A browser that has joined. */
    Visitor browser(String name) {
        Visitor browser = device();
        assertThat(browser.submit(home(), "name", name).status()).isEqualTo(302);
        return browser;
    }

    String home() {
        return "/c/" + code;
    }

    Visitor.Reply get(String page) {
        return teacher().get("/classes/" + code + page);
    }

    Visitor.Reply submit(String page, String... fields) {
        Stream<String> proof = Stream.of("proof", teacher().csrfTokenOn("/classes/" + code + "/students"));
        return teacher()
                .submit(
                        "/classes/" + code + page,
                        Stream.concat(proof, Stream.of(fields)).toArray(String[]::new));
    }

    Visitor.Reply assign(String lab, Map<String, ?> body) {
        return teacher().put("/api/classes/" + code + "/assignments/" + lab, body);
    }

    String idOf(String name) {
        return get("/students").html().select(".student-list a").stream()
                .filter(link -> link.text().equals(name))
                .findFirst()
                .orElseThrow()
                .attr("href")
                .replaceFirst(".*=", "");
    }

    /** Some columns of grades.csv, as one text for each student. */
    List<String> grades(String... columns) {
        return get("/grades.csv").csv().stream()
                .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")))
                .toList();
    }
}
