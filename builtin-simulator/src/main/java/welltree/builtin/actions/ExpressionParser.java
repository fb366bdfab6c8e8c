package welltree.builtin.actions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import welltree.bridge.wells.WellMatcher;

/** Reads the expression of a DEFINE by recursive descent. A name in quotes keeps the first. */
final class ExpressionParser {
  private static final Map<String, ToDoubleFunction<DoubleSummaryStatistics>> REDUCERS =
      Map.of(
          "SUM", DoubleSummaryStatistics::getSum,
          "MAX", DoubleSummaryStatistics::getMax,
          "MIN", DoubleSummaryStatistics::getMin,
          "AVEA", DoubleSummaryStatistics::getAverage);

  private final Deque<String> tokens;
  private final Set<String> quantities;

  private ExpressionParser(List<String> tokens, Set<String> quantities) {
    this.tokens = new ArrayDeque<>(tokens);
    this.quantities = quantities;
  }

  /** Takes the names of the deck's user-defined quantities. */
  static Expression parse(List<String> tokens, Set<String> quantities) {
    ExpressionParser parser = new ExpressionParser(tokens, quantities);
    Expression whole = parser.sum();
    if (!parser.tokens.isEmpty()) {
      throw new NotModelled(parser.tokens.element());
    }
    return whole;
  }

  private Expression sum() {
    Expression sum = product();
    while (true) {
      if (takes("+")) {
        sum = sum.combined(product(), Double::sum);
      } else if (takes("-")) {
        sum = sum.combined(product(), (left, right) -> left - right);
      } else {
        return sum;
      }
    }
  }

  private Expression product() {
    Expression product = power();
    while (true) {
      if (takes("*")) {
        product = product.combined(power(), (left, right) -> left * right);
      } else if (takes("/")) {
        product = product.combined(power(), (left, right) -> left / right);
      } else {
        return product;
      }
    }
  }

  private Expression power() {
    Expression base = factor();
    return takes("^") ? base.combined(power(), StrictMath::pow) : base;
  }

  private Expression factor() {
    if (tokens.isEmpty()) {
      throw new NotModelled("an expression that ends too soon");
    } else if (takes("-")) {
      return factor().combined(Expression.constant(-1), (left, right) -> left * right);
    } else if (takes("(")) {
      Expression within = sum();
      if (!takes(")")) {
        throw new NotModelled(tokens.isEmpty() ? "a bracket that is not closed" : tokens.element());
      }
      return within;
    }
    String token = tokens.remove().toUpperCase(Locale.ROOT);
    double number = Expression.numberIn(token);
    if (!Double.isNaN(number)) {
      return Expression.constant(number);
    } else if (REDUCERS.containsKey(token)) {
      return factor().reduced(requireNonNull(REDUCERS.get(token)));
    } else if (token.equals("ABS")) {
      return factor().combined(Expression.constant(0), (value, zero) -> Math.abs(value));
    }
    String next = tokens.isEmpty() ? "" : tokens.element();
    boolean selects =
        Expression.Kind.of(token) != Expression.Kind.ONE
            && next.matches("(?!U(MAX|MIN|ADD|MUL)$)['\\w].*");
    String pattern = selects ? tokens.remove().replaceFirst("^'", "") : "*";
    Expression vector = Expression.vector(token, pattern, Double.NaN, quantities);
    // The value of one well or group holds for all.
    return WellMatcher.isPattern(pattern)
        ? vector
        : vector.reduced(DoubleSummaryStatistics::getSum);
  }

  private boolean takes(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }
}
