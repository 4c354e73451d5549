package orbitlab.tools.explore.downloads;

import java.util.HexFormat;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFFillProperties;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LayoutMode;
import org.apache.poi.xddf.usermodel.chart.LayoutTarget;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.CTDrawing;

/** The workbook's charts: the orbit with its two points, and the time and the burn across the family. */
final class OrbitChart {
    private static final long SIDE = Units.toEMU(440);

    private final WorkbookCells cells;

    OrbitChart(WorkbookCells cells) {
        this.cells = cells;
    }

    void draw(XSSFSheet sheet, XSSFSheet simpson, XSSFSheet plot) {

        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 4, 3, 12, 29));
        chart.displayBlanksAs(DisplayBlanks.GAP);
        chart.setTitleText(cells.words("chart"));
        chart.setTitleOverlay(false);
        var layout = chart.getOrAddManualLayout();
        layout.setTarget(LayoutTarget.INNER);
        layout.setXMode(LayoutMode.EDGE);
        layout.setYMode(LayoutMode.EDGE);
        layout.setX(0.19);
        layout.setY(0.11);
        layout.setWidthRatio(0.74);
        layout.setHeightRatio(0.74);
        var data = (XDDFScatterChartData) chart.createData(
                ChartTypes.SCATTER,
                axis(chart, AxisPosition.BOTTOM, "axis.x"),
                axis(chart, AxisPosition.LEFT, "axis.y"));
        data.setVaryColors(false);
        line(series(data, plot, 4, OrbitWorkbook.PLOT_STEPS, "body"), solid("3d6f9e"), 1);
        line(series(data, plot, 2, OrbitWorkbook.PLOT_STEPS, "whole"), solid("bd9fd0"), 1);
        line(series(data, simpson, 5, OrbitWorkbook.INTERVALS, "arc"), solid("7b3fa0"), 3);
        line(series(data, plot, 8, 1, "corners"), new XDDFNoFillProperties(), 0);
        for (int point = 1; point <= 2; point++) {
            marker(
                    data,
                    plot,
                    new CellRangeAddress(point, point, 6, 6),
                    new CellRangeAddress(point, point, 7, 7),
                    Integer.toString(point));
        }
        chart.plot(data);
        square(drawing.getCTDrawing());
    }

    /** The two charts of the family's table, each with a dot for the orbit on the first sheet. */
    void drawFamily(XSSFSheet charts, XSSFSheet orbit) {
        XSSFDrawing drawing = charts.createDrawingPatriarch();
        curve(drawing, 0, FamilyFormulas.MINUTES, "time", orbit, "delta_t_min");
        curve(drawing, 21, FamilyFormulas.BURN, "burn", orbit, "delta_v");
    }

    private void curve(XSSFDrawing drawing, int top, int column, String name, XSSFSheet orbit, String chosen) {
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, top, 10, top + 20));
        chart.setTitleText(cells.words("chart." + name));
        chart.setTitleOverlay(false);
        var data = (XDDFScatterChartData) chart.createData(
                ChartTypes.SCATTER,
                axis(chart, AxisPosition.BOTTOM, "axis.p"),
                axis(chart, AxisPosition.LEFT, "axis." + name));
        data.setVaryColors(false);
        XSSFSheet table = orbit.getWorkbook().getSheet("Family");
        line(
                series(
                        data,
                        table,
                        down(FamilyFormulas.LABEL, FamilyFormulas.STEPS),
                        down(column, FamilyFormulas.STEPS),
                        cells.words("series.family")),
                solid("17202c"),
                2);
        marker(data, orbit, cell(orbit, "chosen_x"), cell(orbit, chosen), cells.words("series.yours"));
        chart.plot(data);
    }

    private static CellRangeAddress cell(XSSFSheet sheet, String name) {
        var place = new CellReference(sheet.getWorkbook().getName(name).getRefersToFormula());
        return new CellRangeAddress(place.getRow(), place.getRow(), place.getCol(), place.getCol());
    }

    /** One point, with its name beside it. */
    private static void marker(
            XDDFScatterChartData data, XSSFSheet table, CellRangeAddress x, CellRangeAddress y, String name) {
        XDDFScatterChartData.Series point = series(data, table, x, y, name);
        line(point, new XDDFNoFillProperties(), 0);
        point.setMarkerStyle(MarkerStyle.CIRCLE);

        point.setFillProperties(solid("7b3fa0"));
        var labels = point.getCTScatterSer().addNewDLbls();
        labels.addNewShowSerName().setVal(true);
        List.of(
                        labels.addNewShowLegendKey(),
                        labels.addNewShowVal(),
                        labels.addNewShowCatName(),
                        labels.addNewShowPercent(),
                        labels.addNewShowBubbleSize())
                .forEach(flag -> flag.setVal(false));
    }

    private static CellRangeAddress down(int column, int steps) {
        return new CellRangeAddress(1, steps + 1, column, column);
    }

    /** Gives the chart a size of its own. One that ends at a cell would be stretched by whatever font sizes the cells. */
    private static void square(CTDrawing drawing) {
        var stretched = drawing.getTwoCellAnchorArray(0);
        var fixed = drawing.addNewOneCellAnchor();
        fixed.setFrom(stretched.getFrom());
        fixed.addNewExt().setCx(SIDE);
        fixed.getExt().setCy(SIDE);
        fixed.setGraphicFrame(stretched.getGraphicFrame());
        fixed.addNewClientData();
        drawing.removeTwoCellAnchor(0);
    }

    private XDDFValueAxis axis(XSSFChart chart, AxisPosition position, String title) {
        XDDFValueAxis axis = chart.createValueAxis(position);
        axis.setTitle(cells.words(title));
        axis.setNumberFormat("General");
        axis.setCrosses(AxisCrosses.AUTO_ZERO);
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        axis.getOrAddTextProperties().setFontSize(8.0);
        return axis;
    }

    /** The series whose x is in a column and y in the next. */
    private XDDFScatterChartData.Series series(
            XDDFScatterChartData data, XSSFSheet table, int column, int steps, String name) {
        return series(data, table, down(column, steps), down(column + 1, steps), cells.words("series." + name));
    }

    private static XDDFScatterChartData.Series series(
            XDDFScatterChartData data, XSSFSheet table, CellRangeAddress x, CellRangeAddress y, String title) {
        var series = (XDDFScatterChartData.Series) data.addSeries(
                XDDFDataSourcesFactory.fromNumericCellRange(table, x),
                XDDFDataSourcesFactory.fromNumericCellRange(table, y));
        series.setTitle(title, null);
        series.setSmooth(false);
        series.setMarkerStyle(MarkerStyle.NONE);
        return series;
    }

    private static void line(XDDFScatterChartData.Series series, XDDFFillProperties fill, double width) {
        var line = new XDDFLineProperties(fill);
        line.setWidth(width);
        series.setLineProperties(line);
    }

    private static XDDFFillProperties solid(String hex) {
        return new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(hex)));
    }
}
