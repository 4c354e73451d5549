package orbitlab.teaching.classes.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import orbitlab.platform.text.ContentText;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/** A message in a column: a JSON array of its key and its arguments, in which a message among those is an array too, and a lab's own text is an object. It can so be read in any language. */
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
            if (argument instanceof Message inner) {
                array.add(node(inner));
            } else if (argument instanceof ContentText text) {
                array.add(JSON.<JsonNode>valueToTree(text));
            } else if (argument instanceof Integer count) {
                array.add(count);
            } else {
                array.add(argument.toString());
            }
        }
        return array;
    }

    private static Message message(JsonNode array) {
        List<Object> arguments = new ArrayList<>();
        for (int i = 1; i < array.size(); i++) {
            arguments.add(argument(array.get(i)));
        }
        var message = new Message(array.path(0).asText(), arguments);
        return !message.hasPattern() || Messages.has(message.key()) ? message : Message.EMPTY;
    }

    private static Object argument(JsonNode node) {
        if (node.isObject()) {
            return JSON.convertValue(node, ContentText.class);
        }
        return node.isArray() ? message(node) : node.isInt() ? Integer.valueOf(node.intValue()) : node.asText();
    }
}
