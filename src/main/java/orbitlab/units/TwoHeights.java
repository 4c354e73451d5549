package orbitlab.units;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An orbit written by its lowest and highest points, as in "250 × 900 km". Both are in km. */
public record TwoHeights(double lower, double higher) {
    private static final String LENGTH = "(\\d[\\d.,' ]*?) ?((?!x|by)[a-w]+)?";
    private static final Pattern FORM =
            Pattern.compile(LENGTH + " ?(?:x|by) ?" + LENGTH + "(?: (?:orbit|altitude|high))?");

    /**
     * The two heights that a text gives, if it gives two.
     *
     * @param least in km. A smaller number is taken for a factor, as in "2 × 3500 km", unless it has a unit of its own.
     */
    public static Optional<TwoHeights> read(String typed, double least, Units units) {
        Matcher parts = FORM.matcher(
                typed.length() > QuantityReader.LONGEST
                        ? ""
                        : QuantityReader.plain(typed.replace('×', 'x').replace('✕', 'x')));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            String last = Objects.requireNonNullElse(parts.group(4), "");
            double one = QuantityReader.single(
                            parts.group(1) + " " + Objects.requireNonNullElse(parts.group(2), last),
                            Dimension.LENGTH,
                            units)
                    .value();
            double other = QuantityReader.single(parts.group(3) + " " + last, Dimension.LENGTH, units)
                    .value();
            boolean bothNamed = parts.group(2) != null && !last.isEmpty();
            boolean large = Math.min(one, other) >= least
                    && Math.max(one, other) < 1e7
                    && LostExponent.asPower(typed).isEmpty();
            return Optional.of(new TwoHeights(Math.min(one, other), Math.max(one, other)))
                    .filter(it -> bothNamed || large);
        } catch (Unreadable notLengths) {
            return Optional.empty();
        }
    }
}
