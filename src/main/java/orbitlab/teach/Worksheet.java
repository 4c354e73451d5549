package orbitlab.teach;

import java.util.List;
import orbitlab.labs.model.Variant;
import orbitlab.plot.Figure;
import orbitlab.scenarios.Scenario;
import orbitlab.web.QrCode;
import orbitlab.web.Site;

/** The copies of a worksheet, one a student. Each is made only as the template reaches it, and then let go. */
record Worksheet(WorksheetRequest order, Site site) {
    /** The most items of all the copies together, where a lab counts as {@link #LAB}. It is set by a heap of 128 MB. */
    static final int MOST = 6000;

    /** A lab's figure, code and questions are written out for every copy, and a scenario's figure and code once. */
    private static final int LAB = 10;

    private static final int WIDTH = 380;
    private static final int HEIGHT = 270;

    /** A scenario, the same in every copy. */
    record Preset(Scenario scenario, String url, String figure, String code) {}

    /** A lab with one student's numbers. */
    record Sheet(Variant variant, String url, String figure, List<Figure.Key> legend, String code) {}

    /** The size of one copy. */
    int size() {
        return order.scenarios().size() + LAB * order.labs().size();
    }

    public List<Preset> presets() {
        return order.scenarios().stream()
                .map(scenario -> {
                    String url = site.absolute(scenario.shortLink());
                    return new Preset(scenario, url, scenario.figure().svg(WIDTH, HEIGHT), QrCode.svg(url));
                })
                .toList();
    }

    public List<Sheet> sheets(int number) {
        return order.labs().stream()
                .map(lab -> {
                    Variant variant = lab.variant(number);
                    String url = site.absolute(variant.address());
                    Figure figure = variant.figure();
                    return new Sheet(variant, url, figure.svg(WIDTH, HEIGHT), figure.legend(), QrCode.svg(url));
                })
                .toList();
    }
}
