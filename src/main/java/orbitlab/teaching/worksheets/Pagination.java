package orbitlab.teaching.worksheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.scenarios.Scenario;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Splits a copy's items into pages. Browsers can neither number each copy's pages nor start it on a new sheet, so the
 * pages are made here, from heights that are estimated generously. Any space left over goes to the room for answers.
 * Heights are in mm, and follow the print rules of css/worksheet.css.
 */
final class Pagination {
    /** Letter is the shorter paper. Its margins and each page's own heading are taken off. */
    private static final double PAGE = 232;

    private static final double LINE = 4.8;

    /** The characters in a line across the whole page, in the widest font that is likely. */
    private static final int ACROSS = 84;

    private final List<List<Block>> pages = new ArrayList<>();
    private final Locale language;
    private double used;

    /** One item. Just one of the first three is there. */
    record Block(
            Worksheet.@Nullable Preset preset,
            Worksheet.@Nullable Opening opening,
            Variant.@Nullable Printed question,
            int number) {}

    Pagination(Message title, Locale language) {
        this.language = language;
        pages.add(new ArrayList<>());
        used = 4 + 2 * lines(title.in(language), 0.55);
    }

    void add(Worksheet.Preset preset) {
        Scenario it = preset.scenario();
        double words = 1.3 * lines(it.title().in(language), 0.3)
                + lines(it.summary().in(language), 0.38)
                + lines(it.question().in(language), 0.33)
                + 28;
        double below = Math.max(
                it.source().isPresent() ? lines(preset.url(), 0.45) : LINE,
                legend(it.figure().legend()));
        add(new Block(preset, null, null, 0), Math.max(56, words) + below + 8);
    }

    void add(Worksheet.Opening opening) {
        Variant variant = opening.variant();
        double heading = 1.3 * lines(variant.lab().title().in(language) + " · variant 000", 0.6)
                + lines(variant.lab().teaches().in(language), 0.8)
                + 2 * lines(opening.url(), 0.7)
                + 2 * LINE
                + 5;
        double story = variant.story().paragraphs(language).stream()
                .mapToDouble(paragraph -> lines(paragraph, 0.52) + 2)
                .sum();
        double given = LINE * Math.ceil((1 + variant.ownNumbers().size()) / 4.0);
        add(
                new Block(null, opening, null, 0),
                Math.max(28, heading)
                        + Math.max(story, 58 + legend(opening.legend()))
                        + given
                        + 7
                        + (opening.formulas().isEmpty() ? 0 : LINE + 1.5 + height(opening.formulas())));
    }

    void add(int number, Variant.Printed question) {
        double text = lines(
                        question.stage().in(language)
                                + (question.onScreen() ? " ".repeat(36) : "   ")
                                + question.ask().in(language),
                        0.95)
                + height(question.equations())
                + question.choices().stream()
                        .mapToDouble(it -> lines(it.in(language), 0.88))
                        .sum()
                + (question.named().isEmpty() ? 0 : LINE + 1.5);
        add(
                new Block(null, null, question, number),
                text + (question.numeric() ? 21 : question.written() ? 28 : 10) + 5);
    }

    List<List<Block>> done(boolean even) {
        if (even && pages.size() % 2 == 1) {
            pages.add(List.of());
        }
        return pages;
    }

    private void add(Block block, double height) {
        if (used + height > PAGE && !pages.get(pages.size() - 1).isEmpty()) {
            pages.add(new ArrayList<>());
            used = 0;
        }
        pages.get(pages.size() - 1).add(block);
        used += height;
    }

    private static double height(List<Statement> equations) {
        return equations.stream()
                .mapToDouble(it -> lines(it.plain() + " (00)", 0.88) + 1.5)
                .sum();
    }

    /** The height of a text in a share of the page's width. */
    private static double lines(String text, double share) {
        return LINE * Math.ceil(text.length() / (ACROSS * share));
    }

    private double legend(List<Figure.Key> keys) {
        return lines(
                keys.stream()
                        .map(key -> key.name().in(language) + " ".repeat(8))
                        .collect(Collectors.joining()),
                0.42);
    }
}
