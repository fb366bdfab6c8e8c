package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import welltree.engine.search.Assignment;
import welltree.engine.search.Search;
import welltree.engine.search.Trial;
import welltree.engine.simulation.Scenario;
import welltree.persistence.branch.BranchEvent;

/**
 * The simulations of one iteration while they come in. If any fails, the base case is run once more
 * as a probe: a failure counts against its design only while the simulator itself works.
 */
final class Batch {
  private final int iteration;
  private final int round;
  private final List<Search.Experiment> experiments;
  private final String probeKey;
  private final Scenario probe;
  private final Map<String, Scenario> missing = new LinkedHashMap<>();
  private final Map<String, SimulationResult> results = new HashMap<>();

  Batch(Assignment assignment, int iteration, int round, List<Search.Experiment> experiments) {
    this.iteration = iteration;
    this.round = round;
    this.experiments = experiments;
    this.probeKey = "probe-" + assignment.branch() + "-" + iteration + "-" + round;
    this.probe = assignment.study().scenario(assignment.study().baseCase());
    experiments.forEach(experiment -> missing.put(experiment.simulation(), experiment.scenario()));
  }

  boolean isFor(int otherIteration, int otherRound) {
    return iteration == otherIteration && round == otherRound;
  }

  /** The scenarios without a result, by key. */
  Map<String, Scenario> missing() {
    return Collections.unmodifiableMap(missing);
  }

  /** Takes a result, and returns whether the batch has come to a new stage: probing or complete. */
  boolean add(SimulationResult result) {
    if (missing.remove(result.key()) == null) {
      return false;
    }
    results.put(result.key(), result);
    if (!missing.isEmpty()) {
      return false;
    }
    if (firstFailure().isPresent() && !results.containsKey(probeKey)) {
      missing.put(probeKey, probe);
    }
    return true;
  }

  Optional<SimulationResult.Failed> failedProbe() {
    return results.get(probeKey) instanceof SimulationResult.Failed failed
        ? Optional.of(failed)
        : Optional.empty();
  }

  Optional<SimulationResult.Failed> firstFailure() {
    return experiments.stream()
        .map(this::resultOf)
        .filter(SimulationResult.Failed.class::isInstance)
        .map(SimulationResult.Failed.class::cast)
        .findFirst();
  }

  /** Whether something failed and no perturbation gave a result. */
  boolean isBarren() {
    return firstFailure().isPresent()
        && experiments.stream()
            .filter(experiment -> !experiment.proposal().iterate())
            .noneMatch(experiment -> resultOf(experiment) instanceof SimulationResult.Succeeded);
  }

  BranchEvent.BatchEvaluated evaluated(Search search) {
    List<Trial> trials = new ArrayList<>();
    Set<String> warnings = new TreeSet<>();
    for (Search.Experiment experiment : experiments) {
      SimulationResult result = resultOf(experiment);
      if (result instanceof SimulationResult.Succeeded success) {
        trials.add(search.valued(experiment, success.forecast().production()));
        warnings.addAll(success.forecast().warnings());
      } else {
        trials.add(search.failed(experiment, ((SimulationResult.Failed) result).reason()));
      }
    }
    return new BranchEvent.BatchEvaluated(trials, List.copyOf(warnings));
  }

  private SimulationResult resultOf(Search.Experiment experiment) {
    return requireNonNull(results.get(experiment.simulation()));
  }
}
