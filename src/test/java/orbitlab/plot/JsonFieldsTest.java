package orbitlab.plot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class JsonFieldsTest {
    @Test
    void everyCharacterComesBackAndNoneCanEndAScript() throws IOException {
        var text = new StringBuilder("</script>🚀");
        for (char letter = 0; letter < Character.MIN_SURROGATE; letter++) {
            text.append(letter);
        }
        String json = new JsonFields().text("label", text.toString()).toString();
        assertThat(json).isASCII().doesNotContain("<");
        assertThat(new ObjectMapper().readTree(json).get("label").asText()).isEqualTo(text.toString());
    }
}
