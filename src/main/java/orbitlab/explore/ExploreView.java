package orbitlab.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.page.Bench;
import orbitlab.page.ToolView;
import orbitlab.plot.Figure;
import orbitlab.problem.Case;
import orbitlab.problem.Centre;
import orbitlab.web.Form;
import orbitlab.web.Readout;
import orbitlab.web.Slider;
import orbitlab.web.Table;
import orbitlab.web.UnitMenu;

/**
 * What templates/explore shows.
 *
 * @param chosenCase the slug of the case whose button is ticked
 * @param family what is known of the family, unless the two points were refused
 */
record ExploreView(
        Form form,
        Bench bench,
        Centre.Choice bodies,
        String chosenCase,
        List<Case> specialCases,
        List<Case> valuedCases,
        List<PictureLayer> layers,
        List<PictureLayer> shownLayers,
        Map<String, String> zooms,
        UnitMenu timeUnits,
        Optional<Family> family) implements ToolView {
    @Override
    public List<Figure> moreFigures() {
        return family.map(Family::tradeOff).stream().toList();
    }


    /**
     * @param budget what the budget buys, or ""
     * @param frames the address of the pictures at the slider's stops
     * @param byCr whether the members are told apart by c_r
     * @param lopsided whether one point is too near the centre to make out
     * @param typedValues for each case that takes a value, the one that would choose the orbit in view
     */
    record Family(
            Figure tradeOff,
            String budget,
            Slider slider,
            String frames,
            boolean byCr,
            boolean lopsided,
            int revs,
            Map<String, String> typedValues,
            List<Numbers.Row> comparison,
            List<Readout> details,
            Optional<Table> planeChange) {}
}
