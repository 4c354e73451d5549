package orbitlab.tools.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Centre;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Slider;
import orbitlab.platform.web.Table;
import orbitlab.platform.web.UnitMenu;

/**
 * What templates/tools/explore shows.
 *
 * @param chosenCase the slug of the case whose button is ticked
 * @param family what is known of the family, unless the two points were refused
 */
record ExploreView(
        Form form,
        ToolOutput output,
        Centre.Choice bodies,
        String chosenCase,
        List<Case> specialCases,
        List<Case> valuedCases,
        List<PictureLayer> layers,
        List<PictureLayer> shownLayers,
        Map<String, Localizable> zooms,
        Map<String, Localizable> branches,
        Map<String, Localizable> unitSystems,
        UnitMenu timeUnits,
        Optional<Family> family)
        implements ToolView {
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
            Message budget,
            Slider slider,
            String frames,
            boolean byCr,
            boolean lopsided,
            int revs,
            Map<String, String> typedValues,
            List<ExploreResults.Row> comparison,
            List<Readout> details,
            Optional<Table> planeChange) {}
}
