package orbitlab.platform.text;

import java.util.Locale;

/** How an enum's constant is spelt in links, message keys and JSON: MIN_ENERGY is "min-energy". */
public final class Slug {
    private Slug() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
