package orbitlab.kit.published;

import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;

/** What a published orbit may state, with the labels that sources give it. Symbols keep their letter case, and words need not. */
public enum OrbitElement {
    LONGITUDE_OF_PERIAPSIS("ϖ", "longitude of (?:the )?peri\\w+"),
    ARGUMENT("w|W|ω", "arg(?:ument|\\.)? (?:of )?(?:the )?peri\\w*|argp|peri\\.?"),
    PERIAPSIS_TIME(
            "T|T0",
            "(?:time|date|epoch) of (?:last |next )?peri\\w+(?: passage)?|(?:last |next )perihelion|perihelion (?:date|time|passage)|tp"),
    PERIAPSIS_HEIGHT("", "peri\\w+ (?:altitude|height)"),
    APOAPSIS_HEIGHT("", "apo\\w+ (?:altitude|height)"),
    PERIAPSIS("q|QR", "peri(?:helion|gee|apsis)(?: distance)?"),
    APOAPSIS("Q|AD|ADIST", "ap(?:helion|ogee|oapsis)(?: distance)?"),
    SEMI_MAJOR_AXIS("a|A", "semi[- ]?major axis|sma"),
    ECCENTRICITY("e|EC", "eccentricity|ecc"),
    INCLINATION("i|IN", "inclination|incl?\\.?"),
    NODE("Ω|OM|om", "(?:(?:longitude|right ascension|ra) of (?:the )?)?(?:asc(?:ending|\\.)? )?node|raan"),
    MEAN_ANOMALY("M|MA|ma", "mean anomaly(?: at epoch)?"),
    TRUE_ANOMALY("ν|TA", "true anomaly"),
    /** In laps a day. */
    MEAN_MOTION("", "(?!)"),
    EPOCH("", "epoch");

    final String label;

    OrbitElement(String symbols, String words) {
        label = (symbols.isEmpty() ? "" : symbols + "|") + "(?i:" + words + ")";
    }

    Message noun() {
        return Message.of("published.element." + Slug.of(this));
    }
}
