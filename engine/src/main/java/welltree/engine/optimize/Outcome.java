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

  record Failed(Point point, String reason) implements Outcome {}

  /** Those that have a value, the best first; of equals, the earlier. */
  static List<Evaluated> ranked(List<Outcome> outcomes) {
    return outcomes.stream()
        .filter(Evaluated.class::isInstance)
        .map(Evaluated.class::cast)
        .sorted(comparingDouble(Evaluated::value).reversed())
        .toList();
  }
}
