package welltree.files.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.engine.rank.Reliance;
import welltree.engine.risk.Ensemble;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.tree.RealizationChoice;

/**
 * The most runs that a study can take, on the simulator of the search, on the screen and on the
 * verifier.
 */
public record StudySize(long simulations, long screenings, long verifications) {
  /**
   * Besides the levels' budgets, these run on every realization: the base case, the probes that
   * choose the realizations of the search, each solution, and the best plan without each thing that
   * it relies on.
   */
  public static StudySize of(Study study) {
    List<LevelSize> levels = LevelSize.of(study);
    Ensemble ensemble = study.ensemble();
    long solutions = levels.stream().mapToLong(LevelSize::mostSolutions).sum();
    int newWells = study.aims().newWells().size();
    int bases = newWells == 0 ? 1 : 2;
    long onAll =
        (long) bases + newWells + Reliance.most(study) + RealizationChoice.mostProbes(ensemble);
    int budget = requireNonNullElse(study.simulators().verifyBudget(), Integer.MAX_VALUE);
    return new StudySize(
        onAll * ensemble.total()
            + solutions * (ensemble.total() - ensemble.size())
            + levels.stream().mapToLong(LevelSize::mostSimulations).sum(),
        levels.stream()
            .mapToLong(
                size ->
                    (long) (size.mostSimulations() * size.level().screeningsPerSimulation(study)))
            .sum(),
        study.simulators().verifier() == null
            ? 0
            : Math.min(bases + solutions, budget / ensemble.total()) * ensemble.total());
  }

  /** The runs on each of the study's simulators that has any, that of the search first. */
  public Map<SimulatorSpec, Long> bySimulator(SimulatorSettings simulators) {
    Map<SimulatorSpec, Long> runs = new LinkedHashMap<>();
    runs.put(simulators.search(), simulations);
    if (screenings > 0) {
      runs.put(simulators.screen().spec(), screenings);
    }
    if (verifications > 0) {
      runs.merge(requireNonNull(simulators.verifier()), verifications, Long::sum);
    }
    return runs;
  }
}
