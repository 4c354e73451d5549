package orbitlab.tools.fit.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orbitlab.units.Dimension;
import orbitlab.units.Synonyms;
import orbitlab.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table's header, and what it seems to name.
 *
 * @param place counted from 0
 * @param role what it holds or, for a column of errors, whose errors it names; null if it does not say
 * @param exact whether it is one of the short, documented names, which win over any other
 * @param unit as it is spelt there, or ""
 */
record Heading(int place, String text, @Nullable Column role, boolean error, boolean exact, String unit) {
    private static final Pattern SOURCE = Pattern.compile("^[^:(\\[]{1,40}: +(?=\\S)");
    private static final Pattern BRACKET = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]:?$");
    private static final Pattern CAMEL =
            Pattern.compile("(?<=\\p{Ll}\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?<=pos)(?=[XYZ])|(?<=^[xyz])(?=Pos)");
    private static final Pattern ANGLE_UNIT = Pattern.compile("(?i)[(\\[]?(deg(rees?)?|°|rad(ians?)?)[)\\]]?");
    private static final Pattern LENGTH_UNIT = Pattern.compile("(?i)[(\\[]?(km|au|met(re|er)s|miles)[)\\]]?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}&&[^σδ]]+|[σδ±°]");
    private static final Set<String> EXACT = Set.of(
            "r", "radius", "distance", "radius r", "distance r", "angle", "theta", "θ", "angle theta", "angle θ");
    private static final Set<String> DISTANCES = words("r radius radii distance dist radial range rho ρ separation");
    private static final Set<String> ANGLES =
            words("angle ang theta θ anomaly longitude lon phi φ nu ν azimuth direction");
    private static final Set<String> ERRORS =
            words("sigma σ sig uncertainty unc error err errors std stdev stddev sd deviation ± δ");

    /** A heading with one of these is some other quantity, such as "X Velocity" or Tracker's "θ_{v}". */
    private static final Set<String> OTHERS =
            words("v vel velocity speed rate dot a acc acceleration p momentum force angular mean eccentric"
                    + " fit fitted model predicted residual squared pixel");

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    static Heading read(String cell, int place, Units units) {
        String text = Normalizer.normalize(
                        cell.replace('º', '°').replace('˚', '°').replaceAll("\\+ ?/? ?[-−]", "±"), Normalizer.Form.NFKC)
                .replaceFirst("^[#%\\s]+", "")
                .strip();
        if (ANGLE_UNIT.matcher(cell).matches() || LENGTH_UNIT.matcher(cell).matches()) {
            return new Heading(place, cell, null, false, false, cell.replaceAll("[()\\[\\]]", ""));
        }
        // Logger Pro puts the name of the run first, as in "Latest: Radius (m)".
        Heading whole = named(cell, place, SOURCE.matcher(text).replaceFirst(""), units);
        return whole.role != null || whole.error ? whole : named(cell, place, text, units);
    }

    private static Heading named(String cell, int place, String text, Units units) {
        Matcher bracket = BRACKET.matcher(text);
        boolean bracketed = bracket.find() && bracket.start() > 0 && roleOf(split(bracket.group(1))) == null;
        String unit = bracketed ? bracket.group(1).replaceFirst("^in ", "").strip() : "";
        List<String> words = new ArrayList<>(split(bracketed ? text.substring(0, bracket.start()) : text));
        if (!bracketed && words.size() > 1 && TableUnits.isUnit(words.get(words.size() - 1), units)) {
            unit = words.remove(words.size() - 1);
            words.remove("in");
        }
        // "dr", "u(r)" and "e_r" are errors too.
        boolean shortError = words.size() == 1
                ? words.get(0).matches("[des](r|x|y|z|theta|θ)|sigmar")
                : words.size() == 2 && words.get(0).matches("[due]");
        if (shortError && words.size() == 1) {
            words.set(0, words.get(0).replaceFirst("^sigma|^.", ""));
        }
        Column role = words.stream().anyMatch(OTHERS::contains) ? null : roleOf(words);
        boolean error = words.stream().anyMatch(ERRORS::contains) || (shortError && role != null);
        if (error
                && role == null
                && !ERRORS.containsAll(
                        words.stream().filter(word -> !word.equals("standard")).toList())) {
            return new Heading(place, cell, null, false, false, unit);
        }
        String name = String.join(" ", words);
        boolean exact = error
                ? name.matches("(sigma|σ)( r)?")
                : (EXACT.contains(name) || name.matches("[xyz]"))
                        && !(bracketed ? text.substring(0, bracket.start()) : text).matches(".*\\d.*");
        return new Heading(place, cell, role, error, exact, unit);
    }

    private static List<String> split(String text) {
        String spaced = CAMEL.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT);
        return WORD.matcher(Synonyms.inPhrase(spaced, "radius", "distance", "angle", "uncertainty", "velocity"))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static @Nullable Column roleOf(List<String> words) {
        for (Column axis : Column.CARTESIAN) {
            String name = axis.title();
            if (words.stream()
                    .anyMatch(word -> word.equals(name)
                            || word.equals("r" + name)
                            || word.equals("pos" + name)
                            || word.equals(name + "pos"))) {
                return axis;
            }
        }
        // "θ_{r}" is the angle of r.
        return words.stream().anyMatch(ANGLES::contains)
                ? Column.ANGLE
                : words.stream().anyMatch(DISTANCES::contains) ? Column.R : null;
    }

    static Heading nameless(int place) {
        return new Heading(place, "", null, false, false, "");
    }

    boolean holds(Column column) {
        return role == column && !error;
    }

    /** Whether it is only a unit, such as "Deg" or "AU", of a distance or an angle. That counts where no heading has the name. */
    boolean hints(Column column) {
        return role == null
                && !error
                && column.dimension()
                        == (ANGLE_UNIT.matcher(text).matches()
                                ? Dimension.ANGLE
                                : LENGTH_UNIT.matcher(text).matches() ? Dimension.LENGTH : Dimension.NUMBER)
                && Column.POLAR.contains(column);
    }

    Heading inUnit(String other) {
        return new Heading(place, text, role, error, exact, other);
    }
}
