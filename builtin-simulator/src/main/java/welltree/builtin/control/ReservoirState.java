package welltree.builtin.control;

import java.util.List;
import welltree.builtin.initial.CellState;
import welltree.builtin.linear.NumericalFailure;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulationException;

/** The fluids in every cell at one time, as one kernel holds them. Immutable. */
public interface ReservoirState {
  /** Begins a run of the manager's timeline from this state. */
  KernelRun start(WellManager wells, Watchdog watchdog);

  /** Each active cell's pressure and saturations. */
  List<CellState> cells();

  /** By active cell, its oil in surface m³. That which is vaporized in the gas counts too. */
  double[] oil();

  /** Simulates the manager's timeline from this state, and returns that at its end. */
  default ReservoirState simulate(WellManager wells, Watchdog watchdog)
      throws SimulationException, InterruptedException {
    KernelRun run = start(wells, watchdog);
    SurfaceRates before = run.inPlace();
    try {
      stepToTheEnd(run, wells, watchdog);
    } catch (BadInputException wrong) {
      // Only a simulation shows what an action or WELPI comes to.
      watchdog.check();
      throw SimulationException.permanent(String.valueOf(wrong.getMessage()));
    }
    if (!wells.ledger().accountsFor(before, run.inPlace())) {
      throw NumericalFailure.at(wells.now(), "had lost its material balance");
    }
    return run.finish();
  }

  private static void stepToTheEnd(KernelRun run, WellManager wells, Watchdog watchdog)
      throws SimulationException, InterruptedException {
    wells.ledger().notePressure(run.meanPressure());
    while (!wells.isOver() && !run.isSpent()) {
      run.follow(wells.settings(run));
      boolean settingsHold = true;
      while (settingsHold) {
        watchdog.check();
        KernelRun.Step step = run.step();
        boolean changed = wells.endTimeStep(step.end(), step.flows(), run);
        wells.ledger().notePressure(run.meanPressure());
        settingsHold = step.keepsSettings() && !changed;
      }
    }
  }
}
