package orbitlab.teaching.worksheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.scenarios.Scenario;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Site;
import orbitlab.platform.web.Table;
import orbitlab.units.Figures;

/** The answers to a worksheet, for paper and for a spreadsheet. */
record AnswerKey(WorksheetRequest order, Site site) {
    /** The most questions of all the copies together. It is set by a heap of 128 MB. */
    static final int MOST = 20_000;

    private static final List<String> COLUMNS =
            List.of("variant", "item", "number", "question", "answer", "unit", "tolerance", "given", "link");

    /**
     * One lab's answers.
     *
     * @param first the answers of the first copy, which give the questions and tolerances
     * @param table a row for each copy
     */
    record Part(Lab lab, List<Variant.Answer> first, Table table) {}

    /** The size of one copy. */
    int size() {
        return order.labs().stream().mapToInt(Lab::questionCount).sum();
    }

    public List<Part> parts() {
        return order.labs().stream().map(this::part).toList();
    }

    /** A row for each scenario, and then one for each marked question of each copy. A roster adds a last column. They are the same in every language. */
    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(COLUMNS);
        for (Scenario it : order.scenarios()) {
            rows.add(List.of(
                    "",
                    it.name(),
                    "1",
                    "",
                    it.answer().in(Messages.ENGLISH),
                    "",
                    "",
                    "",
                    site.neutral().absolute(it.shortLink())));
        }
        for (int number : order.variants()) {
            for (Lab lab : order.labs()) {
                Variant variant = lab.variant(number);
                String givens = variant.ownNumbers().stream()
                        .map(given -> given.name() + " = "
                                + given.value().in(Messages.ENGLISH).replaceAll("(?<=\\d)\u00a0(?=\\d)", ""))
                        .collect(Collectors.joining("; "))
                        .replace(Figures.SPACE, " ");
                String url = site.neutral().absolute(variant.address());
                int count = 0;
                for (Variant.Answer answer : variant.answers()) {
                    Variant.Printed question = answer.question();
                    count++;
                    if (question.written()) {
                        continue;
                    }
                    rows.add(List.of(
                            Integer.toString(number),
                            lab.name(),
                            Integer.toString(count),
                            question.name(),
                            answer.plain(),
                            question.unit(),
                            question.tolerance(),
                            givens,
                            url));
                }
            }
        }
        if (!order.students().isEmpty()) {
            rows.replaceAll(row -> Stream.concat(
                            row.stream(),
                            Stream.of(
                                    row.get(0).matches("\\d+")
                                            ? order.student(Integer.parseInt(row.get(0)))
                                            : row.get(0).isEmpty() ? "" : "student"))
                    .toList());
        }
        return rows;
    }

    private Part part(Lab lab) {
        List<Variant.Answer> first = lab.variant(order.variants().get(0)).answers();
        List<Message> headings = new ArrayList<>(List.of(Message.of("labs.field.variant")));
        for (int i = 0; i < first.size(); i++) {
            if (!first.get(i).question().written()) {
                headings.add(
                        Message.literal((i + 1 + ". " + first.get(i).question().symbol()).strip()));
            }
        }
        List<List<Message>> rows = order.variants().stream()
                .map(number -> Stream.concat(
                                Stream.of(Message.name((number + " " + order.student(number)).strip())),
                                lab.variant(number).key().stream()
                                        .map(it -> it.question().choices().isEmpty()
                                                ? it.shown()
                                                : Message.literal(it.plain())))
                        .toList())
                .toList();
        return new Part(lab, first, new Table(Message.of("worksheets.table", lab.title()), headings, rows));
    }
}
