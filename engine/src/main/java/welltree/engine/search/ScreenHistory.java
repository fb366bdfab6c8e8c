package welltree.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Kriging;
import welltree.engine.optimize.Point;

/**
 * What a branch has learnt of its screen from the designs that ran on both simulators.
 *
 * @param runs how many it has asked of the screen
 * @param failures how many designs the screen has failed on
 * @param gains the latest, as are the {@code discrepancies}
 * @param dropped why the branch goes without it; null while it does not
 */
public record ScreenHistory(
    long runs,
    int failures,
    List<ScreenResults.Gain> gains,
    List<ScreenResults.Discrepancy> discrepancies,
    @Nullable Verdict dropped) {
  public static final ScreenHistory NONE = ofRuns(0);

  /** The screen chooses nothing until it has been compared on so many designs. */
  static final int DESIGNS_ON_TRIAL = 8;

  private static final int GAINS_KEPT = 24;
  private static final int DISCREPANCIES_KEPT = 100;

  /** Chance alone gives a few designs a fair correlation, so more is asked of them. */
  private static final double LEAST_CORRELATION_OF_A_FEW = 0.5;

  private static final double LEAST_CORRELATION = 0.2;

  /**
   * Why a screen was dropped.
   *
   * @param correlation Spearman's, over the {@code designs}; null if the screen failed on them
   */
  public record Verdict(@Nullable Double correlation, int designs) {}

  public ScreenHistory {
    gains = List.copyOf(gains);
    discrepancies = List.copyOf(discrepancies);
  }

  /** Of a screen that has not been compared with the real simulator. */
  static ScreenHistory ofRuns(long runs) {
    return new ScreenHistory(runs, 0, List.of(), List.of(), null);
  }

  ScreenHistory after(ScreenResults batch) {
    return new ScreenHistory(
        runs + batch.simulations().size(),
        failures + batch.failures(),
        latest(gains, batch.gains(), GAINS_KEPT),
        latest(discrepancies, batch.discrepancies(), DISCREPANCIES_KEPT),
        dropped);
  }

  ScreenHistory droppedFor(Verdict verdict) {
    return new ScreenHistory(runs, failures, List.of(), List.of(), verdict);
  }

  /** Without what was learnt against a simulator that has changed since. */
  ScreenHistory forgotten() {
    return new ScreenHistory(runs, 0, List.of(), List.of(), dropped);
  }

  /** Whether it has passed its trial, and may choose the designs. */
  boolean isTrusted() {
    return correlation()
        .filter(found -> found >= (hasFewGains() ? LEAST_CORRELATION_OF_A_FEW : LEAST_CORRELATION))
        .isPresent();
  }

  /**
   * Empty unless the screen should be dropped now. A middling result on few designs prolongs its
   * trial.
   */
  Optional<Verdict> objection() {
    if (dropped != null) {
      return Optional.empty();
    }
    Optional<Double> correlation = correlation();
    if (correlation.isEmpty() && failures >= DESIGNS_ON_TRIAL) {
      return Optional.of(new Verdict(null, failures));
    }
    return correlation
        .filter(found -> found < (hasFewGains() ? 0 : LEAST_CORRELATION))
        .map(found -> new Verdict(found, gains.size()));
  }

  /** By how much the real value is expected to exceed the screen's, at any point of a track. */
  ToDoubleFunction<Point> expectedError(int track) {
    List<ScreenResults.Discrepancy> own =
        discrepancies.stream().filter(known -> known.track() == track).toList();
    if (own.isEmpty()) {
      return unused -> 0;
    }
    return new Kriging(
            own.stream().map(ScreenResults.Discrepancy::point).toList(),
            own.stream().map(ScreenResults.Discrepancy::value).toList())
        ::at;
  }

  private boolean hasFewGains() {
    return gains.size() < 2 * DESIGNS_ON_TRIAL;
  }

  /**
   * Spearman's. Empty for too few designs, and for designs of one real value, which have no order.
   */
  private Optional<Double> correlation() {
    double[] real = gains.stream().mapToDouble(ScreenResults.Gain::real).toArray();
    if (real.length < DESIGNS_ON_TRIAL || Arrays.stream(real).distinct().count() == 1) {
      return Optional.empty();
    }
    double[] screened = gains.stream().mapToDouble(ScreenResults.Gain::screened).toArray();
    double spearman = new SpearmansCorrelation().correlation(screened, real);
    // It has no value if the screen gives all designs the same.
    return Optional.of(Double.isNaN(spearman) ? 0 : spearman);
  }

  private static <T> List<T> latest(List<T> old, List<T> more, int most) {
    return Stream.concat(old.stream(), more.stream())
        .skip(Math.max(0, old.size() + more.size() - most))
        .toList();
  }
}
