package welltree.files.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;
import welltree.engine.input.Entry;
import welltree.engine.units.Dates;
import welltree.engine.units.Dimension;
import welltree.engine.units.Quantity;

/**
 * A value of a document, at a path such as {@code wells.0.rate}. Each way to read it throws a
 * {@link BadInputException} that names the file, the line and the path.
 */
public final class DocumentNode implements Entry {
  private final String path;
  private final Value value;

  DocumentNode(String path, Value value) {
    this.path = path;
    this.value = value;
  }

  @Override
  public boolean isGiven() {
    return !(value instanceof Value.Empty);
  }

  @Override
  public boolean isList() {
    return value instanceof Value.Sequence;
  }

  /** As an override names it. */
  public String path() {
    return path;
  }

  /** As the value of an override would give it. */
  public JsonNode toJson() {
    if (isList()) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(items().stream().map(DocumentNode::toJson).toList());
    } else if (hasKeys()) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      keys()
          .forEach(key -> json.set(key.text().toLowerCase(Locale.ROOT), get(key.text()).toJson()));
      return json;
    }
    return isGiven() ? TextNode.valueOf(text()) : NullNode.instance;
  }

  public boolean hasKeys() {
    return value instanceof Value.Mapping;
  }

  /** Whether this was set by a later override than {@code other}, which may come from the file. */
  public boolean overrides(DocumentNode other) {
    return value.origin().precedence() > other.value.origin().precedence();
  }

  /** Whether this comes from the command line. */
  public boolean isOverride() {
    return value.origin().precedence() > 0;
  }

  @Override
  public DocumentNode get(String key) {
    // A key that is missing from the top belongs to no line.
    Origin here = path.isEmpty() ? value.origin().atLine(0) : value.origin();
    return child(key, mapping().entry(key).map(Value.Entry::value).orElse(new Value.Empty(here)));
  }

  /** The keys, as they were written. */
  public List<DocumentNode> keys() {
    return mapping().entries().stream()
        .map(entry -> child(entry.key(), new Value.Scalar(entry.origin(), entry.key())))
        .toList();
  }

  @Override
  public List<DocumentNode> items() {
    if (value instanceof Value.Sequence list) {
      return IntStream.range(0, list.items().size())
          .mapToObj(index -> child(Integer.toString(index), list.items().get(index)))
          .toList();
    }
    return isGiven() ? List.of(this) : List.of();
  }

  /** This node if it is given; else an error that shows {@code example} as a value for it. */
  public DocumentNode required(String example) {
    if (!isGiven()) {
      String key = path.substring(path.lastIndexOf('.') + 1);
      throw error("This is missing. Add it, as in '" + key + ": " + example + "'.");
    }
    return this;
  }

  /** Refuses this node if it is given. */
  public void forbid(String problem) {
    if (isGiven()) {
      throw error(problem);
    }
  }

  /** What {@code reader} makes of this node, if it is given. */
  public <T> Optional<T> optional(Function<DocumentNode, T> reader) {
    return isGiven() ? Optional.of(reader.apply(this)) : Optional.empty();
  }

  @Override
  public String text() {
    if (value instanceof Value.Scalar scalar) {
      return scalar.text();
    }
    throw error("Expected one value, but found " + found() + ".");
  }

  /** In SI. */
  public double quantity(Dimension dimension) {
    return parsed(dimension::parse);
  }

  @Override
  public LocalDate date() {
    return parsed(Dates::parse);
  }

  @Override
  public double fraction() {
    return parsed(Quantity::fraction);
  }

  @Override
  public double number() {
    return parsed(Quantity::number).doubleValue();
  }

  public long wholeNumber(long least, long most) {
    BigDecimal number = parsed(Quantity::number);
    require(
        number.stripTrailingZeros().scale() <= 0
            && number.compareTo(BigDecimal.valueOf(least)) >= 0
            && number.compareTo(BigDecimal.valueOf(most)) <= 0,
        "a whole number from " + least + " to " + most);
    // Where a point marks thousands, 2.000 is not 2.
    if (text().matches(".*\\.\\d{3}")) {
      throw error("'" + text() + "' is ambiguous. Write a whole number without a point.");
    }
    return number.longValue();
  }

  @Override
  public int integer(int least, int most) {
    return (int) wholeNumber(least, most);
  }

  public int integer(int least, int most, int byDefault) {
    return isGiven() ? integer(least, most) : byDefault;
  }

  public boolean flag(boolean byDefault) {
    return isGiven() ? flag() : byDefault;
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("'" + text() + "' is neither true nor false. Write one of the two.");
    };
  }

  /** The one of {@code words} that this is, in any letter case. */
  public String oneOf(List<String> words) {
    String word = text().strip().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw error("'" + text() + "' is not known. " + Suggestion.among(words, word));
    }
    return word;
  }

  /** The constant that this names, by one of {@link #wordsFor}. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    List<String> words = wordsFor(type);
    return type.getEnumConstants()[words.indexOf(oneOf(words))];
  }

  public <E extends Enum<E>> E choice(E byDefault) {
    return isGiven() ? choice(byDefault.getDeclaringClass()) : byDefault;
  }

  /** One for each constant: {@code end-of-history} for {@code END_OF_HISTORY}. */
  public static List<String> wordsFor(Class<? extends Enum<?>> type) {
    return Stream.of(type.getEnumConstants())
        .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  @Override
  public void require(boolean holds, String requirement) {
    if (!holds) {
      throw error("It must be " + requirement + ", not " + found() + ".");
    }
  }

  @Override
  public BadInputException error(String problem) {
    return new BadInputException(remark(problem));
  }

  /** {@code sentence} behind this node's file, line and path. */
  public String remark(String sentence) {
    return value.origin() + ": " + (path.isEmpty() ? "" : path + ": ") + sentence;
  }

  private <T> T parsed(Function<String, T> parser) {
    String text = text();
    try {
      return parser.apply(text);
    } catch (BadInputException e) {
      throw new BadInputException(remark(String.valueOf(e.getMessage())), e);
    }
  }

  private Value.Mapping mapping() {
    if (value instanceof Value.Mapping mapping) {
      return mapping;
    }
    if (isGiven()) {
      throw error("Expected keys with values, as in 'key: value', but found " + found() + ".");
    }
    return new Value.Mapping(value.origin(), List.of());
  }

  private DocumentNode child(String step, Value child) {
    return new DocumentNode(path.isEmpty() ? step : path + "." + step, child);
  }

  private String found() {
    if (value instanceof Value.Scalar scalar) {
      return "'" + scalar.text().replaceFirst("(?s)(.{60}).+", "$1...") + "'";
    }
    if (isList()) {
      return "a list of " + items().size();
    }
    return hasKeys() ? "keys with values" : "nothing";
  }
}
