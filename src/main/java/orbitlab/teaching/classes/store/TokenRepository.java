package orbitlab.teaching.classes.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Students' private links, and the sessions of their devices. Only hashes are looked up, so there is no timing attack. */
public record TokenRepository(Database database) {
    private static final int MOST_SESSIONS = 50;
    private static final String NO_LINK = "none";

    public enum Kind {
        /** It starts a session in a browser, and is the bearer token of a program. */
        LINK,
        /** It is one browser's cookie. */
        SESSION
    }

    public Optional<Student> student(Kind kind, String token, String code) {
        String query = StudentRepository.SELECT
                + " JOIN token ON token.student_id = student.id WHERE token.hash = ? AND token.kind = ? AND class_code = ?";
        return token.isEmpty()
                ? Optional.empty()
                : database.read(
                        sql -> sql.select(query, Secrets.hash(token), kind.name(), code)
                                .map(StudentRepository.ROW)
                                .findOne(),
                        Optional.empty());
    }

    /** Starts a session for the holder of a link, and returns its token. A student's oldest sessions end when they have too many. */
    public String startSession(Student student, String link) {
        String session = Secrets.make();
        return store(student, session, Secrets.xor(link, session));
    }

    /** The same for a student who has come from a learning platform, and needs no link. */
    public String startSession(Student student) {
        return store(student, Secrets.make(), NO_LINK);
    }

    private String store(Student student, String session, String encryptedLink) {
        database.write(sql -> {
            add(sql, Kind.SESSION, session, student, encryptedLink);
            return sql.execute(
                    "DELETE FROM token WHERE student_id = ? AND kind = 'SESSION' AND hash NOT IN"
                            + " (SELECT hash FROM token WHERE student_id = ? AND kind = 'SESSION' ORDER BY made DESC LIMIT ?)",
                    student.id(),
                    student.id(),
                    MOST_SESSIONS);
        });
        return session;
    }

    /** The token of the private link that a session was started with, or "". The store alone cannot tell it. */
    public String linkOf(String session) {
        String encrypted = database.read(
                sql -> sql.select(
                                "SELECT encrypted_link FROM token WHERE hash = ? AND kind = 'SESSION'",
                                Secrets.hash(session))
                        .mapTo(String.class)
                        .findOne()
                        .orElse(""),
                "");
        return encrypted.equals(NO_LINK) ? "" : encrypted.isEmpty() ? session : Secrets.xor(encrypted, session);
    }

    public void endSession(String session) {
        database.write(
                sql -> sql.execute("DELETE FROM token WHERE hash = ? AND kind = 'SESSION'", Secrets.hash(session)));
    }

    /** Ends a student's link and all their sessions, so that their name can be taken again. Their work stays. */
    public void endAll(Student student) {
        database.write(sql -> sql.execute("DELETE FROM token WHERE student_id = ?", student.id()));
    }

    /** Any earlier link ends. The new one is a session too, since a program may send the token that it was given as a cookie. */
    static String makeLink(Handle sql, Student student) {
        String link = Secrets.make();
        sql.execute("DELETE FROM token WHERE student_id = ?", student.id());
        add(sql, Kind.LINK, link, student, "");
        add(sql, Kind.SESSION, link, student, "");
        return link;
    }

    private static void add(Handle sql, Kind kind, String token, Student student, String encryptedLink) {
        sql.execute(
                "INSERT INTO token VALUES (?, ?, ?, ?, ?)",
                Secrets.hash(token),
                kind.name(),
                student.id(),
                encryptedLink,
                System.currentTimeMillis());
    }
}
