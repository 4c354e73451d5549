package orbitlab.kit.problem;

import java.util.List;
import orbitlab.mechanics.Transfer;

/**
 * The orbit that a case picks between two points.
 *
 * @param all every orbit that answers the question, the picked one among them: two for a time with revolutions
 */
public record Solution(TwoPoints points, Case kind, Transfer transfer, List<Transfer> all) {
    public Solution(TwoPoints points, Case kind, Transfer transfer) {
        this(points, kind, transfer, List.of(transfer));
    }
}
