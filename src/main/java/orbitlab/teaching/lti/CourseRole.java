package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import orbitlab.platform.web.Names;
import orbitlab.teaching.classes.store.LinkedCourseRepository;
import orbitlab.teaching.roster.Person;

/** What someone is in the course that they come from. Roles in the institution or the system do not count. */
enum CourseRole {
    STAFF,
    LEARNER,
    /** Such as an observer. */
    OTHER;

    /** The short forms are older, and some rosters still use them. */
    private static final String IN_COURSE = "(http://purl\\.imsglobal\\.org/vocab/lis/v2/membership[#/])?";

    static CourseRole of(JsonNode roles) {
        if (has(roles, IN_COURSE + "(Instructor|TeachingAssistant|ContentDeveloper|Administrator)(#\\w+)?")) {
            return STAFF;
        }
        return has(roles, IN_COURSE + "Learner(#\\w+)?") ? LEARNER : OTHER;
    }

    /** A student, from a launch's claims or a roster's entry. Only their name is kept. */
    static LinkedCourseRepository.Learner learner(String subject, JsonNode person, JsonNode roles) {
        String surname = Names.fitted(person.path("family_name").asText(""));
        String name = Names.fitted(person.path("name").asText(""));
        name = name.isEmpty() ? Names.fitted(person.path("given_name").asText("") + " " + surname) : name;
        return new LinkedCourseRepository.Learner(
                subject, new Person(name, surname, "", "", "", "", "").renamed(name), !has(roles, ".*#TestUser"));
    }

    private static boolean has(JsonNode roles, String pattern) {
        return roles.valueStream().anyMatch(role -> role.asText().matches(pattern));
    }
}
