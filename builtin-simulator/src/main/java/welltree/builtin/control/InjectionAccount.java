package welltree.builtin.control;

import welltree.engine.units.Units;

/**
 * What a group owes of one phase whose injection follows production. A step's target rests on the
 * production that is expected at its start, and later steps make up for the difference.
 *
 * <p>Producers on pressure answer to injection: what was injected too much has raised their rates,
 * and with them the voidage to be replaced. The target leaves that part out.
 */
final class InjectionAccount {
  /**
   * Groups' shares and lift curves rest on the flows before a step, so they are renewed this often.
   */
  static final double LONGEST_LAG = 31 * Units.DAY;

  private static final double SHORTEST_LAG = 0.5 * Units.DAY;

  /** A target that differs from the last step's by this share starts a transient. */
  private static final double JUMP = 0.15;

  /** The rock between the wells resists about as much as their connections do. */
  private static final double FULL_GAIN = 0.6;

  /** In surface m³. */
  private double owed;

  private double gain = FULL_GAIN;
  private double lastDue;
  private double lag = LONGEST_LAG;

  InjectionAccount copy() {
    InjectionAccount copy = new InjectionAccount();
    copy.owed = owed;
    copy.gain = gain;
    copy.lastDue = lastDue;
    copy.lag = lag;
    return copy;
  }

  /**
   * The rate to inject from now on.
   *
   * @param due by the production that is expected
   * @param response per second: by how much that rises for each m³ more in the field, if only the
   *     producers' connections resist
   */
  double target(double due, double response) {
    boolean jumps = Math.abs(due - lastDue) > JUMP * due;
    lag = Math.min(LONGEST_LAG, jumps ? Math.max(SHORTEST_LAG, 0.25 / response) : 2 * lag);
    return Math.max(0, due + owed * (1 / lag + gain * response));
  }

  /** The seconds for which the last target may be kept. */
  double lag() {
    return lag;
  }

  /**
   * Takes a time step: the rate that its production called for, and the rate that was injected.
   *
   * @param onTarget false if other limits held the injectors back. That is not made up for
   */
  void settle(double due, double injected, double seconds, boolean onTarget) {
    double next = owed + (due - injected) * seconds;
    boolean swings = next * owed < 0 && Math.abs(next) > 0.5 * Math.abs(owed);
    gain = swings ? gain / 2 : Math.min(FULL_GAIN, 1.2 * gain);
    owed = onTarget ? next : Math.min(0, next);
    lastDue = due;
  }
}
