package welltree.engine.optimize;

import static java.util.Comparator.comparingDouble;

import java.util.List;

/** What became of a proposal. A failure is never a number. */
public sealed interface Outcome {
  Point point();

  /**
   * A point with its value.
   *
   * @param realizations the value on each realization that was asked for
   */
  record Evaluated(Point point, double value, List<Double> realizations) implements Outcome {
    public Evaluated {
      realizations = List.copyOf(realizations);
    }
  }

  /**
   * A point that was not simulated in full. Its value is a guess, so it is never the best.
   *
   * @param byScreenAlone whether the real simulator has not run it at all
   */
  record Estimated(Point point, double value, boolean byScreenAlone) implements Outcome {}

  record Failed(Point point, String reason) implements Outcome {}

  /** Its value, simulated or estimated. */
  default double valueOr(double ifFailed) {
    if (this instanceof Evaluated evaluated) {
      return evaluated.value();
    }
    return this instanceof Estimated estimated ? estimated.value() : ifFailed;
  }

  /** Those that have a value, the best first; of equals, the earlier. */
  static List<Evaluated> ranked(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(Evaluated.class::isInstance)
        .map(Evaluated.class::cast)
        .sorted(comparingDouble(Evaluated::value).reversed())
        .toList();
  }
}
