package orbitlab.teaching.classes.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/** A message in a column: a JSON array of its key and its arguments, in which a message among those is an array too. */
final class StoredMessage {
    private static final ObjectMapper JSON = new ObjectMapper();

    private StoredMessage() {}

    static String write(Message message) {
        return node(message).toString();
    }

    /** Plain text, as the first release stored it, is given as it is. A key that no longer exists gives an empty message. */
    static Message read(String column) {
        try {
            return column.startsWith("[\"") ? message(JSON.readTree(column)) : Message.literal(column);
        } catch (JsonProcessingException plainText) {
            return Message.literal(column);
        }
    }

    private static JsonNode node(Message message) {
        var array = JSON.createArrayNode().add(message.key());
        for (Object argument : message.arguments()) {
            array.add(argument instanceof Message inner ? node(inner) : array.textNode(argument.toString()));
        }
        return array;
    }

    private static Message message(JsonNode array) {
        List<Object> arguments = new ArrayList<>();
        for (int i = 1; i < array.size(); i++) {
            arguments.add(
                    array.get(i).isArray()
                            ? message(array.get(i))
                            : array.get(i).asText());
        }
        String key = array.path(0).asText();
        return key.isEmpty() || Messages.has(key) ? new Message(key, arguments) : Message.EMPTY;
    }
}
