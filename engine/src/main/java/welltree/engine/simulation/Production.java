package welltree.engine.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.units.Units;

/** The field's cumulative volumes at the end of each report step, in order of time. */
public record Production(List<Totals> steps) {
  /**
   * A well is producing while its oil, water and gas come to more than this, in surface m³/s. What
   * a simulator reports for an idle well is seldom exactly zero.
   */
  public static final double IDLE_RATE = 0.01 / Units.DAY;

  /**
   * Surface volumes in m³ from the forecast's start until {@code seconds} after it.
   *
   * @param producerSeconds for how long each well has been producing, summed over the wells; null
   *     if the simulator does not tell
   */
  public record Totals(
      double seconds,
      double oil,
      double water,
      double injected,
      double gas,
      @Nullable Double producerSeconds) {
    public static final Totals START = new Totals(0, 0, 0, 0, 0, 0.0);

    public Totals {
      if (!Double.isFinite(seconds + oil + water + injected + gas)) {
        throw new IllegalArgumentException("A cumulative volume is not a finite number");
      }
      if (producerSeconds != null && !(Double.isFinite(producerSeconds) && producerSeconds >= 0)) {
        throw new IllegalArgumentException("The producers' time is negative or not finite");
      }
    }

    /** Totals that do not tell for how long the wells have been producing. */
    public Totals(double seconds, double oil, double water, double injected, double gas) {
      this(seconds, oil, water, injected, gas, null);
    }
  }

  public Production {
    steps = List.copyOf(steps);
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("Production needs at least one report step");
    }
  }

  public Totals atHorizon() {
    return steps.get(steps.size() - 1);
  }
}
