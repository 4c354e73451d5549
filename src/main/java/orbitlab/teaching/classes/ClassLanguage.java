package orbitlab.teaching.classes;

import java.util.function.Supplier;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.store.Course;

/** The language of a student's pages: that of the address, or else the one last chosen in this browser, or else the class's. */
final class ClassLanguage {
    private ClassLanguage() {}

    /** A page, or a redirect that puts the language into its address. A choice that differs from the class's is remembered. */
    static Response answer(Request request, Course course, Supplier<Response> page) {
        String cookie = "orbit-lab-language-" + course.code();
        Language usual = Languages.find(request.caller().cookie(cookie)).orElseGet(course::language);
        String named = request.site().language().tag();
        if (named.isEmpty()) {
            return usual.isEnglish()
                    ? page.get()
                    : new Response.Redirect(request.query()
                            .with(LanguageChoice.PARAMETER, usual.tag())
                            .on(course.home()
                                    + request.path().substring(course.home().length())));
        }
        String own = named.equals(course.language().tag()) ? "" : named;
        return named.equals(usual.tag()) ? page.get() : new Response.WithCookie(page.get(), cookie, own, true);
    }
}
