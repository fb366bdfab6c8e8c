package welltree.builtin.actions;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import welltree.bridge.wells.UserArguments;

/** The user-defined quantities of one simulation, in the deck's units. */
public final class UserQuantities {
  private enum Update {
    ON,
    OFF,
    NEXT
  }

  /** In the order in which they are worked out. */
  private final Map<String, Expression> definitions = new LinkedHashMap<>();

  private final Map<String, Update> updates = new HashMap<>();

  /** By name, as an {@link Expression} gives them. */
  private final Map<String, Map<String, Double>> values = new HashMap<>();

  public UserQuantities copy() {
    UserQuantities copy = new UserQuantities();
    copy.definitions.putAll(definitions);
    copy.updates.putAll(updates);
    copy.values.putAll(values);
    return copy;
  }

  /**
   * What a record does to the quantities of a moment.
   *
   * @param quantities the names of all that the deck has
   * @throws NotModelled naming what it cannot follow
   */
  public static Consumer<Moment> effectOf(UdqRecord record, Set<String> quantities) {
    String name = record.name();
    if (!name.matches(UserArguments.NAME)) {
      throw new NotModelled(name);
    }
    return switch (record.verb()) {
      case "ASSIGN" -> assignment(name, record.rest());
      case "DEFINE" -> definition(name, ExpressionParser.parse(record.rest(), quantities));
      case "UPDATE" -> update(name, UdqRecord.word(String.join(" ", record.rest())));
      // Units are a label for reports.
      case "UNITS" -> moment -> {};
      default -> throw new NotModelled(record.verb());
    };
  }

  /** For a well or a group. That of the field holds for any. */
  public double value(String name, String owner, double undefined) {
    double value = Expression.valueOf(values.getOrDefault(name, Map.of()), owner);
    return Double.isNaN(value) ? undefined : value;
  }

  /** Works them out at the end of a time step. */
  public void update(Moment moment) {
    definitions.forEach(
        (name, expression) -> {
          if (updates.get(name) != Update.OFF) {
            values.put(name, forEachOwner(name, "*", expression.values().apply(moment), moment));
            updates.replace(name, Update.NEXT, Update.OFF);
          }
        });
  }

  private static Consumer<Moment> assignment(String name, List<String> tokens) {
    boolean selects =
        Expression.Kind.of(name) != Expression.Kind.ONE
            && tokens.size() > 1
            && !tokens.get(0).matches("[-+]");
    String pattern = selects ? tokens.get(0).replaceFirst("^'", "") : "*";
    String written = String.join("", tokens.subList(selects ? 1 : 0, tokens.size()));
    double value = Expression.numberIn(written);
    if (Double.isNaN(value)) {
      throw new NotModelled("an ASSIGN of " + written);
    }
    return moment -> {
      UserQuantities all = moment.quantities();
      Map<String, Double> assigned = new HashMap<>(all.values.getOrDefault(name, Map.of()));
      assigned.putAll(forEachOwner(name, pattern, Map.of(Expression.SCALAR, value), moment));
      all.values.put(name, assigned);
      all.updates.put(name, Update.OFF);
    };
  }

  private static Consumer<Moment> definition(String name, Expression expression) {
    if (expression.kind() != Expression.Kind.ONE && expression.kind() != Expression.Kind.of(name)) {
      throw new NotModelled("values of other wells or groups than " + name + " has");
    }
    return moment -> {
      moment.quantities().definitions.put(name, expression);
      moment.quantities().updates.put(name, Update.ON);
    };
  }

  private static Consumer<Moment> update(String name, String word) {
    if (!word.matches("ON|OFF|NEXT")) {
      throw new NotModelled("UPDATE " + word);
    }
    return moment -> moment.quantities().updates.put(name, Update.valueOf(word));
  }

  private static Map<String, Double> forEachOwner(
      String name, String pattern, Map<String, Double> values, Moment moment) {
    Expression.Kind kind = Expression.Kind.of(name);
    return kind == Expression.Kind.ONE
        ? values
        : Expression.defined(
            moment.named(kind, pattern), owner -> Expression.valueOf(values, owner));
  }
}
