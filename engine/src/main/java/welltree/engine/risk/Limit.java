package welltree.engine.risk;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production;

/**
 * Bounds on a measure, in SI, which hold at every report step and on every realization. At least
 * one is given.
 *
 * @param source where the study file sets it, as the start of a message
 */
public record Limit(Measure of, @Nullable Double min, @Nullable Double max, String source) {
  /** A rate that a simulator holds at a bound comes out off by up to this share of it. */
  private static final double ROUNDING = 1e-4;

  /** What a breach of an NPV of zero is a share of, in any currency. */
  private static final double LARGE_SUM = 1e8;

  /**
   * The value that comes nearest to a bound, or lies furthest beyond one.
   *
   * @param margin how far inside it is; negative beyond
   */
  public record Reading(Limit limit, double worst, double bound, double margin) {
    /** How far beyond the bound it is, as a share of that; 0 if the limit is kept. */
    public double breach() {
      return breachOf(0);
    }

    /** Likewise, if the bound lay further inside by so much. */
    double breachOf(double cushion) {
      double share = (cushion - margin) / (bound == 0 ? LARGE_SUM : Math.abs(bound));
      return Math.max(0, share - (limit.of == Measure.PRESSURE ? 0 : ROUNDING));
    }
  }

  /** Takes at least one value. */
  public Reading read(List<Double> values) {
    double lowest = Collections.min(values);
    double highest = Collections.max(values);
    return Stream.concat(
            Stream.ofNullable(min).map(bound -> new Reading(this, lowest, bound, lowest - bound)),
            Stream.ofNullable(max).map(bound -> new Reading(this, highest, bound, bound - highest)))
        .min(comparingDouble(Reading::margin))
        .orElseThrow();
  }

  List<Double> values(double npv, Production untilTheStop) {
    return of.required(npv, untilTheStop, source);
  }

  /** Whether whatever keeps all of {@code others} keeps this one. */
  boolean followsFrom(List<Limit> others) {
    List<Limit> alike = others.stream().filter(other -> other.of == of).toList();
    return (min == null || alike.stream().anyMatch(other -> other.min != null && other.min >= min))
        && (max == null || alike.stream().anyMatch(other -> other.max != null && other.max <= max));
  }
}
