package orbitlab.tools.explore.downloads;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadsTest {
    static XSSFWorkbook workbook(String query) throws IOException {
        return new XSSFWorkbook(
                new ByteArrayInputStream(site().get("/explore.xlsx?" + query).bytes()));
    }

    static Cell cell(XSSFWorkbook book, String name) {
        var place = new CellReference(book.getName(name).getRefersToFormula());
        return book.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
    }

    static void assertHolds(XSSFWorkbook book, String query) {
        JsonNode answer = site().get("/api/transfer?" + query).json();
        JsonNode orbit = answer.get("orbit");
        String[][] pairs = {
            {"p_used", "/orbit/p"},
            {"eccentricity", "/orbit/e"},
            {"delta_v", "/orbit/dv1"},
            {"dv_radial", "/orbit/vr1"},
            {"p_par_1", "/limits/pPar1"},
            {"p_par_2", "/limits/pPar2"}
        };
        for (String[] pair : pairs) {
            double expected = answer.at(pair[1]).asDouble();
            assertThat(cell(book, pair[0]).getCellType()).isEqualTo(CellType.FORMULA);
            assertThat(cell(book, pair[0]).getNumericCellValue())
                    .as(pair[0])
                    .isCloseTo(expected, within(1e-9 * Math.max(1, expected)));
        }
        if (!orbit.get("periapsisAngle").isNull()) {
            double turn = cell(book, "theta_0").getNumericCellValue()
                    - orbit.get("periapsisAngle").asDouble();
            assertThat(Math.IEEEremainder(turn, 360)).isCloseTo(0, within(1e-7));
        }
        assertThat(cell(book, "delta_t").getNumericCellValue())
                .isCloseTo(orbit.get("time").asDouble(), withinPercentage(1e-4));
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(each -> {
            if (each.getCellType() == CellType.FORMULA) {
                assertThat(each.getCachedFormulaResultType())
                        .as(each.getCellFormula())
                        .isNotEqualTo(CellType.ERROR);
            }
        })));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r1=7000&r2=42000&angle=165&time=300min", "r1=9000&r2=15000&angle=240", "r1=7000&r2=42000&angle=180",
                "r1=7000&r2=42000&angle=180&cr=-0.3", "r1=7000&r2=42000&angle=179.99999&cr=0.1",
                        "r1=9000&r2=9000&angle=75",
                "r1=9000&r2=15000&angle=120&case=parabola", "r1=9000&r2=15000&angle=120&time=20min",
                        "r1=9000&r2=15000&angle=120&time=10h&revs=2"
            })
    void storedValuesAreThoseOfTheMechanics(String query) throws IOException {
        try (XSSFWorkbook book = workbook(query)) {
            assertHolds(book, query);
            assertThat(book.getSheet("Orbit").getDrawingPatriarch().getCharts()).hasSize(1);
        }
    }

    @Test
    void changingTheInputsRecalculates() throws IOException {
        try (XSSFWorkbook book = workbook("")) {
            cell(book, "r_1").setCellValue(8000);
            cell(book, "r_2").setCellValue(30_000);
            cell(book, "delta_theta").setCellValue(200);
            cell(book, "p_given").setCellValue(12_000);
            XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
            assertHolds(book, "r1=8000&r2=30000&angle=200&p=12000");

            cell(book, "p_given").setCellValue(50_000);
            XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
            assertThat(cell(book, "delta_t").getStringCellValue()).isEqualTo("never arrives");

            cell(book, "delta_theta").setCellValue(180);
            cell(book, "cr_given").setCellValue(0);
            XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
            assertHolds(book, "r1=8000&r2=30000&angle=180");
        }
    }

    @Test
    void theTableIsTheFamilyWithItsSpecialCasesNamed() throws IOException {
        String text = site().get("/explore.csv?body=canonical&r1=1&r2=5/3&angle=120")
                .text()
                .replace("\ufeff", "");
        List<CSVRecord> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text))
                .getRecords();
        assertThat(rows).hasSizeGreaterThan(40);
        assertThat(rows.stream().map(row -> Double.valueOf(row.get("p"))).toList())
                .isSorted();
        CSVRecord roundest = rows.stream()
                .filter(row -> row.get("case").equals("min-eccentricity"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(roundest.get("e"))).isCloseTo(2.0 / 7, within(1e-14));
    }

    @Test
    void thePictureIsWellFormedSvgEvenWithNoOrbitChosen() throws Exception {
        byte[] svg = site().get("/explore.svg?r1=7000&r2=42000&angle=270").bytes();
        var picture = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(picture.getElementsByTagName("path").getLength()).isGreaterThan(15);
        assertThat(picture.getDocumentElement().getTextContent()).contains("Δθ = 270°", "Earth", "Roundest");
        assertThat(site().get("/explore.svg?r1=x&r2=1&angle=2").status()).isEqualTo(400);
    }
}
