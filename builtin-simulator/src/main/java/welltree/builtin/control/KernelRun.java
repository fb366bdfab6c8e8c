package welltree.builtin.control;

import java.util.List;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.simulation.SimulationException;

/** One simulation in one kernel, as {@link ReservoirState#simulate} drives it. Not thread-safe. */
public interface KernelRun extends WellPotentials {
  /**
   * What each well did in a time step.
   *
   * @param keepsSettings whether the next step can go on under the same ones
   */
  record Step(double end, List<WellFlow> flows, boolean keepsSettings) {}

  /** Takes up a setting for each well. */
  void follow(List<WellSetting> settings) throws SimulationException, InterruptedException;

  /** Takes one time step of its own choice. */
  Step step() throws SimulationException;

  /** Whether next to nothing more can pass the wells, so that the run may end early. */
  default boolean isSpent() {
    return false;
  }

  /** The field's, in Pa, at the time that the run has reached. */
  double meanPressure();

  /** The surface volumes in the ground and in the wells, less what aquifers have given, in m³. */
  SurfaceRates inPlace();

  /** The state that the run has reached. It takes no step after this. */
  ReservoirState finish();
}
