package orbitlab.platform.web;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import orbitlab.platform.text.Messages;

/**
 * What a visitor asked for.
 *
 * @param path from the site's root, without any base path
 * @param query without "part", so that no link made from it can carry that on
 * @param posted what was posted: a page's fields and files by name, or the whole body as "body"
 * @param upload the file of a route that takes it on the disk
 */
public record Request(
        Site site,
        String path,
        Query query,
        Locale language,
        Part part,
        Map<String, byte[]> posted,
        Optional<Path> upload,
        Caller caller) {
    /** Stands between a posted field's name and a number, for each of its values but the last. */
    public static final char REPEATED = '\0';

    /** An anonymous request for a whole page. */
    public Request(Site site, String path, Query query) {
        this(site, path, query, Messages.ENGLISH, Part.PAGE, Map.of(), Optional.empty(), Caller.NOBODY);
    }

    /** This request, once its body has been read. */
    public Request posting(Map<String, byte[]> fields, Optional<Path> file) {
        return new Request(site, path, query, language, part, fields, file, caller);
    }

    /** This request, to be answered in another language. */
    public Request in(Locale other) {
        return new Request(site, path, query, other, part, posted, upload, caller);
    }

    /** This request, as if its address had named a language. */
    public Request choosing(LanguageChoice choice) {
        return new Request(
                site.choosing(choice), path, query, choice.language().locale(), part, posted, upload, caller);
    }

    /** The name of the slider that frames are wanted for, or "". */
    public String slider() {
        return part == Part.FRAME ? query.get("slider") : "";
    }

    /** One segment of the path, counted from 0. */
    public String segment(int index) {
        return path.split("/", -1)[index + 1];
    }

    /** A posted field, or "". */
    public String field(String name) {
        return posted(name)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).strip())
                .orElse("");
    }

    /** All the posted fields, less the one named "file", which is no text. */
    public Query fields() {
        return new Query(posted.keySet().stream()
                        .map(key -> Map.entry(key.split(String.valueOf(REPEATED), 2)[0], field(key)))
                        .toList())
                .without("file");
    }

    /** The last segment of the path, as in /s/{name}, less any punctuation of a sentence that it was copied from. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("[.,)]{1,3}$", "");
    }

    /** "projector", "embed", or "" for the ordinary view. */
    public String view() {
        String view = query.word("view");
        return view.equals("projector") || view.equals("embed") ? view : "";
    }

    /** This address in another view. */
    public String inView(String view) {
        return query.with("view", view).on(path);
    }

    /** The address of the page that makes this view a question. */
    public String asQuestion() {
        return Query.EMPTY.with("for", query.on(path)).on("/teach/question");
    }

    /** Another address of the site, in this request's view. */
    public String keepingView(String address) {
        return view().isEmpty() ? address : address + (address.contains("?") ? "&view=" : "?view=") + view();
    }

    /** The address of one of this page's figures, as SVG. */
    public String figure(String id) {
        return query.with("figure", id).on(path);
    }

    /** The address of the frames for one of a page's sliders. */
    public static String frames(Query query, String path, String slider) {
        return query.with("part", "frame").with("slider", slider).on(path);
    }

    /** The address of the figures of this page's steps. */
    public String diagrams() {
        return query.with("part", "diagrams").on(path);
    }

    /** A posted field or file that is not empty. */
    public Optional<byte[]> posted(String name) {
        return Optional.ofNullable(posted.get(name)).filter(bytes -> bytes.length > 0);
    }
}
