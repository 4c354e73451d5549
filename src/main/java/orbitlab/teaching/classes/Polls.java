package orbitlab.teaching.classes;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.labs.model.WorkedSolution;
import orbitlab.course.learn.Chapter;
import orbitlab.course.learn.Guess;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.teaching.classes.store.Course;

/** The predictions that a teacher can put to a vote: those of Learn, the first of each lab, and the teacher's own. */
record Polls(ClassServices services) {
    /** Cached, because every student's page looks up the poll, and making one solves its lab. */
    private static final Cache<Lab, List<Poll>> OF_LABS =
            Caffeine.newBuilder().maximumSize(64).executor(Runnable::run).build();

    /**
     * One prediction.
     *
     * @param story what the question takes as known
     * @param picture the address of a figure that shows the situation, and not the answer, or ""
     * @param right the letter of the right choice, or ""
     * @param address the figure or the orbit that answers it, or ""
     */
    record Poll(
            String key,
            Message source,
            Message story,
            String picture,
            Message question,
            Map<String, Message> choices,
            String right,
            Message because,
            String address) {
        public String projected() {
            return inView(address, "projector");
        }

        Poll withPicture(String other) {
            return new Poll(key, source, story, other, question, choices, right, because, address);
        }
    }

    /** An address, which may have a query and a fragment, in the projector's view or the embedded one. */
    static String inView(String address, String view) {
        String[] parts = address.split("#", 2);
        return parts[0] + (parts[0].contains("?") ? "&" : "?") + "view=" + view
                + (parts.length > 1 ? "#" + parts[1] : "");
    }

    /** Those of a class's labs, and then those that its teacher typed. */
    List<Poll> ofClass(Course course) {
        return Stream.concat(services.labs(course).stream().flatMap(lab -> ofCopy(course, lab)), own(course))
                .toList();
    }

    /** Those of Learn, and of the labs that a class has not been given. */
    List<Poll> others(Course course) {
        List<String> given = services.labs(course).stream().map(Lab::name).toList();
        return Stream.concat(
                        Stream.of(Chapter.values()).flatMap(Polls::of),
                        services.labs().all().stream()
                                .filter(lab -> !given.contains(lab.name()))
                                .flatMap(Polls::of))
                .toList();
    }

    /** A key is "learn/chapter/question", "lab/name/question" or "own/number". */
    Optional<Poll> find(Course course, String key) {
        String[] parts = key.split("/", -1);
        if (parts.length < 2) {
            return Optional.empty();
        }
        Stream<Poll> near = switch (parts[0]) {
            case "own" -> own(course);
            case "lab" ->
                services.lab(course, parts[1])
                        .map(lab -> ofCopy(course, lab))
                        .orElseGet(() -> services.labs().find(parts[1]).stream().flatMap(Polls::of));
            default ->
                Stream.of(Chapter.values())
                        .filter(it -> it.slug().equals(parts[1]))
                        .flatMap(Polls::of);
        };
        return near.filter(it -> it.key.equals(key)).findFirst();
    }

    static String ownKey(int number) {
        return "own/" + number;
    }

    private Stream<Poll> own(Course course) {
        return services.pollRepository().own(course).stream()
                .map(it -> new Poll(
                        ownKey(it.number()),
                        Message.of("classes.poll.own"),
                        Message.EMPTY,
                        "",
                        Message.name(it.question()),
                        lettered(it.choices().stream().map(Message::name).toList()),
                        it.right(),
                        Message.EMPTY,
                        ""));
    }

    /** The site's version of the lab may have other numbers than the class's copy, so the class has an address for its figure. */
    private static Stream<Poll> ofCopy(Course course, Lab lab) {
        return of(lab).map(poll -> poll.withPicture(course.home() + "/figure?figure=plot&lab=" + lab.name()));
    }

    private static Map<String, Message> lettered(List<Message> texts) {
        Map<String, Message> choices = new LinkedHashMap<>();
        texts.forEach(text -> choices.put(Question.letter(choices.size()), text));
        return choices;
    }

    private static Stream<Poll> of(Chapter chapter) {
        List<Guess> guesses = chapter.guesses(Query.EMPTY);
        return IntStream.range(0, guesses.size()).mapToObj(i -> {
            Guess guess = guesses.get(i);
            Query answered = Query.EMPTY.with(guess.field(), chapter.rightChoice(i));
            Map<String, Message> choices = new LinkedHashMap<>(guess.choices());
            choices.keySet().removeIf(letter -> letter.length() > 1);
            return new Poll(
                    "learn/" + chapter.slug() + "/" + guess.field(),
                    Message.of("classes.poll.learn", chapter.title()),
                    Message.EMPTY,
                    chapter.situation(i),
                    guess.question(),
                    choices,
                    chapter.rightChoice(i),
                    Message.EMPTY,
                    answered.on(chapter.path()) + "#reveal-" + (i + 1));
        });
    }

    private static Stream<Poll> of(Lab lab) {
        return OF_LABS.get(lab, it -> workOut(it).toList()).stream();
    }

    private static Stream<Poll> workOut(Lab lab) {
        Variant variant = lab.variant(0);
        return lab.questions().stream()
                .filter(it -> it.stage() == Question.Stage.PREDICT && it.task() instanceof Question.Conceptual)
                .map(question -> {
                    Variant.Answer answer = variant.answer(question);

                    return new Poll(
                            "lab/" + lab.name() + "/" + question.name(),
                            Message.of("classes.poll.lab", lab.title()),
                            variant.story(),
                            lab.path() + "?figure=plot",
                            answer.question().ask(),
                            lettered(answer.question().choices()),
                            answer.plain(),
                            WorkedSolution.of(variant, question).sentences().stream()
                                    .reduce(Message.EMPTY, Message::then),
                            question.page().address(variant.solved(question).query()));
                });
    }
}
