package welltree.bridge.external;

import java.time.Duration;

/**
 * How long a run waits for what is outside the simulator. None of it counts against its time limit.
 *
 * @param lateSummary for a summary that a network disk shows only after the simulator has exited
 * @param firstLicencePause before the second request for a licence; each further pause is longer
 * @param licence all these pauses together
 */
record Waits(Duration lateSummary, Duration firstLicencePause, Duration licence) {
  static final Waits DEFAULT =
      new Waits(Duration.ofSeconds(15), Duration.ofSeconds(2), Duration.ofHours(12));

  private static final int MOST_DOUBLINGS = 5;

  /** The pause after a licence has been denied so many times. */
  Duration licencePause(int denials) {
    return firstLicencePause.multipliedBy(1L << Math.min(denials - 1, MOST_DOUBLINGS));
  }
}
