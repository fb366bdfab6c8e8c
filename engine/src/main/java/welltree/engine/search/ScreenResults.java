package welltree.engine.search;

import java.util.List;
import java.util.stream.Stream;
import welltree.engine.optimize.Point;

/**
 * What one batch has shown of the screen.
 *
 * @param simulations the keys of the screen's runs
 * @param failures how many designs the screen failed on
 */
public record ScreenResults(
    List<String> simulations, int failures, List<Gain> gains, List<Discrepancy> discrepancies) {
  public static final ScreenResults NONE = new ScreenResults(List.of(), 0, List.of(), List.of());

  /** What one design gains over those that it competed with, by each simulator. */
  public record Gain(double screened, double real) {}

  /** By how much a design's real value exceeds its value on the screen. */
  public record Discrepancy(int track, Point point, double value) {}

  public ScreenResults {
    simulations = List.copyOf(simulations);
    gains = List.copyOf(gains);
    discrepancies = List.copyOf(discrepancies);
  }

  ScreenResults plus(ScreenResults later) {
    return new ScreenResults(
        Stream.concat(simulations.stream(), later.simulations.stream()).toList(),
        failures + later.failures,
        Stream.concat(gains.stream(), later.gains.stream()).toList(),
        Stream.concat(discrepancies.stream(), later.discrepancies.stream()).toList());
  }
}
