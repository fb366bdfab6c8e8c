package welltree.persistence.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One change to one stored record, wherever in an event or a snapshot the record stands.
 *
 * @param format the first format that has the change
 * @param edit changes the record's JSON tree as an earlier format wrote it. The records inside it
 *     are still in that format, and are upcast afterwards
 */
record Upcast(int format, Class<?> type, Consumer<JsonNode> edit) {
  private static final ObjectMapper JSON =
      JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

  /**
   * A new component. A record that is stored as an array gains it at its end.
   *
   * @param value what the record meant without it: a number, text, enum constant, list or map
   */
  static Upcast adding(int format, Class<?> type, String component, @Nullable Object value) {
    JsonNode json = JSON.valueToTree(value);
    return new Upcast(
        format,
        type,
        stored -> {
          if (stored instanceof ArrayNode positional) {
            positional.add(json.<JsonNode>deepCopy());
          } else {
            ((ObjectNode) stored).set(component, json.deepCopy());
          }
        });
  }
}
