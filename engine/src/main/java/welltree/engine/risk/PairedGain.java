package welltree.engine.risk;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A plan's gain over the base case on a sample of realizations, as a share of the base case's mean.
 *
 * @param margin half the width of its 90% confidence interval; null for a sample of one
 * @param wins on how many of them it beats the base case
 */
public record PairedGain(double gain, @Nullable Double margin, int wins) {
  private static final double UPPER_QUANTILE = 0.95;

  /**
   * Takes the NPVs on the same realizations. Empty if there are none, or the base case's mean is
   * zero.
   */
  public static Optional<PairedGain> of(List<Double> plan, List<Double> base) {
    int size = base.size();
    double baseMean = Objective.MEAN.of(base);
    if (size == 0 || baseMean == 0) {
      return Optional.empty();
    }
    double planMean = Objective.MEAN.of(plan);
    // The standard error of a ratio of two means, by the delta method.
    List<Double> residuals =
        IntStream.range(0, size)
            .mapToObj(index -> plan.get(index) - planMean / baseMean * base.get(index))
            .toList();
    double error = Objective.standardDeviation(residuals) / Math.sqrt(size) / Math.abs(baseMean);
    return Optional.of(
        new PairedGain(
            (planMean - baseMean) / Math.abs(baseMean),
            size == 1
                ? null
                : error * new TDistribution(size - 1).inverseCumulativeProbability(UPPER_QUANTILE),
            (int)
                IntStream.range(0, size)
                    .filter(index -> Valuation.beats(plan.get(index), base.get(index)))
                    .count()));
  }
}
