package orbitlab.kit.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import orbitlab.units.Figures;

/** The colours between the levels of a map of costs. */
public final class Shading {
    /**
     * Eight steps of viridis (Smith and van der Walt, CC0), cheapest first. They darken steadily, so their order needs no
     * colour vision. They are a little transparent, so that the lines and words of either theme stand out from them.
     */
    private static final int[] COLOURS = {0xfde725, 0xa0da39, 0x4ac16d, 0x1fa187, 0x277f8e, 0x365c8d, 0x46327e, 0x440154
    };

    private static final int OPACITY = 0xa6;

    private Shading() {}

    /** The upper end of each band, in words, with its colour. */
    public static Map<String, String> scale(double[] levels) {
        Map<String, String> scale = new LinkedHashMap<>();
        for (int band = 0; band < levels.length; band++) {
            scale.put(Figures.atMost(levels[band], 2), colour(band));
        }
        return scale;
    }

    /** A band's colour, as CSS writes it. */
    private static String colour(int band) {
        return "#%06x%02x".formatted(COLOURS[band], OPACITY);
    }

    /**
     * A PNG, as a data: address, that interpolates a grid. Band k is where the value is above k's floor but no earlier
     * band's; below the last floor it is clear.
     */
    public static String picture(double[][] values, double[] floors, int pixels) {
        int[] palette = new int[floors.length + 1];
        for (int band = 0; band < floors.length; band++) {
            palette[band] = OPACITY << 24 | COLOURS[band];
        }
        var colours = new IndexColorModel(4, palette.length, palette, 0, true, -1, DataBuffer.TYPE_BYTE);
        var image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_BYTE_BINARY, colours);
        int[] row = new int[pixels];
        double scale = (values.length - 1.0) / pixels;
        for (int y = 0; y < pixels; y++) {
            for (int x = 0; x < pixels; x++) {
                double value = between(values, (x + 0.5) * scale, (pixels - y - 0.5) * scale);
                row[x] = 0;
                while (row[x] < floors.length && value <= floors[row[x]]) {
                    row[x]++;
                }
            }
            image.getRaster().setPixels(0, y, pixels, 1, row);
        }
        var bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static double between(double[][] values, double x, double y) {
        int i = (int) x;
        int j = (int) y;
        double left = values[i][j] + (y - j) * (values[i][j + 1] - values[i][j]);
        double right = values[i + 1][j] + (y - j) * (values[i + 1][j + 1] - values[i + 1][j]);
        return left + (x - i) * (right - left);
    }
}
