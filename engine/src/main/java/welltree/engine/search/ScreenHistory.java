package welltree.engine.search;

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
  public static final ScreenHistory NONE = new ScreenHistory(0, 0, List.of(), List.of(), null);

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

  /**
   * Whether there is enough to judge it by. Designs of one real value have no order to get right.
   */
  boolean hasBeenTried() {
    return gains.size() >= DESIGNS_ON_TRIAL
        && gains.stream().map(ScreenResults.Gain::real).distinct().count() > 1;
  }

  /** Empty unless the screen should be dropped now. */
  Optional<Verdict> objection() {
    if (dropped != null) {
      return Optional.empty();
    }
    if (!hasBeenTried()) {
      return Optional.of(new Verdict(null, failures))
          .filter(unused -> failures >= DESIGNS_ON_TRIAL);
    }
    double spearman =
        new SpearmansCorrelation()
            .correlation(
                gains.stream().mapToDouble(ScreenResults.Gain::screened).toArray(),
                gains.stream().mapToDouble(ScreenResults.Gain::real).toArray());
    // It has no value if the screen gives all designs the same.
    double correlation = Double.isNaN(spearman) ? 0 : spearman;
    double least =
        gains.size() < 2 * DESIGNS_ON_TRIAL ? LEAST_CORRELATION_OF_A_FEW : LEAST_CORRELATION;
    return correlation < least
        ? Optional.of(new Verdict(correlation, gains.size()))
        : Optional.empty();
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

  private static <T> List<T> latest(List<T> old, List<T> more, int most) {
    return Stream.concat(old.stream(), more.stream())
        .skip(Math.max(0, old.size() + more.size() - most))
        .toList();
  }
}
