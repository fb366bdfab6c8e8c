package welltree.builtin.actions;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.WellMatcher;
import welltree.engine.units.Units;

/** When an ACTIONX applies: how often at most, how soon again, and on what condition. */
public final class Trigger {
  private static final List<String> MONTHS =
      List.of("JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split(" "));

  private static final Map<String, DoublePredicate> COMPARISONS =
      Map.of(
          ">|\\.GT\\.", difference -> difference > 0,
          "<|\\.LT\\.", difference -> difference < 0,
          ">=|\\.GE\\.", difference -> difference >= 0,
          "<=|\\.LE\\.", difference -> difference <= 0,
          "=|\\.EQ\\.", difference -> difference == 0,
          "!=|\\.NE\\.", difference -> difference != 0);

  /**
   * @param wells those that meet it; null if it says nothing of wells
   */
  private record Outcome(boolean holds, @Nullable Set<String> wells) {}

  private final int mostTimes;
  private final double leastWait;
  private final Function<Moment, Outcome> condition;

  /**
   * @param quantities the names of the deck's user-defined quantities
   * @throws NotModelled naming what it cannot follow
   */
  public Trigger(ScheduleKeyword action, Set<String> quantities) {
    DeckRecord header = action.records().get(0);
    mostTimes = header.integer(2, 1);
    leastWait = header.number(3, 0) * Units.DAY;
    if (IntStream.rangeClosed(4, header.size()).anyMatch(item -> !header.isDefault(item))) {
      throw new NotModelled("more than three items in its first record");
    }
    Deque<String> tokens = new ArrayDeque<>();
    for (DeckRecord record : action.records().subList(1, action.records().size())) {
      IntStream.rangeClosed(1, record.size()).forEach(item -> tokens.add(record.text(item, "*")));
    }
    condition = either(tokens, quantities);
    if (!tokens.isEmpty()) {
      throw new NotModelled(tokens.element());
    }
  }

  /** Whether it may apply again after so many times, the last of them so many seconds ago. */
  public boolean isReady(int times, double secondsAgo) {
    return times < mostTimes && (times == 0 || secondsAgo > leastWait - ReportStep.SAME_TIME);
  }

  /** The wells for which ? stands, if the condition holds. */
  public Optional<Set<String>> test(Moment moment) {
    Outcome outcome = condition.apply(moment);
    return outcome.holds
        ? Optional.of(requireNonNullElse(outcome.wells, Set.of()))
        : Optional.empty();
  }

  private static Function<Moment, Outcome> either(Deque<String> tokens, Set<String> quantities) {
    Function<Moment, Outcome> first = both(tokens, quantities);
    return takes("OR", tokens) ? joined(first, either(tokens, quantities), false) : first;
  }

  private static Function<Moment, Outcome> both(Deque<String> tokens, Set<String> quantities) {
    Function<Moment, Outcome> first = comparison(tokens, quantities);
    return takes("AND", tokens) ? joined(first, both(tokens, quantities), true) : first;
  }

  private static Function<Moment, Outcome> joined(
      Function<Moment, Outcome> first, Function<Moment, Outcome> second, boolean needsBoth) {
    return moment -> {
      Outcome left = first.apply(moment);
      Outcome right = second.apply(moment);
      if (!left.holds || !right.holds) {
        return needsBoth ? new Outcome(false, null) : left.holds ? left : right;
      } else if (left.wells == null || right.wells == null) {
        return left.wells == null ? right : left;
      }
      Set<String> wells = new LinkedHashSet<>(left.wells);
      if (needsBoth) {
        wells.retainAll(right.wells);
      } else {
        wells.addAll(right.wells);
      }
      return new Outcome(true, wells);
    };
  }

  private static Function<Moment, Outcome> comparison(
      Deque<String> tokens, Set<String> quantities) {
    if (takes("(", tokens)) {
      Function<Moment, Outcome> within = either(tokens, quantities);
      if (!takes(")", tokens)) {
        throw new NotModelled("a bracket that is not closed");
      }
      return within;
    }
    Expression left = operand(tokens, quantities);
    String symbol = next(tokens);
    DoublePredicate holds = comparisonOf(symbol).orElseThrow(() -> new NotModelled(symbol));
    Expression right = operand(tokens, quantities).reduced(DoubleSummaryStatistics::getSum);
    Expression differences = left.combined(right, (first, second) -> first - second);
    return moment -> {
      Map<String, Double> meeting = new LinkedHashMap<>(differences.values().apply(moment));
      meeting.values().removeIf(difference -> !holds.test(difference));
      return new Outcome(
          !meeting.isEmpty(), left.kind() == Expression.Kind.WELLS ? meeting.keySet() : null);
    };
  }

  private static Expression operand(Deque<String> tokens, Set<String> quantities) {
    String word = next(tokens).toUpperCase(Locale.ROOT);
    int month = MONTHS.indexOf(word.replace("JLY", "JUL")) + 1;
    double number = month > 0 ? month : Expression.numberIn(word);
    if (!Double.isNaN(number)) {
      return Expression.constant(number);
    }
    String pattern = Expression.Kind.of(word) == Expression.Kind.ONE ? "" : next(tokens);
    boolean isOnTheRight = tokens.isEmpty() || comparisonOf(tokens.element()).isEmpty();
    Expression vector = Expression.vector(word, pattern, 0, quantities);
    if (isOnTheRight && WellMatcher.isPattern(pattern)) {
      throw new NotModelled("a comparison with several values of " + word);
    }
    return vector;
  }

  private static Optional<DoublePredicate> comparisonOf(String symbol) {
    return COMPARISONS.entrySet().stream()
        .filter(comparison -> symbol.toUpperCase(Locale.ROOT).matches(comparison.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String next(Deque<String> tokens) {
    if (tokens.isEmpty()) {
      throw new NotModelled("a condition that ends too soon");
    }
    return tokens.remove();
  }

  private static boolean takes(String word, Deque<String> tokens) {
    return word.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
  }
}
