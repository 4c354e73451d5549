package orbitlab.teaching.classes.store;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Names what went wrong with a store. The driver's own message is never shown or logged, since it may quote an answer or a password. */
final class StoreFaults {
    private static final Logger LOG = LoggerFactory.getLogger(StoreFaults.class);

    /** PostgreSQL's error codes, by the cause that they stand for. */
    private static final Map<String, String> SQL_STATES = Map.of(
            "53100", "full",
            "28000", "login",
            "28P01", "login",
            "08004", "login",
            "3D000", "no-database",
            "42501", "rights",
            "3F000", "rights",
            "25006", "read-only");

    private static final Duration QUIET = Duration.ofMinutes(1);

    private String lastLogged = "";
    private Instant loggedAt = Instant.MIN;

    Refusal refusal(Throwable fault, boolean postgres) {
        String cause = postgres ? "unreachable" : "unwritable";
        String code = fault.getClass().getSimpleName();
        for (Throwable each = fault; each != null; each = each.getCause()) {
            String message = String.valueOf(each.getMessage());
            if (each instanceof SQLException sql && sql.getSQLState() != null) {
                code = "SQLSTATE " + sql.getSQLState();
                cause = SQL_STATES.getOrDefault(sql.getSQLState(), cause);
            } else if (each instanceof FlywayException flyway
                    && flyway.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
                cause = postgres ? "not-empty" : "damaged";
            } else if (each instanceof FlywayException && message.startsWith("Unable to determine")) {
                // The role may use no schema of its search path.
                cause = "rights";
            } else if (message.matches("(?s)\\[SQLITE_(FULL|IOERR).*")) {
                cause = "full";
            } else if (message.matches("(?s)\\[SQLITE_(NOTADB|CORRUPT).*")) {
                cause = "damaged";
            }
        }
        Message words = Message.of("classes.store." + cause);
        if (postgres) {
            log(words.in(Messages.ENGLISH) + " (" + code + ")");
        }
        return new Refusal(503, "", words);
    }

    /** A whole class meets the same fault, and one line a minute says it. */
    private synchronized void log(String line) {
        if (!line.equals(lastLogged) || Instant.now().isAfter(loggedAt.plus(QUIET))) {
            LOG.warn(line);
            lastLogged = line;
            loggedAt = Instant.now();
        }
    }
}
