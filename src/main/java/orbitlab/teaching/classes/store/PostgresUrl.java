package orbitlab.teaching.classes.store;

import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.postgresql.Driver;

/** The address of a PostgreSQL database, which may hold a password. */
final class PostgresUrl {
    /** The driver would print an address that it cannot read, password and all. A logger keeps its level only while it is held. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    static {
        DRIVER_LOG.setLevel(Level.OFF);
    }

    private PostgresUrl() {}

    static void check(String url) {
        if (parts(url).isEmpty()) {
            throw new Refusal(503, "", Message.of("classes.store.address"));
        }
    }

    static Message location(String url) {
        return parts(url)
                .map(it -> Message.of(
                        "classes.kept.database", it.getProperty("PGDBNAME", ""), it.getProperty("PGHOST", "")))
                .orElse(Message.of("classes.kept.unknown"));
    }

    /** The driver reads "user:password@host" as a host's name, and "name&password=…" as a database's, so neither is taken. */
    private static Optional<Properties> parts(String url) {
        return Optional.ofNullable(Driver.parseURL(url, new Properties()))
                .filter(it -> !(it.getProperty("PGHOST", "") + it.getProperty("PGDBNAME", "")).matches("(?s).*[@=].*"));
    }
}
