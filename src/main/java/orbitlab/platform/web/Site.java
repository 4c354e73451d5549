package orbitlab.platform.web;

import java.util.regex.Pattern;

/**
 * Where the site is, as one visitor sees it. Every address in a page goes through here.
 *
 * @param root the full address of the site's root, with no slash at the end
 * @param basePath the path of the root on its host: "" or such as "/orbits"
 * @param assetVersion changes whenever a script, style or font does
 * @param desktop whether Orbit Lab runs in desktop mode on the visitor's own computer
 */
public record Site(String root, String basePath, String assetVersion, boolean desktop, LanguageChoice language) {
    private static final Pattern LOCAL =
            Pattern.compile("(?i)https?://(([^/]*\\.)?localhost\\.?|127\\.[\\d.]+|0\\.0\\.0\\.0|\\[::1?])([:/].*)?");

    public Site(String root, String basePath, String assetVersion) {
        this(root, basePath, assetVersion, false, LanguageChoice.NONE);
    }

    /** The same site for a visitor with another choice of language. */
    public Site choosing(LanguageChoice choice) {
        return new Site(root, basePath, assetVersion, desktop, choice);
    }

    /** The same site, with addresses that name no language. */
    public Site neutral() {
        return choosing(LanguageChoice.NONE);
    }

    /** For an href or a posted form's action. It keeps the language. */
    public String link(String address) {
        return basePath + language.addedTo(address);
    }

    /** For a cookie, a key in the browser's storage, or the action of a GET form, which has a field for the language. */
    public String path(String path) {
        return basePath + path;
    }

    /** For paper, a QR code or the clipboard. */
    public String absolute(String address) {
        return root + language.addedTo(address);
    }

    /** A file under static/, such as "css/site.css". */
    public String asset(String file) {
        return basePath + "/assets/" + assetVersion + "/" + file;
    }

    /** Whether the address works only on the computer that runs Orbit Lab, so that no phone could open a link. */
    public boolean local() {
        return isLocal(root);
    }

    public static boolean isLocal(String url) {
        return LOCAL.matcher(url).matches();
    }

    /** Whether the address is https. A learning platform on https blocks a frame that is not. */
    public boolean secure() {
        return root.regionMatches(true, 0, "https:", 0, "https:".length());
    }
}
