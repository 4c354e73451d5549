package orbitlab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import orbitlab.platform.BundledFiles;
import orbitlab.testing.RunningJar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A quick, seeded run of Jazzer on each reader. -Dfuzz.times=100 makes it a long one. */
class ReadersIT {
    private static List<byte[]> samples(String reader) {
        List<String> texts = switch (reader) {
            case "quantity" -> List.of("1.5×10^8 km", "5 h 30 min", "2π/3", "42.000,5", "1.3 r1", "3 km s⁻¹");
            case "vector" -> List.of("5000,10000,2100", "[5000; 10000; 2100] km", "5000i + 10000j - 2100k");
            case "date" -> List.of("2028-11-03T12:30", "3 Nov 2028", "03/04/2028");
            case "orbit" ->
                List.of(
                        "EC= .2 QR= 1.02 TP= 2460786.15\nOM= 110 W= 205 IN= 4.5",
                        "r = [7000 0 0] km, v = [0 7.5 1] km/s",
                        "Epoch 21 November 2025\nSemi-major axis 1.3 AU\nEccentricity 0.2\nTrue anomaly 14°",
                        "1 99001U 26001A 26100.5 0 9992\n2 99001 51.64 120.5 0012000 80.0 10.0 15.62");
            case "table" ->
                List.of(
                        "r,angle,sigma\n9000,0,5\n15000,120,5\n11000,60,8\n12000,250,5\n",
                        "Title\nθ (rad);r (km)\n0;9000,5\n1;9500\n2;\"12 000\"\n");
            default -> List.of();
        };
        return texts.isEmpty()
                ? List.copyOf(BundledFiles.folder("content").values())
                : texts.stream().map(text -> text.getBytes(UTF_8)).toList();
    }

    @ParameterizedTest
    @CsvSource({"quantity,20000", "vector,10000", "date,10000", "orbit,5000", "table,4000", "content,1500"})
    void findsNothing(String reader, int runs) throws Exception {
        Path folder =
                Files.createTempDirectory(Path.of("target"), "fuzz-" + reader).toAbsolutePath();
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        List<byte[]> samples = samples(reader);
        for (int i = 0; i < samples.size(); i++) {
            Files.write(corpus.resolve("sample" + i), samples.get(i));
        }
        Path log = folder.resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(
                        RunningJar.JAVA,
                        "-Xmx256m",
                        "-Djava.awt.headless=true",
                        "-Dreader=" + reader,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Readers.class.getName(),
                        "--instrumentation_includes=orbitlab.units.**:orbitlab.tools.fit.**:orbitlab.platform.content.**:orbitlab.course.labs.**:orbitlab.course.scenarios.**",
                        "--custom_hook_includes=orbitlab.units.**:orbitlab.tools.fit.**:orbitlab.platform.content.**:orbitlab.course.labs.**",
                        "-seed=1",
                        "-timeout=60",
                        "-runs=" + runs * Integer.getInteger("fuzz.times", 1),
                        corpus.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = jazzer.waitFor();
        String output = new String(Files.readAllBytes(log), UTF_8);
        assertThat(status)
                .as("%s", output.substring(Math.max(0, output.length() - 3000)))
                .isZero();
        assertThat(output).contains("DONE");
    }
}
