package orbitlab.server.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
    @Test
    void aCharacterThatComesInTwoHalvesIsNeverCut() throws IOException {
        String text = "θ🚀a₁".repeat(20_000) + "x🚀".repeat(20_000);
        var bytes = new ByteArrayOutputStream();
        try (var writer = new Utf8Writer(bytes)) {
            for (int i = 0; i < text.length(); i++) {
                if (i % 5 == 0) {
                    writer.write(text.charAt(i));
                } else {
                    writer.write(text.substring(i, i + 1));
                }
            }
        }
        assertThat(bytes.toByteArray()).isEqualTo(text.getBytes(UTF_8));
    }
}
