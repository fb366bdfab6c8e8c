package welltree.files.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;

/** The JSON Schema of a study file, with which editors complete and check it. */
public final class StudySchema {
  /** Those of the manual that have tables of keys. */
  static final List<String> PAGES = List.of("study-file.md", "decisions.md", "aims.md", "map.md");

  /** A row of the manual's tables of keys: the key, its default and its meaning. */
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([^`]+)` \\|(.*?)\\| (.*) \\|$");

  /** By the path of the part that needs them. The others depend on the deck, or on other keys. */
  private static final Map<String, List<String>> REQUIRED =
      Map.of(
          "",
          List.of("economics", "wells"),
          "economics.",
          List.of("oil-price"),
          "economics.investments[].",
          List.of("at", "cost"),
          "objective[].",
          List.of("of"),
          "constraints.limits[].",
          List.of("of"),
          "wells[].",
          List.of("name"),
          "levels[].",
          List.of("optimize"));

  private final Map<String, String> descriptions = descriptions();

  private StudySchema() {}

  public static String json() throws IOException {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "A welltree study");
    schema.putAll(new StudySchema().keysUnder("").schema());
    return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(schema);
  }

  private ValueShape keysUnder(String prefix) {
    List<String> required = REQUIRED.getOrDefault(prefix, List.of());
    Map<String, ValueShape> keys = new HashMap<>();
    for (String name : StudyKeys.SCHEMA.keysUnder(prefix)) {
      ValueShape shape = shapeOf(prefix + name);
      shape = required.contains(name) ? shape : shape.orNull();
      String description = descriptions.get(prefix + name);
      keys.put(name, description == null ? shape : shape.with("description", description));
    }
    return ValueShape.keys(keys, required);
  }

  /** A key may take a plain value, or further keys, or a list of those. */
  private ValueShape shapeOf(String path) {
    List<ValueShape> shapes = new ArrayList<>();
    StudyKeys.ALL.stream()
        .filter(key -> key.path().equals(path))
        .forEach(key -> shapes.add(key.shape()));
    if (!StudyKeys.SCHEMA.keysUnder(path + ".").isEmpty()) {
      shapes.add(keysUnder(path + "."));
    }
    if (!StudyKeys.SCHEMA.keysUnder(path + "[].").isEmpty()) {
      shapes.add(keysUnder(path + "[].").orList());
    }
    return shapes.stream().reduce(ValueShape::or).orElseThrow();
  }

  /** The manual's own words, so that each key is described once. The build copies it here. */
  static Map<String, String> descriptions() {
    try {
      StringBuilder manual = new StringBuilder();
      for (String page : PAGES) {
        manual.append(IOUtils.toString(requireNonNull(StudySchema.class.getResource(page)), UTF_8));
      }
      return ROW.matcher(manual)
          .results()
          .collect(Collectors.toMap(row -> row.group(1), StudySchema::description));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String description(MatchResult row) {
    String byDefault = row.group(2).isBlank() ? "" : " Default: " + row.group(2).strip() + ".";
    String withLinks = row.group(3).replaceFirst("\\.?$", ".") + byDefault;
    return withLinks.replaceAll("\\[([^\\]]+)]\\([^)]+\\)", "$1").replace("`", "");
  }
}
