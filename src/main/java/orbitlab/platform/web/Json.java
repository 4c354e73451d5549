package orbitlab.platform.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Locale;
import java.util.OptionalDouble;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import org.jspecify.annotations.Nullable;

/** JSON that is safe inside a script element as well as on its own. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .addModule(new SimpleModule().addSerializer(Localizable.class, new InLanguage()))
            .build();

    private Json() {}

    private static final class InLanguage extends JsonSerializer<Localizable> {
        @Override
        public void serialize(Localizable text, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeString(text.in(provider.getLocale()));
        }
    }

    /** A value as JSON, with each message in it as text in a language. */
    public static String write(Object value, Locale language) {
        try {
            // "<" can stand only inside a string, where its escape means the same.
            return MAPPER.writer().with(language).writeValueAsString(value).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** A request's body as an object, or a refusal. */
    public static JsonNode readObject(byte[] body) {
        try {
            JsonNode read = MAPPER.readTree(body);
            if (read.isObject()) {
                return read;
            }
        } catch (IOException e) {
            // It gets the same message as any other body that is no object.
        }
        throw Refusal.invalid("", Message.of("web.not-json"));
    }

    /** Some JSON, or a missing node if the text is none. */
    public static JsonNode readOrMissing(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            return MAPPER.missingNode();
        }
    }

    /** A value that may not exist, as JSON has it. */
    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
