package welltree.files.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.files.document.DocumentNode;

/**
 * What the value of a key looks like, as a JSON Schema. An editor can check no more than that: the
 * units, ranges and names are checked when the study is read.
 */
record ValueShape(Map<String, Object> schema) {
  static final ValueShape TEXT = ofType("string", "number");
  static final ValueShape WHOLE_NUMBER = ofType("integer");
  static final ValueShape NUMBER = ofType("number");
  static final ValueShape FLAG = ofType("boolean");

  /** One value, or a list of them. */
  static final ValueShape TEXTS = TEXT.or(TEXT.list());

  /** Such as {@code 10%} or 0.1. */
  static final ValueShape SHARE = NUMBER.or(text("^[-+.0-9eE]+ *%$", "Write a share, as in 10%."));

  /** A number with its unit. Zero needs none. */
  static final ValueShape QUANTITY =
      text("[0-9].*[^0-9 .]", "Write a number with its unit, as in 200 bar.")
          .or(new ValueShape(Map.of("const", 0)));

  /** One quantity, or the least and the most. */
  static final ValueShape RANGE = QUANTITY.or(QUANTITY.list(2));

  static final ValueShape DATE_OR_TIME =
      text("[0-9]", "Write a date, as in 2031-02-03, or a time, as in 5 years.").or(QUANTITY);

  static final ValueShape COLUMN = WHOLE_NUMBER.list(2);

  /** A price, or a list of prices with the times from which they hold. */
  static final ValueShape PRICES =
      QUANTITY.or(keys(Map.of("price", QUANTITY, "from", DATE_OR_TIME), List.of("price")).orList());

  static ValueShape words(List<String> words) {
    return new ValueShape(Map.of("enum", words));
  }

  /** As {@link DocumentNode#choice} reads them. */
  static ValueShape words(Class<? extends Enum<?>> type) {
    return words(DocumentNode.wordsFor(type));
  }

  /** These keys and no others. */
  static ValueShape keys(Map<String, ValueShape> keys, List<String> required) {
    Map<String, Object> properties = new TreeMap<>();
    keys.forEach((key, shape) -> properties.put(key, shape.schema));
    ValueShape shape = ofType("object").with("properties", properties);
    return (required.isEmpty() ? shape : shape.with("required", required))
        .with("additionalProperties", false);
  }

  ValueShape or(ValueShape other) {
    return new ValueShape(
        Map.of("anyOf", Stream.concat(alternatives(), other.alternatives()).distinct().toList()));
  }

  /** Null stands for a key that is left out. */
  ValueShape orNull() {
    return or(ofType("null"));
  }

  /** A single value counts as a list of one. */
  ValueShape orList() {
    return or(list());
  }

  ValueShape list() {
    return ofType("array").with("items", schema);
  }

  ValueShape list(int length) {
    return list().with("minItems", length).with("maxItems", length);
  }

  ValueShape with(String keyword, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(schema);
    more.put(keyword, value);
    return new ValueShape(more);
  }

  private Stream<?> alternatives() {
    return schema.get("anyOf") instanceof List<?> several ? several.stream() : Stream.of(schema);
  }

  private static ValueShape ofType(String... types) {
    return new ValueShape(Map.of("type", types.length == 1 ? types[0] : List.of(types)));
  }

  /** Editors show the {@code remedy} in place of the pattern. */
  private static ValueShape text(String pattern, String remedy) {
    return ofType("string").with("pattern", pattern).with("patternErrorMessage", remedy);
  }
}
