package welltree.files.results;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;

/** JSON as result files and the HTTP API spell it: records, with their names in snake case. */
public final class ResultsJson {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private static final DefaultPrettyPrinter PRETTY =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"));

  private ResultsJson() {}

  public static String pretty(Object value) throws IOException {
    return MAPPER.writer(PRETTY).writeValueAsString(value) + "\n";
  }

  public static String compact(Object value) throws IOException {
    return MAPPER.writeValueAsString(value);
  }

  public static <T> T read(String json, Class<T> type) throws IOException {
    return MAPPER.readValue(json, type);
  }

  static ObjectNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }
}
