package welltree.bridge.deck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;

/** The items up to a slash, counted from 1 as in the manuals, in the deck's units. */
public final class DeckRecord {
  private final String keyword;
  private final Location location;
  private final List<@Nullable String> items;

  /** The items whose values were asked for, if this record is {@linkplain #watched watched}. */
  private final @Nullable Set<Integer> asked;

  DeckRecord(String keyword, Location location, List<@Nullable String> items) {
    this(keyword, location, items, null);
  }

  private DeckRecord(
      String keyword,
      Location location,
      List<@Nullable String> items,
      @Nullable Set<Integer> asked) {
    this.asked = asked;
    this.keyword = keyword;
    this.location = location;
    this.items = items;
  }

  /** A record that no file holds, with null for a default. Its errors name {@code location}. */
  public static DeckRecord of(String keyword, Location location, @Nullable Object... items) {
    List<@Nullable String> texts = new ArrayList<>();
    for (Object item : items) {
      texts.add(item == null ? null : item.toString());
    }
    return new DeckRecord(keyword, location, texts);
  }

  /** This record with another value for one item; null for its default. */
  public DeckRecord with(int item, @Nullable Object value) {
    List<@Nullable String> changed = new ArrayList<>(items);
    changed.addAll(Collections.nCopies(Math.max(0, item - items.size()), null));
    changed.set(item - 1, value == null ? null : value.toString());
    return new DeckRecord(keyword, location, changed, asked);
  }

  /** A copy that remembers which of its items are read. */
  public DeckRecord watched() {
    return notingIn(ConcurrentHashMap.newKeySet());
  }

  DeckRecord notingIn(Set<Integer> read) {
    return new DeckRecord(keyword, location, items, read);
  }

  /** The items of a {@linkplain #watched watched} record that are given, and were never read. */
  public List<Integer> unread() {
    Set<Integer> read = requireNonNull(asked, "The record is not watched");
    return IntStream.rangeClosed(1, size())
        .filter(item -> !isDefault(item) && !read.contains(item))
        .boxed()
        .toList();
  }

  public String keyword() {
    return keyword;
  }

  public Location location() {
    return location;
  }

  public int size() {
    return items.size();
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public boolean isDefault(int item) {
    return given(item) == null;
  }

  public String text(int item) {
    String text = given(item);
    if (text == null) {
      throw error("item " + item + " is missing and has no default. Give it a value.");
    }
    if (asked != null) {
      asked.add(item);
    }
    return text;
  }

  public String text(int item, String byDefault) {
    return isDefault(item) ? byDefault : text(item);
  }

  /** The item in upper case. */
  public String word(int item) {
    return text(item).toUpperCase(Locale.ROOT);
  }

  public String word(int item, String byDefault) {
    return isDefault(item) ? byDefault : word(item);
  }

  /** An item of YES or NO, of which the first letter is enough. It is NO by default. */
  public boolean isYes(int item) {
    String word = word(item, "NO").strip();
    if (!word.matches("Y(ES)?|NO?")) {
      throw invalid(item, "YES or NO");
    }
    return word.startsWith("Y");
  }

  /** Whether any item is this word. No other item counts as read. */
  public boolean hasWord(String word) {
    List<Integer> found =
        IntStream.rangeClosed(1, size())
            .filter(item -> word.equalsIgnoreCase(given(item)))
            .boxed()
            .toList();
    found.forEach(this::text);
    return !found.isEmpty();
  }

  /** Whether the item is a number, and not defaulted or the name of a user-defined quantity. */
  public boolean isNumber(int item) {
    return !isDefault(item) && !Double.isNaN(FortranNumber.parse(text(item)));
  }

  public double number(int item) {
    double number = FortranNumber.parse(text(item));
    if (Double.isNaN(number)) {
      throw invalid(item, "a number");
    }
    return number;
  }

  public double number(int item, double byDefault) {
    return isDefault(item) ? byDefault : number(item);
  }

  /** An item that may name a user-defined quantity, which counts as defaulted. */
  public double quantity(int item, double byDefault) {
    return isNumber(item) ? number(item) : byDefault;
  }

  public int integer(int item) {
    double number = number(item);
    if (number != (int) number) {
      throw invalid(item, "a whole number");
    }
    return (int) number;
  }

  public int integer(int item, int byDefault) {
    return isDefault(item) ? byDefault : integer(item);
  }

  /** Every item, with NaN for a defaulted one. */
  public double[] numbers() {
    return IntStream.rangeClosed(1, size()).mapToDouble(item -> number(item, Double.NaN)).toArray();
  }

  /** Whether two records differ in nothing but how their items are spelled. */
  public boolean saysSame(DeckRecord other) {
    return keyword.equals(other.keyword)
        && IntStream.rangeClosed(1, Math.max(size(), other.size()))
            .allMatch(
                item ->
                    (isNumber(item) && other.isNumber(item))
                        ? number(item) == other.number(item)
                        : word(item, "").equals(other.word(item, "")));
  }

  public BadInputException error(String problem) {
    return location.error(keyword + ": " + problem);
  }

  /** The error for an item that is not what is {@code expected}, such as "a number". */
  public BadInputException invalid(int item, String expected) {
    return error(
        "item %s is %s, but must be %s. Correct it, or look for a missing item or slash before it."
            .formatted(item, Tokenizer.quote(text(item, "1*")), expected));
  }

  private @Nullable String given(int item) {
    return item <= items.size() ? items.get(item - 1) : null;
  }
}
