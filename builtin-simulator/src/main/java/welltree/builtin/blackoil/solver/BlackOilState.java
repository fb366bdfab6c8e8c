package welltree.builtin.blackoil.solver;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.control.Watchdog;
import welltree.builtin.control.WellManager;
import welltree.builtin.control.WellPotentials;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.simulation.SimulationException;

/** A black-oil run that stands still, and the time loop that takes a copy of it further. */
public final class BlackOilState implements ReservoirState {
  private final Supplier<BlackOilRun> copy;

  private BlackOilState(Supplier<BlackOilRun> copy) {
    this.copy = copy;
  }

  /** Each run fills its own cells: an ensemble would otherwise keep a set for every realization. */
  public static BlackOilState initial(BlackOilModel model) {
    return new BlackOilState(() -> new BlackOilRun(model));
  }

  @Override
  public BlackOilState simulate(WellManager wells, Watchdog watchdog)
      throws SimulationException, InterruptedException {
    BlackOilRun run = copy.get();
    WellPotentials potentials =
        new WellPotentials() {
          @Override
          public SurfaceRates potential(int well, WellSetting setting) {
            return run.potential(well, setting);
          }

          @Override
          public Voidage voidage() {
            return run.voidage();
          }
        };
    while (!wells.isOver()) {
      watchdog.check();
      List<WellSetting> settings = wells.settings(potentials);
      double limit = Math.min(wells.nextChange(), wells.nextTest());
      double longest = limit - wells.now();
      double seconds = run.step(settings, wells.dissolution(), longest, limit >= wells.end());
      List<WellFlow> flows = IntStream.range(0, settings.size()).mapToObj(run::flow).toList();
      wells.endTimeStep(seconds == longest ? limit : wells.now() + seconds, flows, potentials);
    }
    run.checkBalance();
    return new BlackOilState(run::copy);
  }

  @Override
  public double[] oil() {
    return copy.get().oil();
  }
}
