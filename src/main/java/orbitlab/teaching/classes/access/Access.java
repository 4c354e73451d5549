package orbitlab.teaching.classes.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.Database;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.TokenRepository;

/** Tells teachers, assistants and students from strangers. Pages go by cookies, and programs by a bearer's secret alone. */
public final class Access {
    private static final String TEACHER = "orbit-lab-teacher";

    private final TeacherKey key;
    private final CourseRepository courses;
    private final TokenRepository tokens;
    private final GuessLimiter guessLimiter = new GuessLimiter();

    /**
     * Someone who may run a class.
     *
     * @param owner whether they hold the teacher's key, and not only this class's
     * @param csrfToken the CSRF token that their forms must send back
     */
    public record Staff(Course course, boolean owner, String csrfToken) {}

    /** A student of a class, with the token that they sent: a browser's session, or a program's link. */
    public record Member(Course course, Student student, String token) {
        public String csrfToken() {
            return Access.csrfToken(token);
        }

        @Override
        public String toString() {
            return "Member";
        }
    }

    public Access(TeacherKey key, Database database) {
        this.key = key;
        courses = new CourseRepository(database);
        tokens = new TokenRepository(database);
    }

    /** The class's code in a path such as /c/{code}/… or /api/classes/{code}/…. */
    public static String code(Request request) {
        return normalizeCode(request.segment(isProgram(request) ? 2 : 1));
    }

    /** A code as it may be typed or copied: in either case, with spaces or a full stop. */
    public static String normalizeCode(String typed) {
        String code = typed.toUpperCase(Locale.ROOT).replace("%20", "").replaceAll("[^A-Z0-9]", "");
        return code.substring(0, Math.min(code.length(), 12));
    }

    /** The guard of a route that tells whether a code exists. A student who is signed in to that class has nothing to learn from it. */
    public Duration codeGuard(Request request) {
        return guessLimiter.hasWorked(request, membership(request))
                ? Duration.ZERO
                : guessLimiter.delay(request, code(request));
    }

    /** The guard of a route that tests a teacher's key. A strong key cannot be guessed, so then nobody is slowed. */
    public Duration keyGuard(Request request) {
        // The body with a posted key has not been read yet, so that request always counts as a new guess.
        return keyDelay(request, request.path().endsWith("/enter") ? "?" : teacherSecret(request));
    }

    private Duration keyDelay(Request request, String secret) {
        return key.isStrong() ? Duration.ZERO : guessLimiter.delay(request, secret);
    }

    private static String membership(Request request) {
        return code(request) + " " + token(request);
    }

    /** The guard of an answer key that is private. */
    public Duration teachersOnly(Request request) {
        if (!isTeacher(request)) {
            throw new Refusal(
                    401, "", Message.of("classes.private-key"), new Link(Message.of("classes.enter"), "/classes"));
        }
        return Duration.ZERO;
    }

    /** Whether a request holds the teacher's key. While its address is being slowed, a weak key counts only if it has worked there. */
    public boolean isTeacher(Request request) {
        String secret = teacherSecret(request);
        return keyDelay(request, secret).isZero()
                && (key.matches(secret) ? isKeyNow(request, secret) : isKey(request, secret));
    }

    /** The CSRF token for the teacher's forms, if the request holds the key. */
    public Optional<String> teacher(Request request) {
        String secret = teacherSecret(request);
        return isKeyNow(request, secret) ? Optional.of(csrfToken(secret)) : Optional.empty();
    }

    /** Whoever runs the class of the path. Anyone else learns nothing, not even whether it exists. */
    public Staff staff(Request request) {
        String code = code(request);
        String own = isProgram(request) || !request.caller().bearer().isEmpty()
                ? request.caller().bearer()
                : request.caller().cookie(assistantCookie(code));
        String secret = teacherSecret(request);
        Optional<Course> course = courses.find(code);
        if (!key.matches(secret)
                && course.filter(it -> Secrets.same(own, it.assistantKey())).isPresent()) {
            guessLimiter.recordGuess(request, own, true);
            return new Staff(course.get(), false, csrfToken(own));
        }
        if (!isKeyNow(request, secret)) {
            throw notStaff(secret.isEmpty() && own.isEmpty());
        }
        course.ifPresent(it -> guessLimiter.recordGuess(request, code, true));
        return new Staff(
                course.orElseThrow(() ->
                        Refusal.notFound(Message.of("classes.gone"), new Link(Message.of("classes.all"), "/classes"))),
                true,
                csrfToken(secret));
    }

    public static Refusal notStaff(boolean noSecret) {
        return new Refusal(
                noSecret ? 401 : 403,
                "",
                Message.of("classes.not-staff"),
                new Link(Message.of("classes.enter"), "/classes"));
    }

    /** The class of the path, for anyone who knows its code. */
    public Optional<Course> course(Request request) {
        Optional<Course> course = courses.find(code(request));
        guessLimiter.recordGuess(request, code(request), course.isPresent());
        return course;
    }

    /** Exempts the code of a new class from throttling, for the address that made the class. */
    public void trustCode(Request request, Course course) {
        guessLimiter.recordGuess(request, course.code(), true);
    }

    public Optional<Member> member(Request request) {
        Optional<Member> member = member(
                isProgram(request) ? TokenRepository.Kind.LINK : TokenRepository.Kind.SESSION,
                code(request),
                token(request));
        member.ifPresent(it -> guessLimiter.recordGuess(request, membership(request), true));
        return member;
    }

    /** The student's token that a request holds, or "". */
    public static String token(Request request) {
        return isProgram(request) ? request.caller().bearer() : request.caller().cookie(studentCookie(code(request)));
    }

    /** Signs a browser in with a private link's token. Any session that it had in this class ends, whoever's it was. */
    public Optional<Response> signInStudent(Request request, String link) {
        return member(TokenRepository.Kind.LINK, code(request), link).map(member -> {
            Optional<Member> before = member(request);
            if (before.filter(it -> it.student.id().equals(member.student.id())).isPresent()) {
                return new Response.Redirect(member.course.home());
            }
            before.ifPresent(it -> tokens.endSession(it.token));
            return withSession(member.course, tokens.startSession(member.student, link));
        });
    }

    /** Signs in the browser that has just joined. Its own session is then the only one. */
    public Optional<Response> signInNewStudent(Request request, String link) {
        Optional<Response> signedIn = signInStudent(request, link);
        tokens.endSession(link);
        return signedIn;
    }

    /** Signs in a student whom a learning platform vouches for. */
    public Response signInStudent(Student student, String address) {
        return new Response.WithCookie(
                new Response.Redirect(address),
                studentCookie(student.classCode()),
                tokens.startSession(student),
                false);
    }

    /** Ends this device's session. The private link and other devices go on working. */
    public Response signOutStudent(Member member) {
        tokens.endSession(member.token);
        return withSession(member.course, "");
    }

    private Optional<Member> member(TokenRepository.Kind kind, String code, String token) {
        return tokens.student(kind, token, code)
                .flatMap(student -> courses.find(code).map(course -> new Member(course, student, token)));
    }

    /** Refuses a cross-site request, or one without the right CSRF token. The token is in the field "proof". */
    public static void checkForm(Request request, String csrfToken) {
        if (request.caller().crossSite() || !Secrets.same(request.field("proof"), csrfToken)) {
            throw new Refusal(403, "", Message.of("classes.foreign-form"));
        }
    }

    /** The next response with the teacher's cookie set, if a secret is the key. */
    public Optional<Response> signInTeacher(Request request, String secret, Response next) {
        return isKeyNow(request, secret)
                ? Optional.of(new Response.WithCookie(next, TEACHER, URLEncoder.encode(secret, UTF_8), false))
                : Optional.empty();
    }

    public Optional<Response> signInAssistant(Request request, String secret) {
        return courses.find(code(request))
                .filter(course -> Secrets.same(secret, course.assistantKey()))
                .map(course -> signInAssistant(course, course.board()));
    }

    /** Lets a browser run one class, and no other. */
    public static Response signInAssistant(Course course, String address) {
        return new Response.WithCookie(
                new Response.Redirect(address), assistantCookie(course.code()), course.assistantKey(), false);
    }

    /** Redirects to the class's page and sets the student's cookie to a token. An empty token deletes the cookie. */
    private static Response withSession(Course course, String token) {
        return new Response.WithCookie(new Response.Redirect(course.home()), studentCookie(course.code()), token, true);
    }

    public static Response signOutTeacher(Response next) {
        return new Response.WithCookie(next, TEACHER, "", false);
    }

    private boolean isKeyNow(Request request, String secret) {
        key.refreshFor(secret);
        return isKey(request, secret);
    }

    private boolean isKey(Request request, String secret) {
        boolean right = key.matches(secret);
        if (!key.isStrong()) {
            guessLimiter.recordGuess(request, secret, right);
        }
        return right;
    }

    private static String teacherSecret(Request request) {
        if (isProgram(request) || !request.caller().bearer().isEmpty()) {
            return request.caller().bearer();
        }
        return Query.parse("key=" + request.caller().cookie(TEACHER)).get("key");
    }

    private static boolean isProgram(Request request) {
        return request.path().startsWith("/api/");
    }

    private static String csrfToken(String secret) {
        return Secrets.hash("form " + secret).substring(0, 32);
    }

    private static String assistantCookie(String code) {
        return "orbit-lab-assistant-" + code;
    }

    private static String studentCookie(String code) {
        return "orbit-lab-student-" + code;
    }
}
