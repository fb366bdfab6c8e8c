package welltree.engine.economics;

import java.util.List;

/**
 * A price that may change over the forecast.
 *
 * @param changes in order of time
 */
public record Price(double initial, List<Change> changes) {
  /** The price from so many seconds after the forecast's start. */
  public record Change(double seconds, double price) {}

  public Price {
    changes = List.copyOf(changes);
  }

  public static Price constant(double price) {
    return new Price(price, List.of());
  }

  public boolean isZero() {
    return initial == 0 && changes.stream().allMatch(change -> change.price() == 0);
  }

  /** What a steady flow fetches between two times. */
  double meanBetween(double from, double to) {
    double mean = initial;
    double before = initial;
    for (Change change : changes) {
      if (change.seconds() <= from) {
        mean = change.price();
      } else if (change.seconds() < to) {
        mean += (change.price() - before) * (to - change.seconds()) / (to - from);
      }
      before = change.price();
    }
    return mean;
  }
}
