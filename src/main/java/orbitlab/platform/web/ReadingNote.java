package orbitlab.platform.web;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Reading;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** What a typed quantity was taken to mean, in words, where the text does not show it. */
public final class ReadingNote {
    private static final Pattern CALCULATION =
            Pattern.compile("(?<![eE^\\s])\\s*[-−+(√]|[*×·^π]|sqrt|pi|\\d\\s*[hH]\\s*\\d+\\s*$|\\d\\s*m\\s*$");

    /** Units whose size depends on the body, or on a convention. */
    private static final Set<String> DEFINED = Set.of("R", "DU", "TU", "DU/TU", "Earth radii", "solar radii", "months");

    private ReadingNote() {}

    /** Such as "= 6678 km" for "6378+300", or for "2 DU" the same with the size of 1 DU. */
    public static Optional<Message> of(String text, Reading reading, Units units) {
        Unit typed = reading.unit();
        Unit shown = units.suited(typed.dimension(), reading.value());
        String value = "= " + shown.format(reading.value(), 7);
        if (DEFINED.contains(typed.symbol()) && typed.size() != 1) {
            Unit usual = units.unit(typed.dimension());
            Unit small = typed.symbol().equals("months") ? Unit.DAY : usual;
            return Optional.of(Message.of(
                    "web.defined",
                    value,
                    Message.of("web.one." + typed.symbol().replaceAll("\\W", "")),
                    small.format(typed.size(), 7)));
        }
        boolean metres =
                text.matches(".*\\d\\s*m\\s*") && typed.dimension() != Dimension.TIME && !text.matches(".*[-+*×(].*");
        Matcher calculation = CALCULATION.matcher(text.strip());
        boolean calculated = !metres
                && calculation
                        .results()
                        .anyMatch(found -> found.start() > 0 || !found.group().matches("[-−+]"));
        return calculated ? Optional.of(Message.literal(value)) : Optional.empty();
    }
}
