package welltree.engine.search;

import java.util.random.RandomGenerator;
import welltree.engine.digest.Digest;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Problem;
import welltree.engine.risk.Ensemble;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * What one branch is to do.
 *
 * @param branch its id, which also seeds its random numbers
 * @param revision of the simulator of the search
 */
public record Assignment(String branch, Study study, Task task, String revision) {
  public SimulatorVersion simulator() {
    return new SimulatorVersion(study.simulators().search(), revision);
  }

  public Level level() {
    return study.levels().get(task.levelIndex());
  }

  /** The most simulations that it may ask for. */
  public long allowance() {
    return task.allowance();
  }

  /** How many full iterations its allowance pays for. */
  public int iterations() {
    return (int) (allowance() / level().iterationCost(study));
  }

  /** How many designs its allowance pays for, on all realizations. */
  int designs() {
    return (int) Math.min(Integer.MAX_VALUE, allowance() / study.ensemble().size());
  }

  RandomGenerator random(String purpose) {
    return new Digest().add(study.seed()).add(branch).add(purpose).toRandom();
  }

  Optimizer optimizerAt(Point start, int iterations) {
    Ensemble ensemble = study.ensemble();
    return level()
        .optimizer()
        .start(new Problem(start, iterations, ensemble.size(), ensemble.objective()));
  }
}
