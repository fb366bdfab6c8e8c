package welltree.engine.simulation;

import java.util.List;

/** The field's cumulative volumes at the end of each report step, in order of time. */
public record Production(List<Totals> steps) {
  /** Surface volumes in m³ from the forecast's start until {@code seconds} after it. */
  public record Totals(double seconds, double oil, double water, double injected, double gas) {
    public static final Totals START = new Totals(0, 0, 0, 0, 0);

    public Totals {
      if (!Double.isFinite(seconds + oil + water + injected + gas)) {
        throw new IllegalArgumentException("A cumulative volume is not a finite number");
      }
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
