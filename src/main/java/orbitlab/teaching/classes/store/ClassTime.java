package orbitlab.teaching.classes.store;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;

/**
 * A date, or a date and a time of day, on the clocks of a class's time zone.
 *
 * @param text such as "2027-03-01" or "2027-03-01T17:00", or "" for no time at all
 */
public record ClassTime(String text) {
    public static final ClassTime NONE = new ClassTime("");

    private static final int DATE_LENGTH = "2027-03-01".length();

    public static ClassTime of(LocalDate date) {
        return new ClassTime(date.toString());
    }

    /** Reads what was typed, or refuses it. A time that has an offset of its own is moved into the zone. */
    public static ClassTime read(String typed, ZoneId zone, String field) {
        String text = typed.strip().replaceFirst(" +", "T").replaceFirst("T(\\d:)", "T0$1");
        try {
            if (text.isEmpty()) {
                return NONE;
            }
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return of(LocalDate.parse(text));
            }
            LocalDateTime time = text.matches(".*T.*[Z+-].*")
                    ? OffsetDateTime.parse(text).atZoneSameInstant(zone).toLocalDateTime()
                    : LocalDateTime.parse(text);
            if (time.toString().matches("\\d{4}-.*")) {
                return new ClassTime(time.truncatedTo(ChronoUnit.SECONDS).toString());
            }
        } catch (DateTimeException e) {
            // It gets the same message as a year that has not four digits.
        }
        throw Refusal.invalid(field, Message.of("classes.time.unreadable", Form.quote(typed)));
    }

    public boolean isSet() {
        return !text.isEmpty();
    }

    public String date() {
        return isSet() ? text.substring(0, DATE_LENGTH) : "";
    }

    /** The time of day, or "". */
    public String time() {
        return text.length() > DATE_LENGTH ? text.substring(DATE_LENGTH + 1) : "";
    }

    /** The moment at which it begins. A date begins at midnight. */
    public Instant start(ZoneId zone) {
        return isSet() ? local().atZone(zone).toInstant() : Instant.MIN;
    }

    /** The moment at which it is over. A date lasts until the next midnight. */
    public Instant end(ZoneId zone) {
        if (!isSet()) {
            return Instant.MAX;
        }
        return local().plusDays(time().isEmpty() ? 1 : 0).atZone(zone).toInstant();
    }

    public ClassTime plusDays(long days) {
        return isSet() ? new ClassTime(LocalDate.parse(date()).plusDays(days) + text.substring(DATE_LENGTH)) : NONE;
    }

    /** In words, with the day of the week. */
    public Message words() {
        return time().isEmpty() ? DateWords.date(local()) : DateWords.dateAndTime(local());
    }

    private LocalDateTime local() {
        return time().isEmpty() ? LocalDate.parse(text).atStartOfDay() : LocalDateTime.parse(text);
    }
}
