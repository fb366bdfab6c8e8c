package welltree.files.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;

/** Reads JSON, and forgives the comments and trailing commas that hand editing leaves. */
public final class Json {
  private static final int MOST_MEGABYTES = 16;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
          .build();

  private Json() {}

  public static DocumentNode read(Path file) {
    String text = text(file);
    return read(() -> FACTORY.createParser(text), Origin.of(file.toString()));
  }

  /** As {@link #read(Path)} takes it. */
  public static String text(Path file) {
    return TextFile.read(file, MOST_MEGABYTES);
  }

  /** Takes JSON that is already parsed; errors name it as {@code source}. */
  public static DocumentNode read(JsonNode json, String source) {
    return read(json::traverse, Origin.of(source));
  }

  private static DocumentNode read(IOSupplier<JsonParser> json, Origin source) {
    try (JsonParser parser = json.get()) {
      if (parser.nextToken() == null) {
        return new DocumentNode("", new Value.Empty(source));
      }
      Value root = value(parser, source);
      if (parser.nextToken() != null) {
        throw here(parser, source).error("More follows the JSON value. Keep one value to a file.");
      }
      return new DocumentNode("", root);
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      // What follows a bracket in Jackson's messages is meant for programmers.
      String problem =
          e.getOriginalMessage()
              .replaceAll(" \\((start marker|for \\w+ starting).*|: enable `.*", "");
      throw source
          .atLine(location == null ? 0 : location.getLineNr())
          .error("This is not valid JSON: " + problem + ". Check its commas, quotes and brackets.");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Value value(JsonParser parser, Origin source) throws IOException {
    Origin origin = here(parser, source);
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      List<Value.Entry> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        Origin keyOrigin = here(parser, source);
        String key = parser.currentName();
        parser.nextToken();
        entries.add(new Value.Entry(keyOrigin, key, value(parser, source)));
      }
      return new Value.Mapping(origin, entries);
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<Value> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, source));
      }
      return new Value.Sequence(origin, items);
    }
    return parser.hasToken(JsonToken.VALUE_NULL)
        ? new Value.Empty(origin)
        : new Value.Scalar(origin, parser.getText());
  }

  private static Origin here(JsonParser parser, Origin source) {
    return source.atLine(parser.currentTokenLocation().getLineNr());
  }
}
