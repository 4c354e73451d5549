package orbitlab.teaching.classes.store;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.roster.Person;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** Which class belongs to which course of a platform, with that course's links and people. */
public record LinkedCourseRepository(Database database) {
    static final RowMapper<ResourceLink> LINK_ROW = (row, context) -> new ResourceLink(
            row.getString("link_id"),
            row.getString("lab"),
            row.getString("line_item"),
            row.getString("line_items"),
            row.getString("scope"));

    /** A course as its platform names it. */
    public record Context(String platformId, String deployment, String id) {}

    /**
     * An item of a course that opens a lab.
     *
     * @param scope the one with which its line item may be looked up among the course's
     */
    public record ResourceLink(String id, String lab, String lineItem, String lineItems, String scope) {}

    /**
     * A student as a platform describes them.
     *
     * @param person has no name if the platform sends none
     * @param graded false for a platform's test student
     */
    public record Learner(String subject, Person person, boolean graded) {}

    /** A class whose roster should be fetched, and from where. */
    public record DueRoster(String classCode, String url) {}

    /** The class of a course. It is made if this is the course's first launch. */
    public Course classOf(Context context, Course.Choices choices) {
        return database.read(sql -> find(sql, context), Optional.<Course>empty())
                .orElseGet(() -> database.write(sql -> {
                    sql.execute("UPDATE lti_platform SET problem = problem WHERE id = ?", context.platformId);
                    if (find(sql, context).isEmpty()) {
                        String code = new CourseRepository(database)
                                .create(choices, List.of(), Optional.empty())
                                .code();
                        sql.execute("UPDATE class SET linked = TRUE WHERE code = ?", code);
                        sql.execute(
                                "INSERT INTO lti_course (class_code, platform_id, deployment, context_id) VALUES (?, ?, ?, ?)",
                                code,
                                context.platformId,
                                context.deployment,
                                context.id);
                    }
                    return find(sql, context).orElseThrow();
                }));
    }

    /** Gives a class the lab of a link, and notes where its scores go. A line item that was looked up is kept. */
    public void link(Course course, ResourceLink it) {
        String code = course.code();
        Optional<ResourceLink> known = database.read(
                sql -> sql.select(
                                "SELECT link.* FROM lti_link link JOIN assignment USING (class_code, lab) WHERE class_code = ? AND link_id = ?",
                                code,
                                it.id)
                        .map(LINK_ROW)
                        .findOne(),
                Optional.empty());
        if (known.filter(old -> old.lab.equals(it.lab)
                        && old.lineItems.equals(it.lineItems)
                        && (it.lineItem.isEmpty() || old.lineItem.equals(it.lineItem)))
                .isPresent()) {
            return;
        }
        database.write(sql -> {
            new AssignmentRepository(database).change(course, it.lab, UnaryOperator.identity());
            sql.execute(
                    "INSERT INTO lti_link VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (class_code, link_id) DO UPDATE SET"
                            + " lab = excluded.lab, line_item = excluded.line_item, line_items = excluded.line_items, scope = excluded.scope",
                    code,
                    it.id,
                    it.lab,
                    it.lineItem,
                    it.lineItems,
                    it.scope,
                    System.currentTimeMillis());
            sql.execute("DELETE FROM lti_score WHERE class_code = ? AND link_id = ? AND lab <> ?", code, it.id, it.lab);
            return sql.execute(
                    "UPDATE lti_score SET revision = revision + 1, accepted = -1, next_try = 0 WHERE class_code = ? AND lab = ? AND link_id IN ('', ?)",
                    code,
                    it.lab,
                    it.id);
        });
    }

    public void setLineItem(String classCode, ResourceLink link, String lineItem) {
        database.write(sql -> sql.execute(
                "UPDATE lti_link SET line_item = ? WHERE class_code = ? AND link_id = ?",
                lineItem,
                classCode,
                link.id));
    }

    /** The student's record, which is made if they are new. From now on their scores go to the link that they came by, if there is one. */
    public Student admit(Course course, Learner learner, Optional<ResourceLink> link) {
        return database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            if (course.archived() && find(sql, course.code(), learner).isEmpty()) {
                throw new Refusal(403, "", Message.of("classes.archived"));
            }
            Student student = enrol(sql, course.code(), learner);
            sql.execute(
                    "UPDATE student SET joined = ? WHERE id = ? AND joined = 0",
                    System.currentTimeMillis(),
                    student.id());
            link.filter(it -> learner.graded).ifPresent(it -> ScoreOutbox.address(sql, student, it));
            return student;
        });
    }

    /** Notes where a class's roster is. It is fetched if that is new, or if a fresh one is wanted. */
    public void offerRoster(Course course, String url, boolean fresh) {
        database.write(sql -> sql.execute(
                "UPDATE lti_course SET roster_url = ?, roster_due = TRUE WHERE class_code = ? AND (roster_url <> ? OR ?)",
                url,
                course.code(),
                url,
                fresh));
    }

    public List<DueRoster> dueRosters(String platformId) {
        return database.read(
                sql -> sql.select(
                                "SELECT class_code, roster_url FROM lti_course WHERE platform_id = ? AND roster_due",
                                platformId)
                        .map((row, context) -> new DueRoster(row.getString(1), row.getString(2)))
                        .list(),
                List.of());
    }

    /** Adds those who are new, and removes nobody. The problem is empty if the roster was fetched. */
    public void finishRoster(String classCode, List<Learner> learners, Message problem) {
        database.write(sql -> {
            if (sql.execute(
                            "UPDATE lti_course SET roster_due = FALSE, roster_problem = ? WHERE class_code = ?",
                            StoredMessage.write(problem),
                            classCode)
                    > 0) {
                CourseRepository.lock(sql, classCode);
                learners.forEach(learner -> enrol(sql, classCode, learner));
            }
            return learners;
        });
    }

    private static Student enrol(Handle sql, String code, Learner learner) {
        Optional<Student> known = find(sql, code, learner);
        Student student =
                known.orElseGet(() -> StudentRepository.enrol(sql, code, learner.person, Student.Origin.ROSTER));
        if (known.isEmpty()) {
            sql.execute(
                    "INSERT INTO lti_user VALUES (?, ?, ?, ?)", code, learner.subject, student.id(), learner.graded);
        }
        String name = !learner.person.name().isEmpty()
                ? learner.person.name()
                : known.isPresent()
                        ? student.name()
                        : Message.of("lti.unnamed", student.variant()).in(Messages.ENGLISH);
        if (!name.equals(student.name())) {
            StudentRepository.update(
                    sql, student, learner.person.renamed(name).filledFrom(student.person()), student.origin());
        }
        return student;
    }

    private static Optional<Student> find(Handle sql, String code, Learner learner) {
        return sql.select(
                        StudentRepository.SELECT
                                + " WHERE id = (SELECT student_id FROM lti_user WHERE class_code = ? AND subject = ?)",
                        code,
                        learner.subject)
                .map(StudentRepository.ROW)
                .findOne();
    }

    private static Optional<Course> find(Handle sql, Context context) {
        return sql.select(
                        "SELECT class_code FROM lti_course WHERE platform_id = ? AND deployment = ? AND context_id = ?",
                        context.platformId,
                        context.deployment,
                        context.id)
                .mapTo(String.class)
                .findOne()
                .flatMap(code -> CourseRepository.find(sql, code));
    }
}
