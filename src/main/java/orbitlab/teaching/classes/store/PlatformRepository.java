package orbitlab.teaching.classes.store;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import orbitlab.platform.text.Message;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** The learning platforms in the store, and our own keys for them. */
public record PlatformRepository(Database database) {
    private static final RowMapper<LtiPlatform> ROW = (row, context) -> new LtiPlatform(
            row.getString("issuer"),
            row.getString("client_id"),
            row.getString("deployments").lines().toList(),
            row.getString("auth_url"),
            row.getString("token_url"),
            row.getString("jwks_url"),
            row.getString("audience"),
            row.getString("hosts").lines().toList());

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** A platform with what last went wrong, which may be empty, and the time of that in UTC. */
    public record Listed(LtiPlatform platform, Message problem, String problemAt) {}

    public List<Listed> all() {
        return database.read(
                sql -> sql.select("SELECT * FROM lti_platform ORDER BY issuer, client_id")
                        .map((row, context) -> new Listed(
                                ROW.map(row, context),
                                StoredMessage.read(row.getString("problem")),
                                TIME.format(Instant.ofEpochMilli(row.getLong("problem_at")))))
                        .list(),
                List.of());
    }

    public Optional<LtiPlatform> find(String id) {
        return database.read(
                sql -> sql.select("SELECT * FROM lti_platform WHERE id = ?", id)
                        .map(ROW)
                        .findOne(),
                Optional.empty());
    }

    /** Adds a platform, or changes the one with its issuer and client id. The teacher's key is kept with it, as with a first class. */
    public void save(LtiPlatform it, Optional<String> teacherKey) {
        database.write(sql -> {
            teacherKey.ifPresent(new CourseRepository(database)::storeKey);
            return sql.execute(
                    "INSERT INTO lti_platform (id, issuer, client_id, deployments, auth_url, token_url, jwks_url, audience, hosts) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
                            + " ON CONFLICT (id) DO UPDATE SET deployments = excluded.deployments, auth_url = excluded.auth_url, token_url = excluded.token_url,"
                            + " jwks_url = excluded.jwks_url, audience = excluded.audience, hosts = excluded.hosts, problem = ''",
                    it.id(),
                    it.issuer(),
                    it.clientId(),
                    String.join("\n", it.deployments()),
                    it.authUrl(),
                    it.tokenUrl(),
                    it.jwksUrl(),
                    it.audience(),
                    String.join("\n", it.hosts()));
        });
    }

    /** Gives a platform its deployment if it has none, and says whether it now has this one. */
    public boolean adoptDeployment(LtiPlatform platform, String deployment) {
        return database.write(sql -> sql.execute(
                        "UPDATE lti_platform SET deployments = ? WHERE id = ? AND deployments IN ('', ?)",
                        deployment,
                        platform.id(),
                        deployment)
                > 0);
    }

    /** Its classes stay, as ordinary ones. */
    public void remove(String id) {
        database.write(sql -> {
            sql.execute(
                    "UPDATE class SET linked = FALSE WHERE code IN (SELECT class_code FROM lti_course WHERE platform_id = ?)",
                    id);
            return sql.execute("DELETE FROM lti_platform WHERE id = ?", id);
        });
        database.purge();
    }

    public void noteProblem(LtiPlatform platform, Message problem) {
        database.write(sql -> sql.execute(
                "UPDATE lti_platform SET problem = ?, problem_at = ? WHERE id = ?",
                StoredMessage.write(problem),
                System.currentTimeMillis(),
                platform.id()));
    }

    /** Takes or renews the sole right to call a platform's services, unless another copy of the server has it or the platform is being left alone. */
    public boolean lease(String id, String sender, Duration time) {
        long now = System.currentTimeMillis();
        return database.write(sql -> sql.execute(
                        "UPDATE lti_platform SET sender = ?, busy_until = ? WHERE id = ? AND (sender = ? OR busy_until <= ?)",
                        sender,
                        now + time.toMillis(),
                        id,
                        sender,
                        now)
                > 0);
    }

    /** Gives that right up. Nobody gets it until a pause has passed. */
    public void release(String id, String sender, Duration pause) {
        database.write(sql -> sql.execute(
                "UPDATE lti_platform SET sender = '', busy_until = ? WHERE id = ? AND sender = ?",
                System.currentTimeMillis() + pause.toMillis(),
                id,
                sender));
    }

    /** Says whether this is the first use of something, on any copy of the server. */
    public boolean useOnce(String what, Instant expires) {
        return database.write(sql -> {
            // The hour allows for copies whose clocks differ.
            sql.execute(
                    "DELETE FROM lti_used WHERE expires < ?",
                    System.currentTimeMillis() - Duration.ofHours(1).toMillis());
            return sql.execute(
                            "INSERT INTO lti_used VALUES (?, ?) ON CONFLICT DO NOTHING",
                            Secrets.hash(what),
                            expires.toEpochMilli())
                    > 0;
        });
    }

    public void allowAgain(String what) {
        database.write(sql -> sql.execute("DELETE FROM lti_used WHERE hash = ?", Secrets.hash(what)));
    }

    /** The secret with which every copy of the server signs what it gives a browser to hold. It is made on first use. */
    public String secret() {
        Function<Handle, Optional<String>> stored =
                sql -> sql.select("SELECT value FROM setting WHERE name = 'lti-secret'")
                        .mapTo(String.class)
                        .findOne();
        return database.read(stored, Optional.<String>empty())
                .orElseGet(() -> database.write(sql -> {
                    sql.execute("INSERT INTO setting VALUES ('lti-secret', ?) ON CONFLICT DO NOTHING", Secrets.make());
                    return stored.apply(sql).orElseThrow();
                }));
    }

    /** Our private keys as JWKs, the newest first. */
    public List<String> keys() {
        return database.read(
                sql -> sql.select("SELECT jwk FROM lti_key ORDER BY made DESC, jwk")
                        .mapTo(String.class)
                        .list(),
                List.of());
    }

    /** Adds a key, and keeps only the one before it. */
    public void addKey(String jwk) {
        database.write(sql -> {
            sql.execute("DELETE FROM lti_key WHERE made < (SELECT max(made) FROM lti_key)");
            return sql.execute("INSERT INTO lti_key VALUES (?, ?)", jwk, System.currentTimeMillis());
        });
        database.purge();
    }
}
