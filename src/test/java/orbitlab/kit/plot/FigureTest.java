package orbitlab.kit.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Slug;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.99, 0.9999, 1, 1.0001, 30})
    void orbitsAreDrawnOnTheirPhysicalBranchWithoutCorners(double e) {
        Orbit orbit = Orbit.withElements(1, 1, e, 20);
        Box view = Box.square(Point.ORIGIN, 5);
        List<Point> points = Paths.whole(orbit, view);
        assertThat(points).hasSizeLessThan(150);
        for (int i = 1; i < points.size(); i++) {
            Point point = points.get(i);
            assertThat(point.length())
                    .isCloseTo(1 / (1 + e * Math.cos(Math.toRadians(point.direction() - 20))), withinPercentage(1e-6));
            Point middle = point.towards(points.get(i - 1), 0.5);
            // A conic is where r + e·x = p, so this measures how far a chord cuts inside it.
            double inside = 1 - middle.length() * (1 + e * Math.cos(Math.toRadians(middle.direction() - 20)));
            assertThat(!view.contains(middle) || inside / (1 + e) < view.size() / 1000)
                    .isTrue();
        }
    }

    @Test
    void clippingLiftsThePenWhereALineLeavesAndReturns() {
        List<Point> line = List.of(new Point(0, 0), new Point(4, 0), new Point(4, 0.5), new Point(0, 0.5));
        assertThat(Box.square(Point.ORIGIN, 1).clip(line))
                .containsExactly(new Point(0, 0), new Point(1, 0), Point.GAP, new Point(1, 0.5), new Point(0, 0.5));
    }

    @Test
    void filesAndPagesUseTheSameColours() throws IOException {
        String theme = Files.readString(Path.of("static/css/theme.css"));
        for (Hue hue : Hue.values()) {
            assertThat(theme).contains("--hue-" + Slug.of(hue) + ": var(--if-light, " + hue.onPaper());
        }
    }
}
