package orbitlab.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntFunction;
import orbitlab.mechanics.Transfer;
import orbitlab.problem.Solution;
import orbitlab.web.Markup;
import orbitlab.web.Words;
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
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * The paper's method as a workbook of live formulas over named cells. Every formula's value is stored too, since a
 * downloaded file opens in a view that calculates nothing.
 */
final class OrbitWorkbook {
    static final int INTERVALS = 200;
    static final int PLOT_STEPS = 180;

    private final XSSFWorkbook book;
    private final XSSFSheet sheet;
    private final CellStyle bold;
    private final CellStyle input;
    private final CellStyle result;
    private final CellStyle alarm;
    private int row;

    private OrbitWorkbook(XSSFWorkbook book) {
        this.book = book;
        sheet = book.createSheet("Orbit");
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

    static byte[] write(Solution solution) {
        try (var book = new XSSFWorkbook()) {
            new OrbitWorkbook(book).fill(solution);
            var bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(Solution solution) {
        XSSFSheet charts = book.createSheet("Charts");
        XSSFSheet family = book.createSheet("Family");
        XSSFSheet simpson = book.createSheet("Simpson");
        XSSFSheet plot = book.createSheet("Plot");
        heading("title");
        sheet.createRow(row++).createCell(0).setCellValue(words("credit"));
        Cell warning = sheet.createRow(row++).createCell(0);
        inputs(solution);
        elements();
        motion();
        warn(warning);
        columns(family, "family-table", FamilyFormulas.STEPS, FamilyFormulas::row);
        simpson(simpson);
        plot(plot);
        XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
        int[] widths = {44, 20, 9, 7};
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, 256 * widths[column]);
        }

        OrbitChart.draw(sheet, simpson, plot);
        charts.setDisplayGridlines(false);
        book.forEach(each -> {
            each.setFitToPage(true);
            each.getPrintSetup().setFitHeight((short) 0);
        });
        OrbitChart.drawFamily(charts, sheet);
    }

    private void inputs(Solution solution) {
        Transfer transfer = solution.transfer();
        heading("inputs");
        given("grav", solution.points().centre().gm());
        given("r_1", transfer.ends().r1());
        given("r_2", transfer.ends().r2());
        given("delta_theta", transfer.ends().sweep());
        given("p_given", transfer.orbit().p());
        given("cr_given", transfer.orbit().cr());
        given("extra_revs", transfer.revs());
        given("body_radius", solution.points().centre().body().radius());
        named("inputs_ok")
                .setCellFormula(
                        "IF(COUNT(grav,r_1,r_2,delta_theta,p_given,cr_given,extra_revs,body_radius)<8,FALSE,"
                                + "AND(grav>0,r_1>0,r_2>0,delta_theta>0,delta_theta<360,OR(p_given>0,ABS(delta_theta-180)<0.0001),extra_revs>=0,extra_revs=INT(extra_revs),body_radius>=0))");
    }

    /** One line at the top says what is wrong, the gravest thing first. */
    private void warn(Cell cell) {
        Name range = book.createName();
        range.setNameName("warning");
        range.setRefersToFormula("Orbit!$A$" + (cell.getRowIndex() + 1));
        cell.setCellFormula(
                "IF(NOT(inputs_ok),\"%s\",IF(NOT(arrives),\"%s\",IF(closest<body_radius*0.9999,\"%s\",IF(reliable,\"\",\"%s\"))))"
                        .formatted(
                                words("warning.inputs"),
                                words("warning.never"),
                                words("warning.hits"),
                                words("warning.rough")));
        cell.setCellStyle(alarm);
    }

    /** A formula that is blank, and not an error, while the inputs make no sense. */
    private static String guarded(String formula) {
        return "IF(inputs_ok,IFERROR(" + formula + ",\"\"),\"\")";
    }

    private void elements() {
        heading("family");
        formula("sweep", "RADIANS(delta_theta)");
        test("opposite", "ABS(delta_theta-180)<0.0001");
        formula("v_circ", "SQRT(grav/r_1)");
        formula("t_circ", "2*PI()*r_1/v_circ");
        formula("p_par_1", "2*r_1*r_2*SIN(sweep/2)^2/(r_1+r_2+2*SQRT(r_1*r_2)*COS(sweep/2))");
        formula("p_par_2", "2*r_1*r_2*SIN(sweep/2)^2/(r_1+r_2-2*SQRT(r_1*r_2)*COS(sweep/2))");
        heading("orbit");
        // At 180° it is c_r that is free, and (11) gives the p that goes with it.
        formula(
                "p_used",
                "IF(opposite,r_1*(4/(cr_given*SIN(sweep)+SQRT((cr_given*SIN(sweep))^2+8*(r_1/r_2+1))))^2,p_given)");
        test(
                "arrives",
                "AND(p_used>0,IF(opposite,cr_given<SQRT(2-p_used/r_1),IF(delta_theta<180,p_used>p_par_1,p_used<p_par_1)))");
        formula(
                "numerator",
                "IF(opposite,-cr_given*SQRT(p_used/r_1)*r_1*r_2,r_1*(p_used-r_2)/SIN(sweep)-r_2*(p_used-r_1)*COS(sweep)/SIN(sweep))");
        formula("denominator", "r_2*(p_used-r_1)");
        formula(
                "eccentricity",
                "IF(opposite,SQRT(numerator^2+denominator^2)/(r_1*r_2),"
                        + "SQRT((p_used/r_1-p_used/r_2)^2/(4*SIN(sweep/2)^2)+(p_used/r_1+p_used/r_2-2)^2/(4*COS(sweep/2)^2)))");
        formula(
                "theta_0",
                "IF(eccentricity<0.000000000001,\"" + words("circle")
                        + "\",MOD(DEGREES(ATAN2(denominator,numerator)),360))");
        formula("twist", "IF(ISNUMBER(theta_0),RADIANS(theta_0),0)");
        formula(
                "semi_major",
                "IF(ABS(eccentricity-1)<0.000000000001,\"" + words("parabola") + "\",p_used/(1-eccentricity^2))");
    }

    private void motion() {
        heading("impulse");
        formula("dv_theta", "v_circ*(SQRT(p_used/r_1)-1)");
        formula(
                "dv_radial",
                "v_circ*IF(opposite,cr_given,(r_2*(p_used-r_1)*COS(sweep)-r_1*(p_used-r_2))/(r_2*SQRT(p_used*r_1)*SIN(sweep)))");
        formula("delta_v", "SQRT(dv_radial^2+dv_theta^2)");
        heading("time");
        formula("integral", "sweep/" + INTERVALS + "/3*SUM(Simpson!E2:E" + (INTERVALS + 2) + ")");
        formula(
                "coarse_integral",
                "2*sweep/" + INTERVALS + "/3*SUMPRODUCT(Simpson!C2:C%1$s,Simpson!H2:H%1$s)".formatted(INTERVALS + 2));
        formula(
                "delta_t",
                "IF(AND(arrives,OR(extra_revs=0,eccentricity<0.999999999999)),t_circ/(2*PI())*(p_used/r_1)^1.5*integral"
                        + "+IF(extra_revs>0,extra_revs*t_circ*(semi_major/r_1)^1.5,0),\"" + words("never") + "\")");
        formula("delta_t_min", "delta_t/60");
        named("reliable")
                .setCellFormula(
                        "IF(inputs_ok,IFERROR(AND(ISNUMBER(delta_t),ABS(coarse_integral/integral-1)<0.001),FALSE),FALSE)");
        formula("closest", "IF(OR(extra_revs>0,DEGREES(twist)<delta_theta),p_used/(1+eccentricity),MIN(r_1,r_2))");
        heading("drawing");
        formula("chosen_x", "IF(opposite,cr_given,p_used)");
        formula("reach", "MAX(2*MAX(r_1,r_2),IF(eccentricity<0.9,p_used/(1-eccentricity),0))");
        formula("half_turn", "ACOS(MAX(-1,MIN(1,(p_used/reach-1)/MAX(eccentricity,0.000000000001))))");
        formula(
                "frame",
                "1.05*MAX(MAX(Plot!C2:D%1$s),-MIN(Plot!C2:D%1$s),r_1,r_2,body_radius)".formatted(PLOT_STEPS + 2));
    }

    private void simpson(XSSFSheet table) {
        columns(
                table,
                "simpson",
                INTERVALS,
                r -> List.of(
                        "ROW()-2",
                        "delta_theta*A" + r + "/" + INTERVALS,
                        "(1+eccentricity*COS(RADIANS(B" + r + ")-twist))^-2",
                        "IF(OR(A%1$s=0,A%1$s=%2$s),1,2+2*MOD(A%1$s,2))".formatted(r, INTERVALS),
                        "C" + r + "*D" + r,
                        "IF(arrives,MIN(reach,p_used*SQRT(C%1$s)),0)*COS(RADIANS(B%1$s))".formatted(r),
                        "IF(arrives,MIN(reach,p_used*SQRT(C%1$s)),0)*SIN(RADIANS(B%1$s))".formatted(r),
                        "IF(D%1$s=1,1,IF(MOD(A%1$s,2)=1,0,2+MOD(A%1$s,4)))".formatted(r)));
    }

    private void plot(XSSFSheet table) {
        columns(
                table,
                "plot",
                PLOT_STEPS,
                r -> List.of(
                        "half_turn*(2*(ROW()-2)/" + PLOT_STEPS + "-1)",
                        "p_used/(1+eccentricity*COS(A" + r + "))",
                        "B%1$s*COS(A%1$s+twist)".formatted(r),
                        "B%1$s*SIN(A%1$s+twist)".formatted(r),
                        "body_radius*COS(2*PI()*ROW()/" + PLOT_STEPS + ")",
                        "body_radius*SIN(2*PI()*ROW()/" + PLOT_STEPS + ")"));
        // The two points, and two unseen corners that give both axes of the chart one range.
        List<List<String>> extra = List.of(
                List.of("r_1", "0", "-frame", "-frame"), List.of("r_2*COS(sweep)", "r_2*SIN(sweep)", "frame", "frame"));
        for (int i = 0; i < extra.size(); i++) {
            for (int column = 0; column < extra.get(i).size(); column++) {
                table.getRow(i + 1)
                        .createCell(6 + column)
                        .setCellFormula(guarded(extra.get(i).get(column)));
            }
        }
    }

    /** Fills a sheet: its headings, then the formulas for each row, by the row's number. */
    private void columns(XSSFSheet table, String name, int steps, IntFunction<List<String>> formulas) {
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

    private void heading(String name) {
        row += row == 0 ? 0 : 1;
        text(sheet.createRow(row++), 0, words(name)).setCellStyle(bold);
    }

    private void given(String name, double value) {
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

    private void formula(String name, String formula) {
        Cell cell = named(name);
        cell.setCellFormula(guarded(formula));
        cell.setCellStyle(result);
    }

    /** A formula that is true or false, and so takes no number format. */
    private void test(String name, String formula) {
        named(name).setCellFormula(guarded(formula));
    }

    /** Adds the row for a name, with its label, unit and equation, and returns the cell for its value. */
    private Cell named(String name) {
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

    static String words(String key) {
        return Markup.flat(Words.say("export." + key));
    }
}
