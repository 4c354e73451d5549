package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.roster.NameKeys;

/**
 * Someone who asks to join a class, and the rules for which of its students they are.
 *
 * @param identifier their e-mail address or number, which tells two students of one name apart; it may be ""
 * @param someoneElse whether they have said that they are none of the students whose names are like theirs
 */
record JoinRequest(Course course, String name, String identifier, boolean someoneElse) {
    /** Their record, or none if they are new. A student whom the teacher has signed out may come back to a closed class. */
    Optional<Student> choose(List<Student> all) {
        ClassServices.checkNotArchived(course);
        if (course.linked()) {
            throw new Refusal(403, "name", Message.of("classes.linked"));
        }
        List<Student> bearers = bearers(all);
        if (bearers.size() > 1 && !identifier.isEmpty()) {
            bearers = bearers.stream()
                    .filter(it -> it.person().identifiers().stream().anyMatch(identifier::equalsIgnoreCase))
                    .toList();
            if (bearers.isEmpty()) {
                throw new Refusal(409, "identifier", Message.of("classes.join.wrong-identifier"));
            }
        }
        Optional<Student> free = bearers.stream().filter(it -> !it.signedIn()).findFirst();
        if (free.isEmpty() && !bearers.isEmpty()) {
            throw new Refusal(409, "name", Message.of("classes.name.taken", Form.quote(name)));
        }
        if (!course.joinable() && free.filter(it -> it.joined() > 0).isEmpty()) {
            throw new Refusal(403, "name", Message.of("classes.closed"));
        }
        if (free.isEmpty() && !someoneElse && withSameWords(all).stream().anyMatch(Student::signedIn)) {
            throw new Refusal(409, "name", Message.of("classes.name.alike", Form.quote(name)));
        }
        return free;
    }

    /** Whether the name is that of several students, whom an identifier could tell apart. */
    boolean isAmbiguous(List<Student> all) {
        List<Student> bearers = bearers(all);
        return bearers.size() > 1
                && bearers.stream().anyMatch(it -> !it.signedIn())
                && bearers.stream().noneMatch(it -> it.person().identifiers().isEmpty());
    }

    /** The students who they may be, though none has their name. A page asks about those before it makes a new student. */
    List<Student> likeliest(List<Student> all) {
        if (someoneElse || !bearers(all).isEmpty()) {
            return List.of();
        }
        List<String> words = NameKeys.loose(name);
        return all.stream()
                .filter(it -> NameKeys.similar(it.shownName(), name) || (it.joined() == 0 && sharesSurname(it, words)))
                .toList();
    }

    /** The students of this name or, failing that, of the one free name that has the same words. */
    private List<Student> bearers(List<Student> all) {
        List<Student> exact = named(name, all);
        if (!exact.isEmpty() || someoneElse) {
            return exact;
        }
        List<String> free = withSameWords(all).stream()
                .filter(it -> !it.signedIn())
                .map(it -> NameKeys.exact(it.shownName()))
                .distinct()
                .toList();
        return free.size() == 1 ? named(free.get(0), all) : List.of();
    }

    private static List<Student> named(String name, List<Student> all) {
        String key = NameKeys.exact(name);
        return all.stream()
                .filter(it -> NameKeys.exact(it.name()).equals(key)
                        || (it.misread() && NameKeys.exact(it.shownName()).equals(key)))
                .toList();
    }

    private List<Student> withSameWords(List<Student> all) {
        List<String> words = NameKeys.loose(name);
        return all.stream()
                .filter(it -> !words.isEmpty() && NameKeys.loose(it.shownName()).equals(words))
                .toList();
    }

    /** This finds "Bob Lee" for "Robert Lee". */
    private static boolean sharesSurname(Student student, List<String> words) {
        return NameKeys.loose(student.mended().lastName()).stream()
                .anyMatch(word -> word.length() > 1 && words.contains(word));
    }
}
