package orbitlab.kit.plot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import org.junit.jupiter.api.Test;

class FigureJsonTest {
    @Test
    void everyCharacterComesBackAndNoneCanEndAScript() throws IOException {
        var text = new StringBuilder("</script>🚀");
        for (char letter = 0; letter < Character.MIN_SURROGATE; letter++) {
            text.append(letter);
        }
        String json = Figure.sketch("id", Message.EMPTY, Box.square(Point.ORIGIN, 1))
                .add(Mark.pin(Point.ORIGIN, text.toString()))
                .json(Messages.ENGLISH);
        assertThat(json).doesNotContain("<");
        assertThat(new ObjectMapper().readTree(json).at("/marks/0/label").asText())
                .isEqualTo(text.toString());
    }
}
