package orbitlab.teaching.banks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import orbitlab.course.labs.model.Prose;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Tolerance;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Site;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The parts of a lab as HTML and as plain numbers, for any question bank. */
record BankText(Variant variant, Site site, Locale language) {
    /**
     * The numbers that count as right, in the question's unit.
     *
     * @param values the answer and, for a direction, the same a whole turn less or more
     */
    record Range(List<Double> values, double tolerance) {}

    String labTitle() {
        return Markup.flat(variant.lab().title().in(language));
    }

    /** A text of the lab, with this variant's numbers. */
    String fill(Prose prose, Question question) {
        return variant.fill(prose, question).in(language);
    }

    String title() {
        String title = labTitle();
        return variant.number() == 0 ? title : say("worksheets.bank.variant", title, variant.number());
    }

    /** A message in the bank's language. */
    String say(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }

    byte[] picture() {
        return variant.figure().svgFile(language).getBytes(UTF_8);
    }

    /** The story, the picture at an address, and the given numbers. */
    String opening(String pictureAddress) {
        String givens = variant.givens().stream()
                .map(given -> given.label().in(language) + " = " + given.value().in(language))
                .collect(Collectors.joining("; "));
        return variant.story().paragraphs(language).stream()
                        .map(BankText::paragraph)
                        .collect(Collectors.joining())
                + "<p><img src=\"" + pictureAddress + "\" width=\"450\" alt=\""
                + inert(Markup.escape(variant.figure().description().in(language))) + "\"></p>"
                + paragraph(say("worksheets.bank.given", givens));
    }

    /** A question with all its equations, since no formula sheet is at hand. */
    String ask(Question question) {
        var html = new StringBuilder(paragraph(variant.printed(question).ask().in(language)));
        question.equations()
                .forEach(equation -> html.append("<p>\\(")
                        .append(Markup.escape(equation.tex(language)))
                        .append("\\)</p>"));
        // A bank cannot answer a trial, so a search links to the same question here, with the same numbers.
        question.search()
                .map(trial ->
                        variant.address() + (variant.number() == 0 ? "?" : "&") + "all.shown=yes#q-" + question.name())
                .or(() -> variant.opening(question))
                .ifPresent(address -> html.append("<p><a target=\"_blank\" href=\"")
                        .append(Markup.escape(site.absolute(address)))
                        .append("\">")
                        .append(Markup.escape(
                                say(question.search().isPresent() ? "worksheets.bank.search" : "worksheets.bank.open")))
                        .append("</a></p>"));
        return html.toString();
    }

    Range range(Question question) {
        Variant.Target target = variant.target(question);
        Unit unit = target.value().unit();
        double right = unit.count(target.value().quantity());
        Tolerance tolerance = target.tolerance();
        double margin = tolerance.relative() ? tolerance.size() * Math.abs(right) : unit.count(tolerance.size());
        return new Range(
                tolerance.turns() ? List.of(right, right - Math.copySign(unit.count(360), right)) : List.of(right),
                margin);
    }

    /** With no exponent, which not every importer reads. */
    static String number(double value) {
        return new BigDecimal(Figures.typed(value, 8)).toPlainString();
    }

    static String paragraph(String text) {
        return "<p>" + html(text) + "</p>";
    }

    static String html(String text) {
        return inert(Markup.html(text));
    }

    /** A lab's own words must not open a cloze field, a file's address or TeX. */
    private static String inert(String html) {
        return html.replace("{", "&#123;")
                .replace("@@", "@&#8203;@")
                .replace("\\", "\\&#8203;")
                .replace("$$", "$&#8203;$");
    }
}
