package orbitlab.teaching.lti;

import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Response;

/** Why a platform's request was refused. The site's usual page has links that repeat the address, which here may hold a token. */
record RefusedView(Refusal refusal, boolean registering) {
    Response in(LanguageChoice language) {
        return new Response.InLanguage(
                new Response.Page("teaching/lti/refused", refusal.status(), this, LayoutOptions.PLAIN), language);
    }
}
