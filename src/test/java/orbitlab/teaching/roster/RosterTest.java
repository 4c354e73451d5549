package orbitlab.teaching.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final String TABLE =
            "Surname;Given name;Student no.;E-mail;Mark\nAdeyemi;Tolu;00471100;tadeyemi@example.edu;91\nPeña;Inés;00471101;ipena@example.edu;58\n";

    /** Each holds Tolu Adeyemi and Inés Peña, and nobody else. */
    static Stream<String> rosters() {
        return Stream.of(
                TABLE,
                "```csv\n" + TABLE + "```",
                """
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (88),Final Score
                ,,,,,Manual Posting,
                    Points Possible,,,,,10.00,(read only)
                "Adeyemi, Tolu",71,471100,tadeyemi,A,9,90
                "Peña, Inés",72,471101,ipena,B,,
                "Student, Test",99,,0a1b2c3d,A and B,,
                """,
                "Estudiante;ID;ID de usuario de SIS;Identificador de SIS;Sección\nPuntos posibles;;;;\nAdeyemi, Tolu;71;471100;ta;A\nPeña, Inés;72;471101;ip;A",
                "Nombre,Apellido(s),\"Número de ID\",\"Dirección de correo\",Grupos\nTolu,Adeyemi,,t@example.edu,\nInés,Peña,,i@example.edu,",
                "Prénom\tNom\tAdresse de courriel\nTolu\tAdeyemi\tt@example.edu\nInés\tPeña\ti@example.edu",
                "Name;Vorname;Matrikelnummer\nAdeyemi;Tolu;471100\nPeña;Inés;471101",
                "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Notes\"\n\"Adeyemi\"\t\"Tolu\"\t\"ta\"\t\"Two\nlines\"\n\"Peña\"\t\"Inés\"\t\"ip\"\t\"\"\n\"Lee_PreviewUser\"\t\"Jo\"\t\"jo_previewuser\"",
                "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#471100,#ta,Adeyemi,Tolu,#\n#471101,#ip,Peña,Inés,#",
                "Last Name,First Name,Email Address,Quiz\nDate,,,3-Feb-2027\nPoints,,,10\nClass average,,,7\nAdeyemi,Tolu,t@example.edu,9\nPeña,Inés,i@example.edu,5",
                "Mechanics 2, spring\n\nNo.,Name,Mark\n1,Tolu Adeyemi,B+\n2,Inés Peña,A\n,,\n,Average,7",
                "| Name | Email |\n|---|---|\n| Tolu Adeyemi | t@example.edu |\n| Inés Peña | i@example.edu |",
                "Name           Email           Mark\nTolu Adeyemi   t@example.edu   9\nInés Peña      i@example.edu   5",
                "To: Tolu Adeyemi <t@example.edu>, \"Peña, Inés\" <i@example.edu>",
                "Adeyemi, Tolu <t@example.edu>; Peña, Inés <i@example.edu>;",
                "Tolu Adeyemi <t@example.edu>\nInés Peña <i@example.edu>",
                "My class\n1. Tolu Adeyemi\n2) Inés Peña",
                "Name\n• Tolu Adeyemi (471100)\n• Inés Peña - 58%",
                "Tolu Adeyemi t@example.edu 87.5 needs more time\n471101 Inés Peña B+",
                "Tolu Adeyemi 91\nInés Peña 58",
                "Tolu Adeyemi; Inés Peña",
                "Adeyemi\tTolu\ttadeyemi@example.edu\t91\nPeña\tInés\tipena@example.edu\t58",
                "Tolu,Adeyemi,Student,t@example.edu\nInés,Peña,Student,i@example.edu",
                "Tanuló\tCím\nTolu Adeyemi\tt@example.edu\nInés Peña\ti@example.edu",
                "Name,Email,Section\nTolu Adeyemi,t@example.edu,A\nInés Peña,i@example.edu,A\nName,Email,Section\nTolu Adeyemi,T@example.edu,B");
    }

    @ParameterizedTest
    @MethodSource("rosters")
    void onlyTheStudentsAreReadAndOnlyTheirNamesAreNames(String text) {
        assertThat(Roster.read(text).people()).map(Person::name).containsExactly("Tolu Adeyemi", "Inés Peña");
    }

    @Test
    void aPlainListOfNamesStaysAsItWasTyped() {
        List<String> names = List.of(
                "García López, María José",
                "Martin King, Jr.",
                "Ana B",
                "Date, Jun",
                "Group 3",
                "Lab pair 1",
                "Lab pair 2",
                "O’Neil-Roy",
                "王伟",
                "=1+1");
        Roster roster = Roster.read(String.join("\n", names));
        assertThat(roster.people()).map(Person::name).isEqualTo(names);
        assertThat(roster.isAsTyped()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFileIsReadInAnyEncoding(String encoding) {
        JsonNode second = site().post(
                        "/api/roster", "text/csv", TABLE.replace("\n", "\r\n").getBytes(Charset.forName(encoding)))
                .json()
                .at("/students/1");
        assertThat(second.toString())
                .isEqualTo("{\"name\":\"Inés Peña\",\"email\":\"ipena@example.edu\",\"studentId\":\"00471101\"}");
    }

    @Test
    void aStrayByteOfAnotherEncodingIsMended() {
        byte[] bytes = "Inés Peña\nZo? Müller".getBytes(UTF_8);
        bytes[14] = (byte) 0xeb;
        assertThat(Roster.read(Roster.textOf(bytes)).people())
                .map(Person::name)
                .containsExactly("Inés Peña", "Zoë Müller");
    }

    @Test
    void aWorkbooksSheetOfNamesIsFoundAndItsNumbersKeepTheirDigits() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new XSSFWorkbook()) {
            book.createSheet().createRow(0).createCell(0).setCellValue("Notes on the course");
            var sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("Name");
            sheet.getRow(0).createCell(2).setCellValue("Student ID");
            sheet.createRow(1).createCell(0).setCellValue("Peña, Inés");
            sheet.getRow(1).createCell(2).setCellValue(20_471_100);
            book.write(bytes);
        }
        assertThat(Roster.read(Roster.textOf(bytes.toByteArray())).people())
                .containsExactly(new Person("Inés Peña", "Peña", "", "20471100", "", "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Adeyemi,Tolu,9~Peña,Inés,5            | unsure-columns
            Name,Email~Bo,b@x.edu~,c@x.edu        | skipped-rows
            Wei Chen~Wei Chen                     | namesakes
            Surname,Mark~Adeyemi,9                | part-of-name
            Late adds~Bo Li <b@x.edu>~Cy <c@x.edu> | no-ids
            Name,ID~Bo,2.03E+07~Cy,2.03E+07       | rounded-ids
            Last,First,Email~Pontszám,,~Li,Bo,b@x | skipped-rows
            """)
    void whatIsUnsureIsSaid(String lines, String doubt) {
        assertThat(Roster.read(lines.replace('~', '\n')).doubts())
                .map(Notice::code)
                .containsExactly(doubt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a@example.edu; b@example.edu", "%PDF-1.7", "PK\3\4 broken", "1\n2\n3"})
    void whatHasNoNamesIsRefused(String body) {
        assertThat(site().post("/api/roster", "text/csv", body.getBytes(UTF_8)).status())
                .isEqualTo(400);
    }

    @Test
    void aDamagedRosterIsReadOrRefusedAndNoNameHoldsAnAddress() {
        var random = new Random(1);
        String marks = "\",;\t\n|<>@ #()1";
        for (String roster : rosters().toList()) {
            for (int round = 0; round < 40; round++) {
                var text = new StringBuilder(roster);
                for (int change = 0; change < 4; change++) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at, at + random.nextInt(6), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
                }
                try {
                    assertThat(Roster.read(text.toString()).people())
                            .as("%s", text)
                            .noneMatch(it -> it.name().matches(".*\\w@\\w.*"));
                } catch (Refusal refusal) {
                    assertThat(refusal.status()).isEqualTo(400);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wei Chen,a@x.edu,1001~Wei Chen,b@x.edu,1002 | Wei Chen,b@x.edu,1002~Wei Chen,a@x.edu,1001 | {0=1, 1=0}
            Wei Chen,a@x.edu,001001                     | Wei Li,new@x.edu,1001                       | {0=0}
            Wei Chen,a@x.edu,1001                       | Wei Chen,b@x.edu,1002                       | {}
            Wei Chen,a@x.edu,                           | Wei Chen,b@x.edu,                           | {}
            Wei Chen,a@x.edu,~Bo Li,bo@x.edu,           | Wei Chen,b@x.edu,~Bo Li,bo@x.edu,           | {0=0, 1=1}
            pena ines,,                                 | Inés Peña,i@x.edu,1001                      | {0=0}
            Ana Ruiz,,1~Bo Li,,2                        | Bo Li,,1~Ana Ruiz,,2                        | {0=1, 1=0}
            """)
    void aNewRosterIsMatchedByIdsAndThenByNames(String known, String listed, String matches) {
        Function<String, List<Person>> read = lines ->
                Roster.read("Name,Email,ID\n" + lines.replace('~', '\n')).people();
        assertThat(RosterMatcher.match(read.apply(listed), read.apply(known))).hasToString(matches);
    }

    @Test
    void aWorksheetsAddressGetsOnlyTheNamesAndOnlyOnceTheyHaveBeenShown() throws IOException {
        try (WebClient browser = TestSite.plainBrowser()) {
            HtmlPage page = browser.getPage(site().url("/teach?lab=hohmann,deorbit"));
            page.<HtmlTextArea>getHtmlElementById("roster").setText(TABLE);
            page = page.<HtmlButton>querySelector(".actions button").click();
            assertThat(page.getElementById("roster-preview").asNormalizedText()).contains("Inés Peña");
            page = page.<HtmlButton>querySelector(".actions button").click();
            Query order = Query.parse(page.getUrl().getQuery());
            assertThat(order.get("roster")).isEqualTo("Tolu Adeyemi\nInés Peña");
            assertThat(order.all("lab")).containsExactly("hohmann", "deorbit");
        }
        assertThat(site().get("/teach/worksheet?lab=hohmann&roster=" + TestSite.encode(TABLE))
                        .text())
                .contains("Inés Peña")
                .doesNotContain("example.edu", "471100");
    }
}
