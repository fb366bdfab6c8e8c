package welltree.builtin.actions;

import welltree.builtin.wells.SurfaceRates;

/** What a simulation tells of its wells at the end of a time step, in SI. */
public interface FieldReadings {
  /** Surface rates or volumes. */
  record Passed(SurfaceRates produced, SurfaceRates injected) {
    public static final Passed NOTHING = new Passed(SurfaceRates.NONE, SurfaceRates.NONE);

    public Passed plus(Passed other) {
      return new Passed(produced.plus(other.produced), injected.plus(other.injected));
    }

    Passed times(double factor) {
      return new Passed(produced.times(factor), injected.times(factor));
    }
  }

  /** From the initial state. */
  double seconds();

  double lastStepSeconds();

  double meanPressure();

  /** While the well is on stream. */
  Passed rates(String well);

  Passed totals(String well);

  /** Zero for a well that is shut. */
  double bhp(String well);

  /** The well's surface rates for each Pa of drawdown, whether it flows or not. */
  SurfaceRates productivity(String well);
}
