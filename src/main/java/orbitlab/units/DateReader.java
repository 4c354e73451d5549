package orbitlab.units;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.units.Unreadable.Reason;
import org.jspecify.annotations.Nullable;

/** Reads dates, with or without a time of day, and never guesses which number is the month. */
public final class DateReader {
    private static final Pattern CLOCK = Pattern.compile(
            // A plus sign in a link arrives as a space, so an offset may have no sign.
            "(.*?)(?:t|,? (?:at )?)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)([.,]\\d{1,9})?)? ?(am|pm)? ?(?:z|utc?|gmt|tdb)?"
                    + "(?:([+-]?)(\\d\\d):?(\\d\\d)?)?");
    /** JPL Horizons writes "2461041.5 = A.D. 2026-Jan-01 00:00:00.0000". */
    private static final Pattern ERA = Pattern.compile("^(?:[\\d.]+ ?[=,] ?)?a\\.? ?d\\.? ");

    private static final Pattern JULIAN = Pattern.compile(
            "(?:(?:jd(?:tdb|ut)? ?=? ?)?(\\d ?\\d{3} ?\\d{3}(?:[.,]\\d*)?)|mjd ?=? ?(\\d{1,6}(?:[.,]\\d*)?))(?: ?(?:jd|tdb|tt|utc?))?");
    /** The hours ahead of UTC. The American meanings are taken where a name has several. */
    private static final Map<String, Integer> ZONES = Stream.of(
                    "est -5,edt -4,cst -6,cdt -5,mst -7,mdt -6,pst -8,pdt -7,bst 1,cet 1,cest 2,eet 2,eest 3,msk 3,jst 9,aest 10,aedt 11,nzst 12,nzdt 13"
                            .split(",", -1))
            .map(it -> it.split(" ", -1))
            .collect(Collectors.toMap(it -> it[0], it -> Integer.valueOf(it[1])));

    private static final Pattern ZONE = Pattern.compile(
            "(?: \\(?|(?<![a-z])\\(?)(tt|tdb|tdt|utc?|gmt|" + String.join("|", ZONES.keySet()) + ")\\)?$");
    private static final Pattern LABEL = Pattern.compile("^(?:epoch|tp|t)\\b ?[=:]? ?");
    private static final Pattern TWICE = Pattern.compile("([^(!]+?) ?[(!] ?([^()]+?)\\)?");
    private static final Pattern DAY_FRACTION = Pattern.compile(
            "^(\\d{4}[-/ ](?:[a-z]+\\.?|\\d\\d?)[-/ ]\\d\\d?|[a-z]+\\.? \\d\\d?|\\d\\d?(?=\\.\\d+ [a-z]))(\\.\\d+)(?=$|,? (?:[a-z]+\\.? )?\\d{4}$)");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)");
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)$");
    private static final Pattern SEPARATOR = Pattern.compile("[-/., ]+");

    private static final Pattern OF = Pattern.compile("(?:(?<=\\d)\\.?°)? of ");
    private static final String[] WORDS = Stream.concat(
                    Stream.of("of", "at"),
                    Stream.of(Month.values()).map(it -> it.name().toLowerCase(Locale.ROOT)))
            .toArray(String[]::new);

    private DateReader() {}

    /**
     * Every reading of a text, in UTC: one as a rule, none for a day or hour that does not exist, and two for a date such
     * as 03/04/2028. A date alone means 00:00. A number of seven digits is a Julian date.
     *
     * @throws Unreadable if the text is not a day, a month and a year of four digits
     */
    public static List<LocalDateTime> read(String typed) {
        if (typed.length() > QuantityReader.LONGEST) {
            throw new Unreadable(Reason.TOO_LONG, typed.substring(0, 20));
        }
        String text = ERA.matcher(LABEL.matcher(QuantityReader.plain(typed)).replaceFirst(""))
                .replaceFirst("");
        Matcher zone = ZONE.matcher(text);
        int hours = zone.find() ? ZONES.getOrDefault(zone.group(1), 0) : 0;
        Matcher twice = TWICE.matcher(zone.replaceFirst(""));
        if (twice.matches()) {
            // Of a date that is given twice, a Julian one is the more exact.
            return read(JULIAN.matcher(twice.group(2)).matches() ? twice.group(2) : twice.group(1));
        }
        text = inEnglish(unpacked(zone.replaceFirst("")));
        Matcher fraction = DAY_FRACTION.matcher(text);
        boolean fractional = fraction.find();
        long millis = fractional ? Math.round(Double.parseDouble(fraction.group(2)) * 86_400_000) : 0;
        return readPlain(fractional ? fraction.replaceFirst("$1") : text).stream()
                .map(it -> it.plus(Duration.ofMillis(millis)).minusHours(hours))
                .toList();
    }

    /** Such as "4 march 2028 at 12:30" for "4 de marzo de 2028 a las 12:30". */
    private static String inEnglish(String text) {
        String words = Synonyms.inPhrase(text, WORDS);
        return OF.matcher(words).replaceAll(" ").replaceFirst(" at( at)+ ", " at ");
    }

    /** The Minor Planet Center writes 2025-11-21 as K25BL. */
    private static String unpacked(String text) {
        return !text.matches("[ijk]\\d\\d[1-9a-c][1-9a-v]")
                ? text
                : Character.digit(text.charAt(0), 36) + text.substring(1, 3) + "-" + Character.digit(text.charAt(3), 36)
                        + "-" + Character.digit(text.charAt(4), 36);
    }

    private static List<LocalDateTime> readPlain(String text) {
        Matcher julian = JULIAN.matcher(text);
        if (julian.matches()) {
            return List.of(fromJulian(julian));
        }
        Matcher clock = CLOCK.matcher(text);
        boolean timed = clock.matches();
        List<LocalDateTime> readings = new ArrayList<>();
        for (Day day : days(timed ? clock.group(1) : text)) {
            day.date()
                    .flatMap(date -> timed ? at(date, clock) : Optional.of(date.atStartOfDay()))
                    .filter(reading -> !readings.contains(reading))
                    .ifPresent(readings::add);
        }
        return readings;
    }

    /** To the millisecond, which is nearly all that the digits of a Julian date hold. */
    private static LocalDateTime fromJulian(Matcher julian) {
        boolean modified = julian.group(1) == null;
        double count = Double.parseDouble(
                julian.group(modified ? 2 : 1).replace(" ", "").replace(',', '.'));
        double days = count - (modified ? 40_587 : 2_440_587.5);
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(days * 86_400_000)), ZoneOffset.UTC);
    }

    private record Day(String year, String month, String day) {
        boolean wellFormed() {
            return year.matches("\\d{4}") && day.matches("\\d\\d?") && monthNumber() >= 0;
        }

        Optional<LocalDate> date() {
            try {
                return Optional.of(LocalDate.of(Integer.parseInt(year), monthNumber(), Integer.parseInt(day)));
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }

        private int monthNumber() {
            if (month.matches("\\d\\d?")) {
                return Integer.parseInt(month);
            }
            return Arrays.stream(Month.values())
                    .filter(it -> month.length() >= 3 && it.name().startsWith(month.toUpperCase(Locale.ROOT)))
                    .mapToInt(Month::getValue)
                    .findFirst()
                    .orElse(-1);
        }
    }

    private static List<Day> days(String text) {
        String spaced = COMPACT.matcher(ORDINAL.matcher(text).replaceAll("")).replaceFirst("$1-$2-$3");
        List<String> p = SEPARATOR.splitAsStream(spaced).toList();
        List<Day> days = p.size() != 3
                ? List.of()
                : Stream.of(
                                new Day(p.get(0), p.get(1), p.get(2)),
                                new Day(p.get(2), p.get(1), p.get(0)),
                                new Day(p.get(2), p.get(0), p.get(1)))
                        .filter(Day::wellFormed)
                        .toList();
        if (days.isEmpty()) {
            throw new Unreadable(text.isEmpty() ? Reason.MISSING : Reason.NOT_A_NUMBER, text);
        }
        return days;
    }

    private static Optional<LocalDateTime> at(LocalDate date, Matcher clock) {
        int hour = whole(clock.group(2));
        if (clock.group(6) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(6).equals("pm") ? 12 : 0);
        }
        int nanos = clock.group(5) == null ? 0 : whole((clock.group(5) + "00000000").substring(1, 10));
        int sign = "-".equals(clock.group(7)) ? -1 : 1;
        try {
            var offset = ZoneOffset.ofHoursMinutes(sign * whole(clock.group(8)), sign * whole(clock.group(9)));
            return Optional.of(date.atTime(hour, whole(clock.group(3)), whole(clock.group(4)), nanos)
                    .minusSeconds(offset.getTotalSeconds()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
