package orbitlab.course.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.learn.Chapter;
import orbitlab.kit.page.Lazy;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.tools.rendezvous.MissionPage;

/** The page /learn. */
public final class CoursePage {
    /** The chapters never change, so their pictures are drawn once. */
    private static final Supplier<Map<Chapter, Localizable>> THUMBNAILS =
            Lazy.of(() -> Stream.of(Chapter.values()).collect(Collectors.toMap(it -> it, Chapter::thumbnail)));

    private final Labs labs;

    public CoursePage(Labs labs) {
        this.labs = labs;
    }

    /**
     * One step of the course.
     *
     * @param kind "chapter", "lab", "summary" or "mission"
     * @param marked how many of a lab's questions count
     */
    record Step(String kind, Message title, Message about, String address, Localizable thumbnail, int marked) {}

    /** @param furtherLabs those that no chapter leads to */
    record CourseView(List<Step> steps, List<Step> missions, List<Step> furtherLabs) {}

    public Route route() {
        return Route.get("/learn", request -> Response.page("course/path/page", view()));
    }

    private CourseView view() {
        List<Step> steps = new ArrayList<>();
        for (Chapter chapter : Chapter.values()) {
            Message title = Message.of("path.chapter", chapter.number(), chapter.title());
            steps.add(new Step(
                    "chapter",
                    title,
                    chapter.idea(),
                    chapter.path(),
                    Objects.requireNonNull(THUMBNAILS.get().get(chapter)),
                    0));
            labs.find(chapter.labName())
                    .filter(lab -> chapter.leadsToLab())
                    .map(CoursePage::step)
                    .ifPresent(steps::add);
        }
        steps.add(new Step(
                "summary",
                Chapter.SUMMARY.label(),
                Message.of("learn.summary.idea"),
                Chapter.SUMMARY.address(),
                Message.EMPTY,
                0));
        List<Step> missions = MissionPage.links().stream()
                .map(link -> new Step("mission", link.label(), Message.EMPTY, link.address(), Message.EMPTY, 0))
                .toList();
        List<Step> further = labs.all().stream()
                .filter(lab -> Chapter.afterLab(lab.path()).isEmpty())
                .map(CoursePage::step)
                .toList();
        return new CourseView(steps, missions, further);
    }

    private static Step step(Lab lab) {
        return new Step(
                "lab",
                Message.of("path.lab", lab.title()),
                Message.of("path.minutes", lab.minutes()),
                lab.path(),
                Message.EMPTY,
                lab.markedCount());
    }
}
