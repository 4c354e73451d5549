package orbitlab.teaching.banks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes an XML document, an element at a time. Attributes are given as names and values. */
final class Xml {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private final XMLStreamWriter out;

    private interface Step {
        void run() throws XMLStreamException;
    }

    private Xml(XMLStreamWriter out) {
        this.out = out;
    }

    static void write(OutputStream bytes, Consumer<Xml> document) {
        attempt(() -> {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8)));
            out.writeStartDocument("UTF-8", "1.0");
            document.accept(new Xml(out));
            out.writeEndDocument();
            out.flush();
        });
    }

    /** Opens an element, or several that are nested, as in "name/text". The attributes are the first one's. */
    Xml open(String path, String... attributes) {
        String[] names = path.split("/", -1);
        attempt(() -> {
            out.writeStartElement(names[0]);
            for (int i = 0; i < attributes.length; i += 2) {
                out.writeAttribute(
                        attributes[i], FORBIDDEN.matcher(attributes[i + 1]).replaceAll(""));
            }
            for (int i = 1; i < names.length; i++) {
                out.writeStartElement(names[i]);
            }
        });
        return this;
    }

    Xml close(int levels) {
        IntStream.range(0, levels).forEach(level -> attempt(out::writeEndElement));
        return this;
    }

    /** A whole element, or several that are nested, with a text inside. */
    Xml leaf(String path, String text, String... attributes) {
        open(path, attributes);
        attempt(() -> out.writeCharacters(FORBIDDEN.matcher(text).replaceAll("")));
        return close(path.split("/", -1).length);
    }

    /** The same with its text as CDATA. Moodle's parser drops a space that stands alone between two entities or wide characters. */
    Xml cdata(String path, String text, String... attributes) {
        open(path, attributes);
        for (String piece : FORBIDDEN.matcher(text).replaceAll("").split("(?<=]])(?=>)", -1)) {
            attempt(() -> out.writeCData(piece));
        }
        return close(path.split("/", -1).length);
    }

    private static void attempt(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }
}
