package welltree.builtin.actions;

import java.nio.file.Path;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.UserArguments;

/**
 * A value in the deck's units, or one for each of some wells or groups. One that is undefined is
 * left out.
 *
 * @param values by the name of a well or a group, or else under {@link #SCALAR}
 */
record Expression(Kind kind, Function<Moment, Map<String, Double>> values) {
  static final String SCALAR = "";

  enum Kind {
    ONE,
    WELLS,
    GROUPS;

    /** By the first letter of a summary vector or a user-defined quantity. */
    static Kind of(String vector) {
      return vector.startsWith("W") ? WELLS : vector.startsWith("G") ? GROUPS : ONE;
    }
  }

  /** As a deck writes numbers; NaN for anything else. */
  static double numberIn(String token) {
    return DeckRecord.of("UDQ", new Location(Path.of(""), 0), token).quantity(1, Double.NaN);
  }

  static Expression constant(double value) {
    return new Expression(Kind.ONE, moment -> Map.of(SCALAR, value));
  }

  /**
   * A summary vector or a user-defined quantity.
   *
   * @param pattern of its wells or groups
   * @param undefined the value of a user-defined quantity that has none; NaN to leave it out
   * @param quantities the names of those that the deck has
   */
  static Expression vector(String name, String pattern, double undefined, Set<String> quantities) {
    Kind kind = Kind.of(name);
    if (name.matches(UserArguments.NAME) && !quantities.contains(name)) {
      throw new NotModelled(name + ", which no UDQ defines");
    }
    ToDoubleBiFunction<Moment, String> reader =
        quantities.contains(name)
            ? (moment, owner) -> moment.quantities().value(name, owner, undefined)
            : SummaryVectors.reader(name);
    return new Expression(
        kind,
        moment ->
            defined(
                kind == Kind.ONE ? List.of(SCALAR) : moment.named(kind, pattern),
                owner -> reader.applyAsDouble(moment, owner)));
  }

  /** One value goes with each of the other's. */
  Expression combined(Expression other, DoubleBinaryOperator operator) {
    if (kind != other.kind && kind != Kind.ONE && other.kind != Kind.ONE) {
      throw new NotModelled("an expression that joins wells and groups");
    }
    return new Expression(
        kind == Kind.ONE ? other.kind : kind,
        moment -> {
          Map<String, Double> left = values.apply(moment);
          Map<String, Double> right = other.values.apply(moment);
          return defined(
              (kind == Kind.ONE ? right : left).keySet(),
              owner -> {
                double first = valueOf(left, owner);
                double second = valueOf(right, owner);
                return Double.isNaN(first + second)
                    ? Double.NaN
                    : operator.applyAsDouble(first, second);
              });
        });
  }

  /** One value from all that it has. */
  Expression reduced(ToDoubleFunction<DoubleSummaryStatistics> reducer) {
    return new Expression(
        Kind.ONE,
        moment -> {
          DoubleSummaryStatistics all =
              values.apply(moment).values().stream()
                  .mapToDouble(value -> value)
                  .summaryStatistics();
          return all.getCount() == 0 ? Map.of() : Map.of(SCALAR, reducer.applyAsDouble(all));
        });
  }

  /** NaN if it is undefined. */
  static double valueOf(Map<String, Double> values, String owner) {
    return values.getOrDefault(owner, values.getOrDefault(SCALAR, Double.NaN));
  }

  static Map<String, Double> defined(Collection<String> owners, ToDoubleFunction<String> values) {
    Map<String, Double> found = new LinkedHashMap<>();
    owners.forEach(owner -> found.put(owner, values.applyAsDouble(owner)));
    found.values().removeIf(value -> !Double.isFinite(value));
    return found;
  }
}
