package orbitlab.kit.page;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.web.Form;

/** What the template of a page with a form and a figure is given. It is a record, so the template reads its components by name. */
public interface ToolView {
    Form form();

    ToolOutput output();

    /** The figures that the page shows besides those of its output. */
    default List<Figure> moreFigures() {
        return List.of();
    }

    default Stream<Figure> figures() {
        return Stream.concat(output().figures().stream(), moreFigures().stream());
    }
}
