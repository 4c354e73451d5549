package orbitlab.platform.web;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.regex.Pattern;
import orbitlab.TestSite;
import orbitlab.platform.text.Messages;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QrCodeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"/s/hop", "/explore?angle=120°", "/explore?angle=2π/3", "/labs/hohmann?student=李娜 Ødegård 🚀"})
    void aCodeHoldsItsLinkLetterForLetter(String address) throws Exception {
        Document svg = site().get("/qr.svg?for=" + TestSite.encode(address)).html();
        int margin = 4;
        var modules = new BitMatrix(Integer.parseInt(svg.expectFirst("rect").attr("width")) - 2 * margin);
        Pattern.compile("M(\\d+) (\\d+)h(\\d+)")
                .matcher(svg.expectFirst("path").attr("d"))
                .results()
                .forEach(run -> modules.setRegion(
                        Integer.parseInt(run.group(1)) - margin,
                        Integer.parseInt(run.group(2)) - margin,
                        Integer.parseInt(run.group(3)),
                        1));
        assertThat(new Decoder().decode(modules).getText()).isEqualTo(site().url(address));
    }

    @Test
    void aLinkOfTooManyBytesIsRefused() {
        assertThatThrownBy(() -> QrCode.svg("/" + "李".repeat(900), Messages.ENGLISH))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("too long");
    }
}
