package orbitlab.teaching.classes;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.LabWording;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.schedule.CoursePlan;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.AssignmentRepository;
import orbitlab.teaching.classes.store.ClassTime;
import orbitlab.teaching.classes.store.Course;

/** The page on which a teacher gives a class its labs, each with its own times. */
record AssignmentPages(ClassServices services) {
    private static final String PATH = "/classes/{code}/labs";

    /**
     * @param fields what its form holds
     * @param edited whether its form was just refused
     * @param reworded whether the site has a newer version that differs only in its words
     * @param changed whether the site has a newer version that differs in more
     */
    record LabRow(AssignedLab assigned, Query fields, boolean edited, boolean reworded, boolean changed) {}

    /** @param others the labs that the class has not been given */
    record AssignmentsView(
            Form form,
            Access.Staff staff,
            List<LabRow> rows,
            List<Lab> others,
            Map<String, Localizable> solutions,
            boolean privateKeys,
            Message done) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(
                        PATH,
                        (request, staff) ->
                                page(new Form("classes", "", Query.EMPTY), staff, Confirmation.in(request))),
                services.staffForm(PATH, this::change));
    }

    /** A time that is typed in two fields, such as "due" and "due.time". */
    static ClassTime time(Form form, String field, ZoneId zone) {
        if (form.query().has(field + ".time") && !form.query().has(field)) {
            throw Refusal.invalid(field, Message.of("classes.time.no-date"));
        }
        return ClassTime.read(form.text(field) + " " + form.text(field + ".time"), zone, field);
    }

    private Response page(Form form, Access.Staff staff, Message done) {
        List<AssignedLab> assigned = services.assigned(staff.course());
        List<Lab> others = services.labs().all().stream()
                .filter(lab -> assigned.stream().noneMatch(it -> it.lab().name().equals(lab.name())))
                .toList();
        var view = new AssignmentsView(
                form,
                staff,
                assigned.stream().map(it -> row(it, form)).toList(),
                others,
                Messages.options("classes.solutions.", Assignment.Solutions.values()),
                services.classConfig().privateKeys(),
                done);
        return Response.page("teaching/classes/labs", form, view);
    }

    private LabRow row(AssignedLab assigned, Form form) {
        Assignment it = assigned.assignment();
        boolean edited = form.text("lab").equals(it.lab());
        Query stored = Query.EMPTY
                .with("opens", it.opens().date())
                .with("opens.time", it.opens().time())
                .with("due", it.due().date())
                .with("due.time", it.due().time())
                .with("solutions", Slug.of(it.solutions()))
                .with("hidden", it.hidden() ? "on" : "");
        Optional<Lab> newer = services.snapshots().newer(assigned.lab());
        boolean reworded = newer.filter(lab -> LabWording.isAllThatDiffers(assigned.lab(), lab))
                .isPresent();
        return new LabRow(
                assigned,
                edited && form.query().has("solutions") ? form.query() : stored,
                edited,
                reworded,
                newer.isPresent() && !reworded);
    }

    private Response change(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        return form.attempt(() -> Confirmation.after(
                        act(form, staff.course()), staff.course().board() + "/labs"))
                .orElseGet(() -> page(form, staff, Message.EMPTY));
    }

    /** Returns the name of what was done. */
    private String act(Form form, Course course) {
        AssignmentRepository assignments = services.assignments();
        if (form.text("action").equals("plan")) {
            ClassTime firstDay = CoursePlan.firstDay(form, course.zone());
            if (!firstDay.isSet()) {
                throw Refusal.invalid("start", Message.of("classes.plan.no-start"));
            }
            assignments.save(course, CoursePlan.threeWeeks(firstDay));
            return "planned";
        }
        Lab lab = services.lab(course, form.text("lab"))
                .or(() -> services.labs().find(form.text("lab")))
                .orElseThrow(() -> Refusal.invalid("", Message.of("labs.unknown", Form.quote(form.text("lab")))));
        switch (form.text("action")) {
            case "add" -> {
                assignments.change(course, lab.name(), UnaryOperator.identity());
                return "added";
            }
            case "remove" -> assignments.remove(course, lab.name());
            case "reword" -> services.snapshots().takeNewWording(course, lab);
            default -> assignments.save(course, List.of(read(form, lab, course.zone())));
        }
        return "saved";
    }

    private static Assignment read(Form form, Lab lab, ZoneId zone) {
        Assignment.Solutions solutions = form.choice("solutions", Assignment.Solutions.OPEN);
        form.check();
        return new Assignment(
                        lab.name(),
                        time(form, "opens", zone),
                        time(form, "due", zone),
                        solutions,
                        form.ticked("hidden"))
                .checked(zone);
    }
}
