package orbitlab.kit.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Caller;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Site;
import org.junit.jupiter.api.Test;

class ToolOutputTest {
    @Test
    void aFrameMakesNeitherTheStepsNorTheRestOfTheView() {
        ToolOutput output = new ToolOutput(null, List.of(), List.of(Readout.of("problem.result.p", "7 km")))
                .withSteps(() -> {
                    throw new AssertionError("The steps were worked out");
                });
        var request = new Request(
                new Site("", "", ""),
                "/",
                Query.EMPTY,
                Messages.ENGLISH,
                Part.FRAME,
                Map.of(),
                Optional.empty(),
                Caller.NOBODY);
        Response frame = output.respond(request, () -> {
            throw new AssertionError("The view was made");
        });
        assertThat(Json.write(((Response.Json) frame).value(), Messages.ENGLISH))
                .contains("\"#answer [data-result=p]\":\"7 km\"");
    }
}
