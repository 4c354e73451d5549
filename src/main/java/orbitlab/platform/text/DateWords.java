package orbitlab.platform.text;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** Dates in words. The names of months and days are messages, so that no language needs data from the JDK. */
public final class DateWords {
    private DateWords() {}

    /** Such as "4 Mar 2028", or with a time other than midnight, "4 Mar 2028, 12:30". */
    public static Message brief(LocalDateTime time) {
        Message date = Message.of("language.short-date", time.getDayOfMonth(), shortMonth(time), time.getYear());
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date
                : Message.of("language.short-date-and-time", date, clock(time));
    }

    /** Such as "Mar 2028". */
    public static Message monthAndYear(LocalDateTime time) {
        return Message.of("language.month-and-year", shortMonth(time), time.getYear());
    }

    /** Such as "Monday 1 March 2027". */
    public static Message date(LocalDateTime time) {
        return Message.of(
                "language.date",
                Message.of("language.weekday." + time.getDayOfWeek().getValue()),
                time.getDayOfMonth(),
                Message.of("language.month." + time.getMonthValue()),
                time.getYear());
    }

    /** Such as "Monday 1 March 2027 at 17:00". */
    public static Message dateAndTime(LocalDateTime time) {
        return Message.of("language.date-and-time", date(time), clock(time));
    }

    private static Message shortMonth(LocalDateTime time) {
        return Message.of("language.short-month." + time.getMonthValue());
    }

    private static String clock(LocalDateTime time) {
        return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
    }
}
