package orbitlab.teaching.banks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.platform.content.Content;
import orbitlab.testing.Visitor;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exports, read back as their importers read them, and held to the answer key. */
class BanksTest {
    /** Moodle's own pattern for a field ends at the first brace that no backslash stands before. */
    private static final Pattern FIELD = Pattern.compile("\\{1:(NUMERICAL|MULTICHOICE_V):(.*?)(?<!\\\\)}");

    static Stream<String> labs() {
        return TestSite.labs(new Content()).all().stream().map(Lab::name);
    }

    private static List<CSVRecord> key(String order) {
        return new Visitor(site().url("")).get("/teach/key.csv" + order).csv();
    }

    private static Document wellFormed(byte[] xml) throws Exception {
        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
        return Jsoup.parse(new String(xml, UTF_8), Parser.xmlParser());
    }

    @ParameterizedTest
    @MethodSource("labs")
    void moodleGivesMarksForTheKeysAnswersAndFeedbackForSlips(String lab) throws Exception {
        String order = "?variants=2&first=7&lab=" + lab;
        Document bank = wellFormed(site().get("/teach/moodle.xml" + order).bytes());
        List<MatchResult> fields = bank.select("question[type=cloze] > questiontext > text").stream()
                .flatMap(text -> FIELD.matcher(text.wholeText()).results())
                .toList();
        List<CSVRecord> key = key(order);
        assertThat(fields).hasSameSizeAs(key);
        for (int i = 0; i < key.size(); i++) {
            List<String> answers = List.of(fields.get(i).group(2).split("~"));
            assertThat(answers).allMatch(it -> it.split("(?<!\\\\)#").length == 2, "has one feedback");
            String right = key.get(i).get("answer");
            if (fields.get(i).group(1).equals("NUMERICAL")) {
                assertThat(firstMatch(answers, Double.parseDouble(right))).startsWith("=");
                assertThat(firstMatch(answers, Double.parseDouble(right) * 1.07 + 0.7))
                        .startsWith("%0%");
            } else {
                assertThat(answers)
                        .filteredOn(it -> it.startsWith("="))
                        .containsExactly(answers.get(right.charAt(0) - 'a'));
            }
        }
        assertThat(fields).anyMatch(it -> it.group(2).matches(".*~%0%-?\\d.*"), "a slip");
        for (Element picture : bank.select("questiontext > file")) {
            assertThat(wellFormed(Base64.getDecoder().decode(picture.text())).select("svg path"))
                    .isNotEmpty();
        }
    }

    private static String firstMatch(List<String> answers, double typed) {
        return answers.stream()
                .filter(answer -> {
                    String[] parts = answer.replaceFirst("^(=|%0%)", "").split("[:#]", 3);
                    return parts[0].equals("*")
                            || Math.abs(typed - Double.parseDouble(parts[0])) <= Double.parseDouble(parts[1]);
                })
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("labs")
    void canvasGivesMarksForTheKeysAnswersAndHasEveryFile(String lab) throws Exception {
        String order = "?variants=2&first=7&lab=" + lab;
        Map<String, byte[]> files = new HashMap<>();
        try (var zip = new ZipInputStream(
                new ByteArrayInputStream(site().get("/teach/qti.zip" + order).bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        List<String> listed =
                wellFormed(files.remove("imsmanifest.xml")).select("file").eachAttr("href");
        assertThat(files).containsOnlyKeys(listed);
        Document quiz = wellFormed(files.get(listed.get(0)));
        for (CSVRecord row : key(order)) {
            Element item =
                    quiz.expectFirst("item[ident=" + lab + "-" + row.get("question") + "-" + row.get("variant") + "]");
            Document shown = Jsoup.parse(item.expectFirst("mattext").wholeText());
            assertThat(listed).contains(shown.expectFirst("img").attr("src").replace("$IMS-CC-FILEBASE$/", ""));
            if (item.select("vargte").isEmpty()) {
                assertThat(item.expectFirst("varequal").text()).isEqualTo(row.get("answer"));
            } else {
                Matcher scaled = Pattern.compile("(?i)multipl\\D*(1[0\\h]*)")
                        .matcher(shown.select("p").last().text());
                double typed = Double.parseDouble(row.get("answer"))
                        * (scaled.find() ? Double.parseDouble(scaled.group(1).replaceAll("\\h", "")) : 1);
                double least = Double.parseDouble(item.expectFirst("vargte").text());
                double most = Double.parseDouble(item.expectFirst("varlte").text());
                assertThat(typed).as("%s", row).isCloseTo((least + most) / 2, within(0.2 * (most - least)));
            }
        }
    }
}
