package orbitlab.tools.explore.downloads;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Lays out a workbook's cells: the named rows of its first sheet, one below another, and its tables. */
final class WorkbookCells {
    private final XSSFWorkbook book;
    private final XSSFSheet sheet;
    private final Locale language;
    private final CellStyle bold;
    private final CellStyle input;
    private final CellStyle result;
    private final CellStyle alarm;
    private int row;

    WorkbookCells(XSSFWorkbook book, XSSFSheet sheet, Locale language) {
        this.language = language;
        this.book = book;
        this.sheet = sheet;
        XSSFFont font = book.createFont();
        font.setBold(true);
        bold = book.createCellStyle();
        bold.setFont(font);
        result = book.createCellStyle();
        result.setAlignment(HorizontalAlignment.RIGHT);
        result.setDataFormat(book.createDataFormat().getFormat("[>=1000]#,##0.0;[<=-1000]-#,##0.0;0.0000"));
        XSSFFont red = book.createFont();
        red.setBold(true);
        red.setColor(IndexedColors.DARK_RED.getIndex());
        alarm = book.createCellStyle();
        alarm.setFont(red);
        input = book.createCellStyle();
        input.setFillForegroundColor(IndexedColors.LIGHT_YELLOW.getIndex());
        input.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    /** Adds a row with one empty cell. */
    Cell line() {
        return sheet.createRow(row++).createCell(0);
    }

    /** Makes a line the cell named "warning". */
    void warning(Cell cell, String formula) {
        Name range = book.createName();
        range.setNameName("warning");
        range.setRefersToFormula("Orbit!$A$" + (cell.getRowIndex() + 1));
        cell.setCellFormula(formula);
        cell.setCellStyle(alarm);
    }

    /** A formula that is blank, and not an error, while the inputs make no sense. */
    static String guarded(String formula) {
        return "IF(inputs_ok,IFERROR(" + formula + ",\"\"),\"\")";
    }
    /** Fills a sheet: its headings, then the formulas for each row, by the row's number. */
    void columns(XSSFSheet table, String name, int steps, IntFunction<List<String>> formulas) {
        Row head = table.createRow(0);
        String[] headings = words(name).split(" \\| ", -1);
        for (int column = 0; column < headings.length; column++) {
            text(head, column, headings[column]).setCellStyle(bold);
            table.setColumnWidth(column, 256 * 24);
        }
        for (int i = 0; i <= steps; i++) {
            Row line = table.createRow(i + 1);
            for (String formula : formulas.apply(i + 2)) {
                Cell cell = line.createCell(line.getPhysicalNumberOfCells());
                cell.setCellFormula(formula.startsWith("ROW()") ? formula : guarded(formula));
                cell.setCellStyle(formula.startsWith("ROW()") ? null : result);
            }
        }
        table.createFreezePane(0, 1);
    }

    void heading(String name) {
        row += row == 0 ? 0 : 1;
        text(sheet.createRow(row++), 0, words(name)).setCellStyle(bold);
    }

    void given(String name, double value) {
        Cell cell = named(name);
        cell.setCellValue(value);
        cell.setCellStyle(input);
        var rules = sheet.getDataValidationHelper();
        String least = name.equals("cr_given")
                ? "-1000000"
                : name.equals("extra_revs") || name.equals("body_radius") ? "0" : "0.000000001";
        var rule = rules.createValidation(
                rules.createDecimalConstraint(
                        DataValidationConstraint.OperatorType.BETWEEN,
                        least,
                        name.equals("delta_theta") ? "359.999999999" : "1E+30"),
                new CellRangeAddressList(row - 1, row - 1, 1, 1));
        rule.createErrorBox(words("warning.title"), words("warning.inputs"));
        rule.setShowErrorBox(true);
        sheet.addValidationData(rule);
    }

    void formula(String name, String formula) {
        Cell cell = named(name);
        cell.setCellFormula(guarded(formula));
        cell.setCellStyle(result);
    }
    /** A formula that is true or false, and so takes no number format. */
    void test(String name, String formula) {
        named(name).setCellFormula(guarded(formula));
    }
    /** Adds the row for a name, with its label, unit and equation, and returns the cell for its value. */
    Cell named(String name) {
        Row line = sheet.createRow(row++);
        String[] parts = words("cell." + name).split("\\s*\\|\\s*", -1);
        for (int i = 0; i < parts.length; i++) {
            text(line, i == 0 ? 0 : i + 1, i == 0 ? parts[i] : " " + parts[i]);
        }
        Name range = book.createName();
        range.setNameName(name);
        range.setRefersToFormula("Orbit!$B$" + row);
        return line.createCell(1);
    }

    private static Cell text(Row line, int column, String text) {
        Cell cell = line.createCell(column);
        cell.setCellValue(text);
        return cell;
    }

    String words(String key) {
        return Markup.flat(Message.of("downloads." + key).in(language));
    }
}
