package orbitlab.platform.server;

import java.util.Arrays;
import orbitlab.platform.DebugMode;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What becomes of an exception that no page expected. */
final class UnexpectedErrors {
    private static final Logger LOG = LoggerFactory.getLogger(UnexpectedErrors.class);

    private UnexpectedErrors() {}

    /** Logs where a fault arose but not its message, which may quote what a student typed. */
    static Refusal logged(Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        Object detail =
                DebugMode.isOn() ? fault + " " + cause : cause.getClass().getName();
        LOG.error(
                "{} at {}",
                detail,
                Arrays.stream(cause.getStackTrace()).limit(12).toList());
        return new Refusal(500, "", Message.of("web.fault"));
    }
}
