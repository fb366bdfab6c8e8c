package welltree.engine.economics;

import java.util.Map;
import java.util.TreeMap;

/**
 * Cash that changes hands so many {@code seconds} after the plan's start. A cost is negative.
 *
 * @param from when it began to accrue, at a steady rate; {@code seconds} for a lump sum
 */
record Payment(CashItem item, double from, double seconds, double cash) {
  static Payment cost(CashItem item, double seconds, double cost) {
    return new Payment(item, seconds, seconds, -cost);
  }

  boolean accrues() {
    return from < seconds;
  }

  /** By calendar year, the share of it that belongs there. */
  Map<Integer, Double> shares(Accounts accounts) {
    if (!accrues()) {
      // Capital opens a period, and tax and abandonment close one.
      return Map.of(
          item.isCapital() ? accounts.yearAt(seconds) : accounts.yearEnding(seconds), 1.0);
    }
    Map<Integer, Double> shares = new TreeMap<>();
    int last = accounts.yearEnding(seconds);
    double reached = from;
    for (int year = accounts.yearAt(from); year < last; year++) {
      shares.put(year, (accounts.endOf(year) - reached) / (seconds - from));
      reached = accounts.endOf(year);
    }
    shares.put(last, (seconds - reached) / (seconds - from));
    return shares;
  }
}
