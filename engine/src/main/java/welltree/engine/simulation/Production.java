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
 * @param wellSteps likewise until the end of each report step, for a field that may stop early
 */
public record Production(
    List<Totals> steps, Map<String, WellTotals> wells, Map<String, List<Totals>> wellSteps) {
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
   * @param pressure the field's mean at that time, in Pa, weighted by the hydrocarbons' pore volume
   *     as FPR is; null likewise
   */
  public record Totals(
      double seconds,
      double oil,
      double water,
      double injected,
      double gas,
      @Nullable Double producerSeconds,
      @Nullable Double gasInjected,
      @Nullable Double pressure) {
    public static final Totals START = new Totals(0, 0, 0, 0, 0, 0.0, 0.0);

    public Totals {
      if (!Double.isFinite(
          seconds + oil + water + injected + gas + requireNonNullElse(gasInjected, 0.0))) {
        throw new IllegalArgumentException("A cumulative volume is not a finite number");
      }
      if (producerSeconds != null && !(Double.isFinite(producerSeconds) && producerSeconds >= 0)) {
        throw new IllegalArgumentException("The producers' time is negative or not finite");
      }
      if (pressure != null && !Double.isFinite(pressure)) {
        throw new IllegalArgumentException("The field's pressure is not a finite number");
      }
    }

    /** Without the field's pressure. */
    public Totals(
        double seconds,
        double oil,
        double water,
        double injected,
        double gas,
        @Nullable Double producerSeconds,
        @Nullable Double gasInjected) {
      this(seconds, oil, water, injected, gas, producerSeconds, gasInjected, null);
    }

    /** The volumes that every simulator tells. */
    public Totals(double seconds, double oil, double water, double injected, double gas) {
      this(seconds, oil, water, injected, gas, null, null);
    }

    /** For display. A price on injected gas needs {@link #gasInjected()} itself. */
    public double gasInjectedOrZero() {
      return requireNonNullElse(gasInjected, 0.0);
    }

    /** It keeps single precision, as a summary file does, which halves its room in a journal. */
    public Totals withPressure(@Nullable Double pascals) {
      return new Totals(
          seconds,
          oil,
          water,
          injected,
          gas,
          producerSeconds,
          gasInjected,
          pascals == null ? null : (double) pascals.floatValue());
    }

    /** The same volumes and pressure at another time. */
    public Totals at(double otherSeconds) {
      return new Totals(
          otherSeconds, oil, water, injected, gas, producerSeconds, gasInjected, pressure);
    }

    /** The volumes alone. */
    public WellTotals volumes() {
      return new WellTotals(oil, water, gas, injected, gasInjectedOrZero());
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
    wellSteps = Collections.unmodifiableMap(new TreeMap<>(wellSteps));
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("Production needs at least one report step");
    }
  }

  /** Production whose wells' volumes are known at the horizon alone. */
  public Production(List<Totals> steps, Map<String, WellTotals> wells) {
    this(steps, wells, Map.of());
  }

  /** Production that is known for the field alone. */
  public Production(List<Totals> steps) {
    this(steps, Map.of());
  }

  public Totals atHorizon() {
    return steps.get(steps.size() - 1);
  }

  /** Its first report steps. It has no wells if their volumes at that time are not known. */
  public Production first(int count) {
    Map<String, WellTotals> then = new TreeMap<>();
    wellSteps.forEach((well, own) -> then.put(well, own.get(count - 1).volumes()));
    return new Production(steps.subList(0, count), count == steps.size() ? wells : then);
  }

  public Production withoutWellSteps() {
    return new Production(steps, wells);
  }
}
