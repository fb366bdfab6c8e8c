package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pekko.actor.typed.ActorRef;
import welltree.engine.search.Search;
import welltree.engine.search.Trial;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Study;
import welltree.persistence.branch.BranchEvent;

/**
 * The simulations of one iteration while they come in. A failure counts against its design only if
 * the simulator itself works, so a failed design's last attempt is held back until the base case
 * has run once more, as a probe.
 */
final class Batch {
  private enum Stage {
    FIRST_ATTEMPTS,
    PROBE,
    LAST_ATTEMPTS
  }

  private final List<Search.Experiment> experiments;
  private final String probeKey;
  private final Scenario probe;
  private final Map<String, Scenario> missing = new LinkedHashMap<>();
  private final Map<String, SimulationResult> results = new HashMap<>();
  private Stage stage = Stage.FIRST_ATTEMPTS;

  /** {@code name} is unique to the branch, the iteration and the round. */
  Batch(String name, Study study, List<Search.Experiment> experiments) {
    this.experiments = experiments;
    this.probeKey = "probe-" + name;
    this.probe = study.scenario(study.baseCase());
    experiments.forEach(this::expect);
  }

  boolean isComplete() {
    return missing.isEmpty();
  }

  /** Orders each simulation that has no result yet. */
  void order(
      Laboratory laboratory, Entities entities, String lane, ActorRef<SimulationResult> replyTo) {
    Laboratory terms =
        stage == Stage.FIRST_ATTEMPTS ? laboratory.withoutTheLastAttempt() : laboratory;
    missing.forEach((key, scenario) -> terms.order(entities, key, scenario, lane, replyTo));
  }

  /** Takes a result, and returns whether the batch has come to another stage or is complete. */
  boolean add(SimulationResult result) {
    if (missing.remove(result.key()) == null) {
      return false;
    }
    results.put(result.key(), result);
    if (!missing.isEmpty()) {
      return false;
    }
    if (stage == Stage.FIRST_ATTEMPTS && firstFailure().isPresent()) {
      stage = Stage.PROBE;
      missing.put(probeKey, probe);
    } else if (stage == Stage.PROBE && failedProbe().isEmpty()) {
      stage = Stage.LAST_ATTEMPTS;
      experiments.stream()
          .filter(experiment -> resultOf(experiment) instanceof SimulationResult.Failed)
          .forEach(this::expect);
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

  private void expect(Search.Experiment experiment) {
    missing.put(experiment.simulation(), experiment.scenario());
  }

  private SimulationResult resultOf(Search.Experiment experiment) {
    return requireNonNull(results.get(experiment.simulation()));
  }
}
