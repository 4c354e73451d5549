package orbitlab.tools.explore;

import static orbitlab.TestSite.site;
import static orbitlab.testing.Reference.number;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import orbitlab.TestSite;
import orbitlab.testing.Reference;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** A thousand transfers computed at 80 digits, asked for as a program would. */
class ReferenceTableTest {
    private static final double TOLERANCE = 1e-10;

    static String query(CSVRecord row) {
        return "?mu=%s&r1=%s&r2=%s&angle=%s&case=%s&%5$s=%s"
                .formatted(
                        row.get("mu"),
                        row.get("r1"),
                        row.get("r2"),
                        row.get("angle"),
                        row.get("case"),
                        row.get("value"));
    }

    @Test
    void everyRowHolds() {
        List<CSVRecord> rows = Reference.rows("transfers.csv");
        assertThat(rows).hasSize(1000);
        double worst = 0;
        for (CSVRecord row : rows) {
            TestSite.Answer answer = site().get("/api/transfer" + query(row));
            assertThat(answer.status()).as(query(row)).isEqualTo(row.get("p").equals("none") ? 422 : 200);
            if (answer.status() == 200) {
                double error = error(row, answer.json().get("orbit"));
                assertThat(error).as(query(row)).isLessThan(TOLERANCE);
                worst = Math.max(worst, error);
            }
        }
        System.out.println("Worst error over the reference table: " + worst);
    }

    private static double error(CSVRecord row, JsonNode orbit) {
        double e = number(row, "e");
        double worst = Math.max(miss(row, orbit, "p", number(row, "p")), miss(row, orbit, "time", number(row, "time")));
        worst = Math.max(worst, miss(row, orbit, "e", Math.max(1, e)));
        for (String end : List.of("1", "2")) {
            double speed = Math.hypot(number(row, "vr" + end), number(row, "vt" + end));
            double scale = Math.max(speed, Math.sqrt(number(row, "mu") / number(row, "r" + end)));
            for (String part : List.of("vr", "vt", "dv")) {
                worst = Math.max(worst, miss(row, orbit, part + end, scale));
            }
        }
        assertThat(orbit.get("periapsisAngle").isNull())
                .isEqualTo(row.get("periapsisAngle").isEmpty());
        if (e == 0) {
            return worst;
        }
        // θ₀ is the direction of the eccentricity vector, so its error counts in proportion to e.
        double turn = Math.IEEEremainder(orbit.get("periapsisAngle").asDouble() - number(row, "periapsisAngle"), 360);
        return Math.max(worst, Math.abs(Math.toRadians(turn)) * Math.min(1, e));
    }

    private static double miss(CSVRecord row, JsonNode orbit, String name, double scale) {
        return Math.abs(orbit.get(name).asDouble() - number(row, name)) / scale;
    }
}
