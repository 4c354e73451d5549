package orbitlab.tools.explore.downloads;

import static orbitlab.tools.explore.downloads.WorkbookCells.guarded;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import orbitlab.kit.problem.Solution;
import orbitlab.mechanics.Transfer;
import org.apache.poi.ss.usermodel.Cell;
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
    private final WorkbookCells cells;

    private OrbitWorkbook(XSSFWorkbook book, Locale language) {
        this.book = book;
        sheet = book.createSheet("Orbit");
        cells = new WorkbookCells(book, sheet, language);
    }

    static byte[] write(Solution solution, Locale language) {
        try (var book = new XSSFWorkbook()) {
            // Every formula is parsed when it is evaluated, so it need not be parsed when it is set.
            book.setCellFormulaValidation(false);
            new OrbitWorkbook(book, language).fill(solution);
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
        cells.heading("title");
        cells.line().setCellValue(cells.words("credit"));
        Cell warning = cells.line();
        inputs(solution);
        elements();
        motion();
        warn(warning);
        cells.columns(family, "family-table", FamilyFormulas.STEPS, FamilyFormulas::row);
        simpson(simpson);
        plot(plot);
        XSSFFormulaEvaluator.evaluateAllFormulaCells(book);
        int[] widths = {44, 20, 9, 7};
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, 256 * widths[column]);
        }

        new OrbitChart(cells).draw(sheet, simpson, plot);
        charts.setDisplayGridlines(false);
        book.forEach(each -> {
            each.setFitToPage(true);
            each.getPrintSetup().setFitHeight((short) 0);
        });
        new OrbitChart(cells).drawFamily(charts, sheet);
    }

    private void inputs(Solution solution) {
        Transfer transfer = solution.transfer();
        cells.heading("inputs");
        cells.given("grav", solution.points().centre().gm());
        cells.given("r_1", transfer.ends().r1());
        cells.given("r_2", transfer.ends().r2());
        cells.given("delta_theta", transfer.ends().sweep());
        cells.given("p_given", transfer.orbit().p());
        cells.given("cr_given", transfer.orbit().cr());
        cells.given("extra_revs", transfer.revs());
        cells.given("body_radius", solution.points().centre().radius());
        cells.named("inputs_ok")
                .setCellFormula(
                        "IF(COUNT(grav,r_1,r_2,delta_theta,p_given,cr_given,extra_revs,body_radius)<8,FALSE,"
                                + "AND(grav>0,r_1>0,r_2>0,delta_theta>0,delta_theta<360,OR(p_given>0,ABS(delta_theta-180)<0.0001),extra_revs>=0,extra_revs=INT(extra_revs),body_radius>=0))");
    }

    /** One line at the top says what is wrong, the gravest thing first. */
    private void warn(Cell cell) {
        cells.warning(
                cell,
                "IF(NOT(inputs_ok),\"%s\",IF(NOT(arrives),\"%s\",IF(closest<body_radius*0.9999,\"%s\",IF(reliable,\"\",\"%s\"))))"
                        .formatted(
                                cells.words("warning.inputs"),
                                cells.words("warning.never"),
                                cells.words("warning.hits"),
                                cells.words("warning.rough")));
    }

    private void elements() {
        cells.heading("family");
        cells.formula("sweep", "RADIANS(delta_theta)");
        cells.test("opposite", "ABS(delta_theta-180)<0.0001");
        cells.formula("v_circ", "SQRT(grav/r_1)");
        cells.formula("t_circ", "2*PI()*r_1/v_circ");
        cells.formula("p_par_1", "2*r_1*r_2*SIN(sweep/2)^2/(r_1+r_2+2*SQRT(r_1*r_2)*COS(sweep/2))");
        cells.formula("p_par_2", "2*r_1*r_2*SIN(sweep/2)^2/(r_1+r_2-2*SQRT(r_1*r_2)*COS(sweep/2))");
        cells.heading("orbit");
        // At 180° it is c_r that is free, and (11) gives the p that goes with it.
        cells.formula(
                "p_used",
                "IF(opposite,r_1*(4/(cr_given*SIN(sweep)+SQRT((cr_given*SIN(sweep))^2+8*(r_1/r_2+1))))^2,p_given)");
        cells.test(
                "arrives",
                "AND(p_used>0,IF(opposite,cr_given<SQRT(2-p_used/r_1),IF(delta_theta<180,p_used>p_par_1,p_used<p_par_1)))");
        cells.formula(
                "numerator",
                "IF(opposite,-cr_given*SQRT(p_used/r_1)*r_1*r_2,r_1*(p_used-r_2)/SIN(sweep)-r_2*(p_used-r_1)*COS(sweep)/SIN(sweep))");
        cells.formula("denominator", "r_2*(p_used-r_1)");
        cells.formula(
                "eccentricity",
                "IF(opposite,SQRT(numerator^2+denominator^2)/(r_1*r_2),"
                        + "SQRT((p_used/r_1-p_used/r_2)^2/(4*SIN(sweep/2)^2)+(p_used/r_1+p_used/r_2-2)^2/(4*COS(sweep/2)^2)))");
        cells.formula(
                "theta_0",
                "IF(eccentricity<0.000000000001,\"" + cells.words("circle")
                        + "\",MOD(DEGREES(ATAN2(denominator,numerator)),360))");
        cells.formula("twist", "IF(ISNUMBER(theta_0),RADIANS(theta_0),0)");
        cells.formula(
                "semi_major",
                "IF(ABS(eccentricity-1)<0.000000000001,\"" + cells.words("parabola") + "\",p_used/(1-eccentricity^2))");
    }

    private void motion() {
        cells.heading("impulse");
        cells.formula("dv_theta", "v_circ*(SQRT(p_used/r_1)-1)");
        cells.formula(
                "dv_radial",
                "v_circ*IF(opposite,cr_given,(r_2*(p_used-r_1)*COS(sweep)-r_1*(p_used-r_2))/(r_2*SQRT(p_used*r_1)*SIN(sweep)))");
        cells.formula("delta_v", "SQRT(dv_radial^2+dv_theta^2)");
        cells.heading("time");
        cells.formula("integral", "sweep/" + INTERVALS + "/3*SUM(Simpson!E2:E" + (INTERVALS + 2) + ")");
        cells.formula(
                "coarse_integral",
                "2*sweep/" + INTERVALS + "/3*SUMPRODUCT(Simpson!C2:C%1$s,Simpson!H2:H%1$s)".formatted(INTERVALS + 2));
        cells.formula(
                "delta_t",
                "IF(AND(arrives,OR(extra_revs=0,eccentricity<0.999999999999)),t_circ/(2*PI())*(p_used/r_1)^1.5*integral"
                        + "+IF(extra_revs>0,extra_revs*t_circ*(semi_major/r_1)^1.5,0),\"" + cells.words("never")
                        + "\")");
        cells.formula("delta_t_min", "delta_t/60");
        cells.named("reliable")
                .setCellFormula(
                        "IF(inputs_ok,IFERROR(AND(ISNUMBER(delta_t),ABS(coarse_integral/integral-1)<0.001),FALSE),FALSE)");
        cells.formula(
                "closest", "IF(OR(extra_revs>0,DEGREES(twist)<delta_theta),p_used/(1+eccentricity),MIN(r_1,r_2))");
        cells.heading("drawing");
        cells.formula("chosen_x", "IF(opposite,cr_given,p_used)");
        cells.formula("reach", "MAX(2*MAX(r_1,r_2),IF(eccentricity<0.9,p_used/(1-eccentricity),0))");
        cells.formula("half_turn", "ACOS(MAX(-1,MIN(1,(p_used/reach-1)/MAX(eccentricity,0.000000000001))))");
        cells.formula(
                "frame",
                "1.05*MAX(MAX(Plot!C2:D%1$s),-MIN(Plot!C2:D%1$s),r_1,r_2,body_radius)".formatted(PLOT_STEPS + 2));
    }

    private void simpson(XSSFSheet table) {
        cells.columns(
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
        cells.columns(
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
}
