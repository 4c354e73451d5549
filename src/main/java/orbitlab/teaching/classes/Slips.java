package orbitlab.teaching.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.LabTransaction;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.WorkRepository;

/** How a class's slips are stored and counted. A slip's id is the same for every student who makes it. */
record Slips(ClassServices services) {
    static final String UNEXPLAINED = "unexplained";
    static final String CHOICE = "choice.";

    /** The first release made an id from a hash of the English sentence. */
    private static final Pattern HASHED_SENTENCE = Pattern.compile("[a-z-]+\\.[0-9a-f]{8}");

    /** A stored answer that is wrong, marked again with the numbers that it was given for. */
    record WrongAnswer(Variant variant, Question question, String answer, Feedback said) {}

    /** Stores the slip of an answer, if it is wrong by a fault of its own. */
    static void record(LabTransaction work, Question question, String answer, Feedback said) {
        if (said.tone().equals("incorrect")) {
            work.noteSlip(question.name(), id(question, answer, said), said.cause());
        }
    }

    /** One student's answer that shows a slip. */
    Optional<WrongAnswer> example(Course course, Lab lab, WorkRepository.SlipCount slip) {
        List<String> ids = services.workRepository().madeSlip(course, lab.name(), slip.question(), slip.slip());
        return services.students().of(course).stream()
                .filter(student -> ids.contains(student.id()))
                .flatMap(student -> wrongAnswers(student, lab).stream())
                .filter(it -> it.question.name().equals(slip.question())
                        && it.said.tone().equals("incorrect"))
                .filter(it -> id(it.question, it.answer, it.said).equals(slip.slip()))
                .findFirst();
    }

    private static String id(Question question, String answer, Feedback said) {
        if (question.task() instanceof Question.Conceptual) {
            return CHOICE + answer.toLowerCase(Locale.ROOT);
        }
        return said.unexplained() ? UNEXPLAINED : said.slipId();
    }

    /** The slips in a lab, the commonest first. Any that still have ids of the first release are given today's first. */
    List<WorkRepository.SlipCount> counted(Course course, Lab lab) {
        List<WorkRepository.SlipCount> counts = services.workRepository().slips(course, lab.name());
        if (counts.stream().noneMatch(count -> isOld(count.slip()))) {
            return counts;
        }
        try {
            services.students().of(course).forEach(student -> upgrade(student, lab));
        } catch (Refusal cannotWrite) {
            // The board is still of use while the disk is full. The next visit tries again.
            return counts;
        }
        return services.workRepository().slips(course, lab.name());
    }

    /** Gives each slip of a student the id that it would get now. */
    private void upgrade(Student student, Lab lab) {
        WorkRepository repository = services.workRepository();
        List<String> old = repository.slipIds(student, lab.name()).stream()
                .filter(Slips::isOld)
                .toList();
        if (old.isEmpty()) {
            return;
        }
        List<WrongAnswer> wrong = wrongAnswers(student, lab);
        repository.change(student, lab.name(), work -> {
            old.forEach(work::removeSlip);
            wrong.forEach(it -> record(work, it.question, it.answer, it.said));
            return old;
        });
    }

    /** Marks a student's stored answers again, in their order. */
    private List<WrongAnswer> wrongAnswers(Student student, Lab lab) {
        WorkRepository repository = services.workRepository();
        Variant variant = ClassServices.variant(lab, repository.state(student, lab.name()));
        List<WrongAnswer> wrong = new ArrayList<>();
        Query answers = Query.EMPTY;
        for (WorkRepository.Event event : repository.events(student, lab.name())) {
            answers = event.kind().equals("answer") ? answers.with(event.question(), event.answer()) : answers;
            if (Feedback.stored(event.verdict(), event.diagnosis()).tone().equals("incorrect")) {
                Feedback now =
                        Objects.requireNonNull(Marking.of(variant, answers).get(event.question()));
                wrong.add(
                        new WrongAnswer(variant, lab.question(event.question()).orElseThrow(), event.answer(), now));
            }
        }
        return wrong;
    }

    private static boolean isOld(String id) {
        return HASHED_SENTENCE.matcher(id).matches();
    }
}
