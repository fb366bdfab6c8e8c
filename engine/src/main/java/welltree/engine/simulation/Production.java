package welltree.engine.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import welltree.engine.units.Units;

/**
 * What a forecast produced and injected.
 *
 * @param steps the field's cumulative volumes at the end of each report step, in order of time
 * @param wells by name, each well's volumes until the horizon; none if the simulator does not tell
 */
public record Production(List<Totals> steps, Map<String, WellTotals> wells) {
  /**
   * A well is producing while its oil, water and gas come to more than this, in surface m³/s. What
   * a simulator reports for an idle well is seldom exactly zero.
   */
  public static final double IDLE_RATE = 0.01 / Units.DAY;

  /**
   * Surface volumes in m³ from the forecast's start until {@code seconds} after it.
   *
   * @param injected water
   * @param producerSeconds for how long each well has been producing, summed over the wells; null
   *     if the simulator does not tell
   * @param gasInjected null if the simulator does not tell
   */
  public record Totals(
      double seconds,
      double oil,
      double water,
      double injected,
      double gas,
      @Nullable Double producerSeconds,
      @Nullable Double gasInjected) {
    public static final Totals START = new Totals(0, 0, 0, 0, 0, 0.0, 0.0);

    public Totals {
      if (!Double.isFinite(
          seconds + oil + water + injected + gas + requireNonNullElse(gasInjected, 0.0))) {
        throw new IllegalArgumentException("A cumulative volume is not a finite number");
      }
      if (producerSeconds != null && !(Double.isFinite(producerSeconds) && producerSeconds >= 0)) {
        throw new IllegalArgumentException("The producers' time is negative or not finite");
      }
    }

    /** The volumes that every simulator tells. */
    public Totals(double seconds, double oil, double water, double injected, double gas) {
      this(seconds, oil, water, injected, gas, null, null);
    }

    /** For display. A price on injected gas needs {@link #gasInjected()} itself. */
    public double gasInjectedOrZero() {
      return requireNonNullElse(gasInjected, 0.0);
    }
  }

  /**
   * One well's surface volumes in m³, from the forecast's start.
   *
   * @param injected water
   */
  public record WellTotals(
      double oil, double water, double gas, double injected, double gasInjected) {
    public static final WellTotals NONE = new WellTotals(0, 0, 0, 0, 0);

    public WellTotals {
      if (!Double.isFinite(oil + water + gas + injected + gasInjected)) {
        throw new IllegalArgumentException("A well's volume is not a finite number");
      }
    }
  }

  public Production {
    steps = List.copyOf(steps);
    wells = Collections.unmodifiableMap(new TreeMap<>(wells));
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("Production needs at least one report step");
    }
  }

  /** Production that is known for the field alone. */
  public Production(List<Totals> steps) {
    this(steps, Map.of());
  }

  public Totals atHorizon() {
    return steps.get(steps.size() - 1);
  }
}
