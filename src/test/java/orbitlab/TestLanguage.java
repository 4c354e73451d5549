package orbitlab;

import java.util.List;
import java.util.Locale;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;

/** Made-up languages. Every site in this JVM shares them, so each test takes a tag of its own. */
public final class TestLanguage {
    private TestLanguage() {}

    public static Locale add(String tag, String file, String entries) {
        return Languages.add(Languages.locale(tag), List.of(new Language.Source(file, file, entries)))
                .locale();
    }
}
