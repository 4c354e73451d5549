package orbitlab.teaching.banks;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.course.labs.marking.ForeseenSlip;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.web.Site;
import orbitlab.units.Figures;

/**
 * Labs as Moodle XML. Each variant is one cloze question, so that a random draw from a lab's category never mixes two
 * sets of numbers. Cloze has no units and takes the first answer that matches: the right one, each slip, and then any.
 */
public final class MoodleBank {
    private static final String PICTURE = "picture.svg";

    private MoodleBank() {}

    public static byte[] write(List<Lab> labs, List<Integer> variants, Site site, Locale language) {
        var bytes = new ByteArrayOutputStream();
        Xml.write(bytes, xml -> {
            xml.open("quiz");
            for (Lab lab : labs) {
                category(xml, Markup.flat(lab.title().in(language)));
                variants.stream()
                        .filter(number -> lab.markedCount() > 0)
                        .forEach(number -> cloze(xml, new BankText(lab.variant(number), site, language)));
                essays(xml, new BankText(lab.variant(0), site, language));
            }
        });
        return bytes.toByteArray();
    }

    /** In a category's path, a slash is written twice. */
    private static void category(Xml xml, String name) {
        xml.open("question", "type", "category")
                .cdata("category/text", "$course$/top/Orbit Lab/" + name.replace("/", "//"))
                .close(1);
    }

    private static void cloze(Xml xml, BankText text) {
        Variant variant = text.variant();
        var html = new StringBuilder(text.opening("@@PLUGINFILE@@/" + PICTURE)).append("<ol>");
        variant.lab().questions().stream()
                .filter(Question::marked)
                .forEach(question -> html.append("<li>")
                        .append(text.ask(question))
                        .append(
                                question.task() instanceof Question.Numeric task
                                        ? number(text, question, task)
                                        : choices(text, question, (Question.Conceptual) question.task()))
                        .append("</li>"));
        xml.open("question", "type", "cloze").cdata("name/text", text.title());
        questionText(xml, html.append("</ol>").toString(), text);
        xml.cdata("generalfeedback/text", "", "format", "html")
                .leaf("penalty", "0")
                .leaf("idnumber", variant.lab().name() + "-" + variant.number())
                .close(1);
    }

    /** Cloze has no field for an essay, so each written question stands apart, in a category of its own. */
    private static void essays(Xml xml, BankText text) {
        Variant variant = text.variant();
        for (Question question :
                variant.lab().questions().stream().filter(it -> !it.marked()).toList()) {
            String name = text.say("worksheets.bank.written", text.labTitle());
            category(xml, name);
            xml.open("question", "type", "essay").cdata("name/text", name);
            questionText(xml, text.opening("@@PLUGINFILE@@/" + PICTURE) + text.ask(question), text);
            xml.cdata(
                            "generalfeedback/text",
                            BankText.paragraph(variant.answer(question).shown().in(text.language())),
                            "format",
                            "html")
                    .leaf("responseformat", "plain")
                    .close(1);
        }
    }

    private static void questionText(Xml xml, String html, BankText text) {
        xml.open("questiontext", "format", "html")
                .cdata("text", html)
                .leaf(
                        "file",
                        Base64.getEncoder().encodeToString(text.picture()),
                        "name",
                        PICTURE,
                        "path",
                        "/",
                        "encoding",
                        "base64")
                .close(1);
    }

    private static String number(BankText text, Question question, Question.Numeric task) {
        Variant variant = text.variant();
        Variant.Printed printed = variant.printed(question);
        BankText.Range range = text.range(question);
        String praise =
                question.explain().map(prose -> text.fill(prose, question)).orElse(text.say("labs.verdict.correct"));
        List<String> answers = new ArrayList<>();
        range.values()
                .forEach(value -> answers.add("=" + BankText.number(value) + ":" + BankText.number(range.tolerance())
                        + "#" + inField(praise)));
        for (ForeseenSlip slip : ForeseenSlip.of(variant, question, task)) {
            double value = variant.target(question).value().unit().count(slip.value());
            answers.add("%0%" + BankText.number(value) + ":"
                    + BankText.number(Figures.round(ForeseenSlip.WITHIN * Math.abs(value), 2)) + "#"
                    + inField(slip.feedback().in(text.language())));
        }
        answers.add("%0%*#"
                + inField(question.hints().stream()
                        .findFirst()
                        .map(hint -> text.fill(hint, question))
                        .orElse(text.say("worksheets.bank.wrong"))));
        return "<p>" + BankText.html(printed.symbol()) + " = {1:NUMERICAL:" + String.join("~", answers) + "} "
                + BankText.html(Localizable.text(printed.unit(), text.language()) + " "
                        + text.say("worksheets.bank.within", printed.tolerance()))
                + "</p>";
    }

    private static String choices(BankText text, Question question, Question.Conceptual task) {
        int right = text.variant().rightChoices(question, task).get(0);
        return IntStream.range(0, task.choices().size())
                .mapToObj(i -> (i == right ? "=" : "%0%")
                        + inField(text.fill(task.choices().get(i).text(), question)) + "#"
                        + inField(text.fill(task.choices().get(i).because(), question)))
                .collect(Collectors.joining("~", "{1:MULTICHOICE_V:", "}"));
    }

    /** Moodle decodes a field's entities once before it takes the text as HTML, and has no escape for a tilde. */
    private static String inField(String text) {
        return Markup.html(text.replace('~', '∼').replace('\\', '⧵').replace('{', '❴'))
                .replace("&", "&amp;")
                .replace("}", "\\}")
                .replace("#", "\\#");
    }
}
