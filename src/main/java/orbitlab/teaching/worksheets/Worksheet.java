package orbitlab.teaching.worksheets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.scenarios.Scenario;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Site;

/** The copies of a worksheet, one a student. Each is made only as the template reaches it, and then let go. */
record Worksheet(WorksheetRequest order, Site site, Locale language) {
    /** The most items of all the copies together, where a lab counts as {@link #LAB}. It is set by a heap of 128 MB. */
    static final int MOST = 6000;

    /** A lab's figure, code and questions are written out for every copy, and a scenario's figure and code once. */
    private static final int LAB = 10;

    private static final int WIDTH = 380;
    private static final int HEIGHT = 270;

    /** A scenario, the same in every copy. */
    record Preset(Scenario scenario, String url, String figure, String code) {}

    /** A lab with one student's numbers. */
    record Opening(Variant variant, String url, String figure, List<Figure.Key> legend, String code) {
        /** The equations that its questions name and do not print. */
        public List<Statement> formulas() {
            return variant.lab().questions().stream()
                    .filter(Question::named)
                    .flatMap(question -> question.equations().stream())
                    .filter(equation -> equation.number() > 0)
                    .distinct()
                    .sorted(Comparator.comparingInt(Statement::number))
                    .toList();
        }
    }

    /** The size of one copy. */
    int size() {
        return order.scenarios().size() + LAB * order.labs().size();
    }

    public List<Preset> presets() {
        return order.scenarios().stream()
                .map(scenario -> {
                    String url = site.absolute(scenario.shortLink());
                    return new Preset(
                            scenario, url, scenario.figure().svg(WIDTH, HEIGHT, language), QrCode.svg(url, language));
                })
                .toList();
    }

    /** The pages of one student's copy. Among several copies, each has an even number, so that it starts on a new sheet of paper. */
    public List<List<Pagination.Block>> pages(int number, List<Preset> presets) {
        var pages = new Pagination(order.title(), language);
        presets.forEach(pages::add);
        for (Lab lab : order.labs()) {
            Variant variant = lab.variant(number);
            String url = site.absolute(variant.address());
            Figure figure = variant.figure();
            pages.add(new Opening(
                    variant, url, figure.svg(WIDTH, HEIGHT, language), figure.legend(), QrCode.svg(url, language)));
            List<Variant.Printed> questions = variant.questions();
            IntStream.range(0, questions.size()).forEach(i -> pages.add(i + 1, questions.get(i)));
        }
        return pages.done(order.variants().size() > 1);
    }
}
