package orbitlab.teaching.banks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Site;
import orbitlab.units.Figures;

/**
 * Labs as a QTI 1.2 package for Canvas: a quiz for each lab, with a group for each question that draws one variant.
 * Groups draw on their own, so every item tells its whole problem. Canvas gives any range full marks, so no slip is exported.
 */
public final class CanvasBank {
    private static final String RESPONSE = "response1";

    /** Canvas keeps four decimals, so an answer with a smaller tolerance is asked for in a smaller unit. */
    private static final double FINEST = 5e-4;

    private CanvasBank() {}

    public static byte[] write(List<Lab> labs, List<Integer> variants, Site site, Locale language) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("imsmanifest.xml"));
            Xml.write(zip, xml -> manifest(xml, labs, variants));
            for (Lab lab : labs) {
                List<BankText> texts = variants.stream()
                        .map(number -> new BankText(lab.variant(number), site, language))
                        .toList();
                List<String> openings = texts.stream()
                        .map(text -> text.opening("$IMS-CC-FILEBASE$/"
                                + picture(lab, text.variant().number())))
                        .toList();
                zip.putNextEntry(new ZipEntry(quiz(lab)));
                Xml.write(zip, xml -> quiz(xml, lab, texts, openings));
                for (BankText text : texts) {
                    zip.putNextEntry(new ZipEntry(picture(lab, text.variant().number())));
                    zip.write(text.picture());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String quiz(Lab lab) {
        return "lab-" + lab.name() + "/lab-" + lab.name() + ".xml";
    }

    private static String picture(Lab lab, int variant) {
        return "images/" + lab.name() + "-" + variant + ".svg";
    }

    private static void manifest(Xml xml, List<Lab> labs, List<Integer> variants) {
        xml.open("manifest", "identifier", "orbit-lab", "xmlns", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
                .open("metadata")
                .leaf("schema", "IMS Content")
                .leaf("schemaversion", "1.1.3")
                .close(1)
                .leaf("organizations", "")
                .open("resources");
        for (Lab lab : labs) {
            xml.open("resource", "identifier", "lab-" + lab.name(), "type", "imsqti_xmlv1p2")
                    .leaf("file", "", "href", quiz(lab))
                    .close(1);
            for (int variant : variants) {
                String file = picture(lab, variant);
                xml.open(
                                "resource",
                                "identifier",
                                "picture-" + lab.name() + "-" + variant,
                                "type",
                                "webcontent",
                                "href",
                                file)
                        .leaf("file", "", "href", file)
                        .close(1);
            }
        }
    }

    private static void quiz(Xml xml, Lab lab, List<BankText> texts, List<String> openings) {
        xml.open("questestinterop", "xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
                .open(
                        "assessment",
                        "ident",
                        "lab-" + lab.name(),
                        "title",
                        texts.get(0).labTitle())
                .open("section", "ident", "root_section");
        for (Question question : lab.questions()) {
            String group = lab.name() + "-" + question.name();
            String title =
                    texts.get(0).say("worksheets.bank.question", lab.questions().indexOf(question) + 1);
            xml.open("section", "ident", group, "title", title)
                    .open("selection_ordering/selection")
                    .leaf("selection_number", "1")
                    .leaf("selection_extension/points_per_item", "1")
                    .close(2);
            for (int i = 0; i < texts.size(); i++) {
                BankText text = texts.get(i);
                xml.open(
                        "item",
                        "ident",
                        group + "-" + text.variant().number(),
                        "title",
                        text.say("worksheets.bank.item", text.title(), title));
                item(xml, text, question, openings.get(i) + earlierResults(text, question) + text.ask(question));
                xml.close(1);
            }
            xml.close(1);
        }
    }

    /** The answers to earlier questions that this one works from. */
    private static String earlierResults(BankText text, Question question) {
        Variant variant = text.variant();
        String results = variant.lab().questions().stream()
                .takeWhile(earlier -> !earlier.name().equals(question.name()))
                .filter(earlier -> earlier.task() instanceof Question.Numeric
                        && (!(question.task() instanceof Question.Numeric)
                                || question.uses().contains(earlier.name())))
                .map(earlier -> variant.printed(earlier).symbol() + " = "
                        + variant.target(earlier).value().shown(6))
                .collect(Collectors.joining("; "));
        return results.isEmpty() || !question.marked()
                ? ""
                : BankText.paragraph(text.say("worksheets.bank.earlier", results));
    }

    private static void item(Xml xml, BankText text, Question question, String html) {
        Variant variant = text.variant();
        Variant.Printed printed = variant.printed(question);
        if (question.task() instanceof Question.Conceptual task) {
            present(xml, "multiple_choice_question", html)
                    .open("response_lid/render_choice", "ident", RESPONSE, "rcardinality", "Single");
            for (int i = 0; i < printed.choices().size(); i++) {
                material(
                                xml.open("response_label", "ident", Question.letter(i)),
                                BankText.html(printed.choices().get(i).in(text.language())))
                        .close(1);
            }
            scoring(xml.close(3))
                    .open("respcondition/conditionvar", "continue", "No")
                    .leaf("varequal", variant.answer(question).plain(), "respident", RESPONSE);
            fullMarks(xml).close(1);
            generalFeedback(
                    xml,
                    text.fill(
                            task.choices()
                                    .get(variant.rightChoices(question, task).get(0))
                                    .because(),
                            question));
        } else if (printed.numeric()) {
            number(xml, text.range(question), printed, html, text.language());
        } else {
            present(xml, "essay_question", html)
                    .open("response_str/render_fib", "ident", RESPONSE, "rcardinality", "Single")
                    .leaf("response_label", "", "ident", "answer1", "rshuffle", "No");
            scoring(xml.close(3)).close(1);
            generalFeedback(xml, variant.answer(question).shown().in(text.language()));
        }
    }

    private static void number(Xml xml, BankText.Range range, Variant.Printed printed, String html, Locale language) {
        int power = range.tolerance() >= FINEST || range.tolerance() == 0
                ? 0
                : 3 * (int) Math.ceil(Math.log10(FINEST / range.tolerance()) / 3);
        double scale = Math.pow(10, power);
        Message wanted = Message.of(
                        printed.unit().isEmpty() ? "worksheets.bank.plain" : "worksheets.bank.unit",
                        printed.symbol(),
                        printed.tolerance(),
                        printed.unit())
                .then(power == 0 ? Message.EMPTY : Message.of("worksheets.bank.scaled", Figures.atMost(scale, 3)));
        present(xml, "numerical_question", html + BankText.paragraph(wanted.in(language)))
                .open("response_str", "ident", RESPONSE, "rcardinality", "Single")
                .open("render_fib", "fibtype", "Decimal")
                .leaf("response_label", "", "ident", "answer1");
        scoring(xml.close(3));
        for (double value : range.values()) {
            xml.open("respcondition/conditionvar", "continue", "No")
                    .leaf("vargte", BankText.number(scale * (value - range.tolerance())), "respident", RESPONSE)
                    .leaf("varlte", BankText.number(scale * (value + range.tolerance())), "respident", RESPONSE);
            fullMarks(xml);
        }
        xml.close(1);
    }

    /** Leaves the presentation open. */
    private static Xml present(Xml xml, String type, String html) {
        xml.open("itemmetadata/qtimetadata");
        List.of(Map.entry("question_type", type), Map.entry("points_possible", "1"))
                .forEach(field -> xml.open("qtimetadatafield")
                        .leaf("fieldlabel", field.getKey())
                        .leaf("fieldentry", field.getValue())
                        .close(1));
        return material(xml.close(2).open("presentation"), "<div>" + html + "</div>");
    }

    private static Xml material(Xml xml, String html) {
        return xml.open("material")
                .leaf("mattext", html, "texttype", "text/html")
                .close(1);
    }

    /** Leaves the processing of responses open. */
    private static Xml scoring(Xml xml) {
        return xml.open("resprocessing/outcomes")
                .leaf("decvar", "", "maxvalue", "100", "minvalue", "0", "varname", "SCORE", "vartype", "Decimal")
                .close(1);
    }

    /** Ends a condition. */
    private static Xml fullMarks(Xml xml) {
        return xml.close(1)
                .leaf("setvar", "100", "action", "Set", "varname", "SCORE")
                .close(1);
    }

    private static void generalFeedback(Xml xml, String words) {
        material(xml.open("itemfeedback/flow_mat", "ident", "general_fb"), BankText.paragraph(words))
                .close(2);
    }
}
