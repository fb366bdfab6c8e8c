package welltree.dashboard.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import welltree.engine.input.BadInputException;

/** Reads a request's body strictly: a mistyped key would otherwise answer another question. */
final class BranchRequestJson {
  private static final ObjectMapper STRICT =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .withConfigOverride(
              List.class,
              list -> list.setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL)))
          .withConfigOverride(
              String.class, text -> text.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL)))
          .build();

  private BranchRequestJson() {}

  static BranchRequest read(String body) {
    try {
      if (!(STRICT.readTree(body) instanceof ObjectNode request)) {
        throw new BadInputException("The body must be a JSON object, such as {\"from\": \"L1\"}.");
      }
      if (!request.hasNonNull("request_id")) {
        request.put("request_id", UUID.randomUUID().toString());
      }
      if (request.path("design").isNull()) {
        request.remove("design");
      }
      return STRICT.treeToValue(request, BranchRequest.class);
    } catch (UnrecognizedPropertyException e) {
      throw new BadInputException(
          "Unknown key " + path(e) + ". The keys there are " + e.getKnownPropertyIds() + ".", e);
    } catch (JsonMappingException e) {
      throw e.getCause() instanceof BadInputException cause
          ? cause
          : new BadInputException(path(e) + " is missing or of the wrong type.", e);
    } catch (JacksonException e) {
      throw new BadInputException("The body is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  private static String path(JsonMappingException e) {
    return e.getPath().stream()
        .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
        .collect(joining("."));
  }
}
