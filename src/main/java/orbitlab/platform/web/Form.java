package orbitlab.platform.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a page's fields. It keeps what was typed, and gathers a refusal for each field and the warnings.
 *
 * <p>A reader does not throw: it notes its refusal and returns NaN or a fallback, so that every faulty field is named
 * at once. Call {@link #check} before using what was read, inside {@link #attempt} if the page should still be shown.
 */
public final class Form {
    /** Quantities outside this range are refused, so that no product of a few of them overflows. */
    public static final double SMALLEST = 1e-15;

    public static final double LARGEST = 1e21;

    private static final Pattern EXPONENT = Pattern.compile("\\d[eE]");

    private final String feature;
    private final String path;
    private final Query query;
    private final Map<String, Refusal> refusals = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private final Set<String> bare = new HashSet<>();
    private final Map<String, Caption> captions = new HashMap<>();
    private final Map<String, Message> understood = new HashMap<>();
    private final boolean decimalComma;
    private Units units;
    private Query assumed = Query.EMPTY;

    /**
     * Words for a field that depend on how it was read.
     *
     * @param note goes under the label
     * @param zero what a dragged point's distance must lose to go into the field, in km
     */
    public record Caption(Message label, Message note, double zero) {}

    /**
     * @param feature the folder of templates whose words hold the labels, as "field.{name}"; those of "web" serve all
     * @param path the page that offers lead back to
     */
    public Form(String feature, String path, Query query) {
        this.feature = feature;
        this.path = path;
        this.query = query;
        decimalComma = DecimalCommas.areUsedIn(query);
        units = Units.METRIC.withDecimalComma(decimalComma);
    }

    /** The folder of templates that holds this page's markup and words. */
    public String feature() {
        return feature;
    }

    public String path() {
        return path;
    }

    public Query query() {
        return query;
    }

    /** This page's address with one parameter changed. */
    public String with(String name, String value) {
        return query.with(name, value).on(path);
    }

    public Units units() {
        return units;
    }

    /** Sets the units in which the fields read from now on are taken. */
    public void use(Units next) {
        units = next.withDecimalComma(decimalComma);
    }

    /** Whether the language of its address takes the comma of "42,164" for the decimal mark. */
    public boolean hasDecimalComma() {
        return decimalComma;
    }

    /** Notes a value that a change of language must keep exactly, such as one that a blank field was given because of the language. */
    public void assume(String name, String value) {
        assumed = assumed.with(name, value);
    }

    Query assumed() {
        return assumed;
    }

    /** Any finite quantity. */
    public double quantity(String name, Dimension dimension) {
        return quantity(name, query.get(name), dimension);
    }

    /** A finite quantity in one part of a field's text. */
    public double quantity(String name, String text, Dimension dimension) {
        return read(name, text, dimension, -LARGEST, LARGEST);
    }

    private double read(String name, String text, Dimension dimension, double least, double most) {
        try {
            Optional<Unit> fromMenu = dimension == Dimension.TIME ? UnitMenu.picked(this, name) : Optional.empty();
            Reading reading = QuantityReader.read(
                    text, dimension, fromMenu.map(units::with).orElse(units));
            if (Math.abs(reading.value()) > LARGEST) {
                return outOfRange(name, dimension, least, most);
            }
            if (reading.bare() && fromMenu.isEmpty()) {
                bare.add(name);
            }
            ReadingNote.of(text, reading, units)
                    .filter(it -> !text.contains(";"))
                    .ifPresent(words -> understand(name, words));
            new TwoReadings(this, name, text, reading).warn();
            return reading.value();
        } catch (Unreadable e) {
            return refuse(name, explain(e, label(name), dimension));
        }
    }

    /** A quantity above zero. */
    public double positive(String name, Dimension dimension) {
        return between(name, dimension, SMALLEST, LARGEST);
    }

    /** A quantity within bounds, both allowed. */
    public double between(String name, Dimension dimension, double least, double most) {
        return between(name, query.get(name), dimension, least, most);
    }

    /** The same for one part of a field's text. */
    public double between(String name, String text, Dimension dimension, double least, double most) {
        double value = read(name, text, dimension, least, most);
        if (least > 0 && value <= 0) {
            return refuse(name, Message.of(value == 0 ? "web.zero" : "web.negative", label(name), example(dimension)));
        }
        return value < least || value > most ? outOfRange(name, dimension, least, most) : value;
    }

    /** A whole number within bounds, or a fallback if the field is blank. */
    public int whole(String name, int least, int most, int fallback) {
        double value = query.has(name) ? quantity(name, Dimension.NUMBER) : fallback;
        if (value >= least && value <= most && value == Math.rint(value)) {
            return (int) value;
        }
        refusals.put(name, Refusal.invalid(name, Message.of("web.not-whole", label(name), least, most)));
        return fallback;
    }

    /** One of an enum's constants, by its {@link Slug}, or a fallback if the field is blank. */
    public <E extends Enum<E>> E choice(String name, E fallback) {
        List<E> options = Arrays.asList(fallback.getDeclaringClass().getEnumConstants());
        String word = query.word(name);
        Optional<E> chosen =
                options.stream().filter(option -> Slug.of(option).equals(word)).findFirst();
        if (chosen.isEmpty() && !word.isEmpty()) {
            String known = options.stream().map(Slug::of).collect(Collectors.joining(", "));
            refuse(name, Message.of("web.unknown-choice", label(name), quote(query.get(name)), known));
        }
        return chosen.orElse(fallback);
    }

    /** Whether a checkbox is ticked. */
    public boolean ticked(String name) {
        return query.has(name) && !List.of("off", "no", "false", "0").contains(query.word(name));
    }

    /** Notes a refusal. A field keeps its first. */
    public void refuse(Refusal refusal) {
        refusals.putIfAbsent(refusal.field(), refusal);
    }

    public void warn(Notice notice) {
        if (!notices.contains(notice)) {
            notices.add(notice);
        }
    }

    /** Takes back the warnings with a code, for one that says more. */
    public void withdraw(String code) {
        notices.removeIf(it -> it.code().equals(code));
    }

    /** Notes a warning that may explain the others, and so goes before them. */
    public void warnFirst(Notice notice) {
        notices.remove(notice);
        notices.add(0, notice);
    }

    /** Throws the first refusal noted for any of these fields or, with none named, for any field. */
    public void check(String... names) {
        for (Refusal refusal : refusals.values()) {
            if (names.length == 0 || Arrays.asList(names).contains(refusal.field())) {
                throw refusal;
            }
        }
    }

    /** Throws the first refusal of something that was typed, but none that only says that no orbit exists. */
    public void checkReadable() {
        refusals.values().stream()
                .filter(refusal -> refusal.status() == 400)
                .forEach(refusal -> check(refusal.field()));
    }

    /** Does some work, and notes its refusal in place of throwing it. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            refuse(refusal);
            return Optional.empty();
        }
    }

    /** The HTTP status of the page. */
    public int status() {
        return refusals.values().stream().mapToInt(Refusal::status).min().orElse(200);
    }

    public List<Refusal> refusals() {
        return List.copyOf(refusals.values());
    }

    public @Nullable Refusal refusal(String name) {
        return refusals.get(name);
    }

    public ShownField field(String name) {
        return new ShownField(name, label(name), captions.get(name), namesUnit(name), refusal(name), understood(name));
    }

    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** What was typed in a field. */
    public String text(String name) {
        return query.get(name);
    }

    /** What a field's box shows: what was typed, with the language's decimal mark if it is just a number. */
    public String shown(String name) {
        return decimalComma && !refusals.containsKey(name) ? DecimalCommas.inField(text(name)) : text(name);
    }

    public void caption(String name, Caption caption) {
        captions.put(name, caption);
    }

    /** Notes what a field was taken to mean, where that is not plain from what was typed. */
    public void understand(String name, Message words) {
        understood.put(name, words);
    }

    public @Nullable Message understood(String name) {
        return refusals.containsKey(name) ? null : understood.get(name);
    }

    public Message label(String name) {
        Caption caption = captions.get(name);
        if (caption != null) {
            return caption.label;
        }
        String own = feature + ".field." + name;
        return Message.of(Messages.has(own) ? own : "web.field." + name);
    }

    /** The unit shown beside a field: the one that a bare number takes. */
    public String unitSymbol(String dimension) {
        return units.unit(Dimension.valueOf(dimension)).symbol();
    }

    /** Whether a field has been read, and its number had no unit of its own. */
    public boolean wasBare(String name) {
        return bare.contains(name);
    }

    /** Whether what was typed in a field has a unit of its own. */
    public boolean namesUnit(String name) {
        return EXPONENT.matcher(text(name))
                .replaceFirst("")
                .chars()
                .anyMatch(c -> Character.isLetter(c) || c == '°' || c == ':');
    }

    /** Typed text, cut short and in quotation marks, for a message. */
    public static String quote(String typed) {
        String text = typed.strip();
        boolean cut = text.codePointCount(0, text.length()) > 40;
        return "“" + (cut ? text.substring(0, text.offsetByCodePoints(0, 40)) + "…" : text) + "”";
    }

    private double refuse(String name, Message detail) {
        refuse(Refusal.invalid(name, detail));
        return Double.NaN;
    }

    private double outOfRange(String name, Dimension dimension, double least, double most) {
        Unit unit = units.unit(dimension);
        return refuse(name, Message.of("web.out-of-range", label(name), unit.format(least, 4), unit.format(most, 4)));
    }

    /** Why some text is no quantity, and what to type instead. */
    public static Message explain(Unreadable problem, Message label, Dimension dimension) {
        return Message.of(
                "web.unreadable." + Slug.of(problem.reason()),
                label,
                quote(problem.culprit()),
                example(dimension),
                Message.of("web.dimension." + Slug.of(dimension)),
                QuantityReader.LONGEST);
    }

    private static Message example(Dimension dimension) {
        return Message.of("web.example." + Slug.of(dimension));
    }
}
