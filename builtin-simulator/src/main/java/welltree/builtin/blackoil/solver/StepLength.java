package welltree.builtin.blackoil.solver;

import welltree.engine.units.Units;

/** Chooses the length of each time step, from the errors of the last. */
final class StepLength {
  private static final double FIRST = 2 * Units.DAY;
  private static final double LONGEST = 92 * Units.DAY;

  /** A change at the wells starts a transient, of which the steps so far know nothing. */
  private static final double AFTER_DISTURBANCE = 31 * Units.DAY;

  /** Only a step that fails is followed by one shorter than this. */
  private static final double SHORTEST_CHOSEN = 0.5 * Units.DAY;

  private static final double GROWTH = 3;
  private static final double RETREAT = 3;

  /** A step may be this much longer than wanted, to save one before the next change. */
  private static final double STRETCH = 0.2;

  private double wanted = FIRST;

  /** The first of equal steps through {@code longest} seconds. */
  double next(double longest) {
    double parts = Math.ceil(longest / wanted - STRETCH);
    return parts <= 1 ? longest : longest / parts;
  }

  void disturb() {
    wanted = Math.min(wanted, AFTER_DISTURBANCE);
  }

  boolean mayShorten(double seconds) {
    return seconds > RETREAT * SHORTEST_CHOSEN;
  }

  void reject(double seconds) {
    wanted = seconds / RETREAT;
  }

  /** Takes a step that was {@code excess} times as long as its errors allow. */
  void accept(double seconds, double excess) {
    double factor = Math.max(0.5, Math.min(GROWTH, 1 / excess));
    // A step that was cut short to meet a date says nothing against a longer one.
    double next = factor > 1 ? Math.max(wanted, factor * seconds) : factor * seconds;
    wanted = Math.min(LONGEST, Math.max(next, Math.min(SHORTEST_CHOSEN, GROWTH * wanted)));
  }
}
