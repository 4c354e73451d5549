package orbitlab.tools.explore.downloads;

import static orbitlab.TestSite.site;
import static orbitlab.tools.explore.downloads.DownloadsTest.assertHolds;
import static orbitlab.tools.explore.downloads.DownloadsTest.cell;
import static orbitlab.tools.explore.downloads.DownloadsTest.workbook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import orbitlab.testing.Programs;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookChecksTest {
    @ParameterizedTest
    @CsvSource({"delta_theta,-30", "delta_theta,0", "delta_theta,360", "r_1,-1", "p_given,0", "extra_revs,0.5", "grav,0"
    })
    void aSenselessInputGivesAWarningAndNeitherNumbersNorErrors(String name, double value) throws IOException {
        try (XSSFWorkbook book = workbook("")) {
            cell(book, name).setCellValue(value);
            XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
            assertThat(cell(book, "warning").getStringCellValue()).startsWith("Check the yellow cells");
            assertThat(cell(book, "delta_t").getStringCellValue()).isEmpty();
            assertThat(cell(book, "reliable").getBooleanCellValue()).isFalse();
            book.forEach(sheet -> sheet.forEach(row -> assertThat(row)
                    .noneMatch(it -> it.getCellType() == CellType.FORMULA
                            && it.getCachedFormulaResultType() == CellType.ERROR)));
        }
    }

    @Test
    void onlyAFlightThroughTheBodyIsWarnedOf() throws IOException {
        try (XSSFWorkbook through = workbook("r1=7000&r2=7000&angle=150&time=15min");
                XSSFWorkbook clear = workbook("r1=9000&r2=15000&angle=120")) {
            assertThat(cell(through, "warning").getStringCellValue()).contains("through the body");
            assertThat(cell(clear, "warning").getStringCellValue()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r1=9000&r2=15000&angle=120",
                "r1=9000&r2=15000&angle=240",
                "r1=7000&r2=42000&angle=180",
                "r1=30000&r2=8000&angle=330"
            })
    void theChartsShowTheTimesAndBurnsOfTheMechanics(String points) throws IOException {
        try (XSSFWorkbook book = workbook(points)) {
            assertThat(book.getSheet("Charts").getDrawingPatriarch().getCharts())
                    .hasSize(2)
                    .allMatch(chart -> chart.getCTChart().getPlotArea().getValAxList().stream()
                            .allMatch(it -> it.isSetTitle()));
            for (int i = 1; i <= FamilyFormulas.STEPS + 1; i += 4) {
                Row row = book.getSheet("Family").getRow(i);
                String chosen = (points.endsWith("180") ? "&cr=" : "&p=")
                        + row.getCell(FamilyFormulas.LABEL).getNumericCellValue();
                JsonNode orbit =
                        site().get("/api/transfer?" + points + chosen).json().get("orbit");
                assertThat(60 * row.getCell(FamilyFormulas.MINUTES).getNumericCellValue())
                        .isCloseTo(orbit.get("time").asDouble(), withinPercentage(1e-5));
                assertThat(row.getCell(FamilyFormulas.BURN).getNumericCellValue())
                        .isCloseTo(orbit.get("dv1").asDouble(), withinPercentage(1e-5));
            }
        }
    }

    @Tag("slow")
    @Test
    void libreOfficeRecalculatesItToTheSameAnswers(@TempDir Path folder) throws Exception {
        Path changed = folder.resolve("changed.xlsx");
        try (XSSFWorkbook book = workbook("");
                var out = Files.newOutputStream(changed)) {
            Map.of("r_1", 8000, "r_2", 30_000, "delta_theta", 200, "p_given", 12_000)
                    .forEach((name, value) -> cell(book, name).setCellValue(value));
            // With no stored values, it has to work every one out.
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(each -> {
                if (each.getCellType() == CellType.FORMULA) {
                    ((org.apache.poi.xssf.usermodel.XSSFCell) each).getCTCell().unsetV();
                }
            })));
            book.write(out);
        }
        Programs.run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("out").toString(),
                changed.toString());
        try (var book = new XSSFWorkbook(Files.newInputStream(folder.resolve("out/changed.xlsx")))) {
            assertHolds(book, "r1=8000&r2=30000&angle=200&p=12000");
        }
    }
}
