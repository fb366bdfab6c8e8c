package welltree.engine.risk;

import java.util.List;

/**
 * How the NPVs of one design on equally likely realizations become the figure that is maximized.
 *
 * @param parameter k for {@link Kind#MEAN_MINUS_STD}, the share of the worst cases for {@link
 *     Kind#CVAR}, and unused for the mean
 */
public record Objective(Kind kind, double parameter) {
  public static final Objective MEAN = new Objective(Kind.MEAN, 0);

  public enum Kind {
    MEAN,
    /** The mean less k sample standard deviations. */
    MEAN_MINUS_STD,
    /** Conditional value at risk: the mean of the worst cases. */
    CVAR
  }

  public double of(List<Double> npvs) {
    return switch (kind) {
      case MEAN -> mean(npvs);
      case MEAN_MINUS_STD -> mean(npvs) - parameter * standardDeviation(npvs);
      case CVAR -> meanOfTheWorst(npvs.stream().sorted().toList());
    };
  }

  private static double mean(List<Double> npvs) {
    return npvs.stream().reduce(0.0, Double::sum) / npvs.size();
  }

  /** Of a sample. */
  public static double standardDeviation(List<Double> npvs) {
    double mean = mean(npvs);
    double squares = npvs.stream().map(npv -> (npv - mean) * (npv - mean)).reduce(0.0, Double::sum);
    return Math.sqrt(squares / Math.max(1, npvs.size() - 1));
  }

  /** The case on the tail's edge counts in part. */
  private double meanOfTheWorst(List<Double> ascending) {
    double cases = parameter * ascending.size();
    double sum = 0;
    for (int rank = 0; rank < cases; rank++) {
      sum += Math.min(1, cases - rank) * ascending.get(rank);
    }
    return sum / cases;
  }
}
