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
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorRef;
import welltree.engine.search.Assignment;
import welltree.engine.search.Experiment;
import welltree.engine.search.Search;
import welltree.engine.search.Trial;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.SimulationRequest;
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

  private final List<Experiment> experiments;
  private final SimulationRequest probe;
  private final Map<String, SimulationRequest> missing = new LinkedHashMap<>();
  private final Map<String, SimulationResult> results = new HashMap<>();
  private Stage stage = Stage.FIRST_ATTEMPTS;

  /** {@code name} is unique to the branch, the iteration and the round. */
  Batch(String name, Assignment assignment, List<Experiment> experiments) {
    Study study = assignment.study();
    this.experiments = experiments;
    this.probe =
        new SimulationRequest(
            "probe-" + name, assignment.simulator(), 0, study.scenario(study.baseCase()));
    runs().forEach(this::expect);
  }

  /** Whether the search had nothing left to ask. */
  boolean isEmpty() {
    return experiments.isEmpty();
  }

  boolean isComplete() {
    return missing.isEmpty();
  }

  /** Orders each simulation that has no result yet. */
  void order(
      SimulationContext context,
      Entities entities,
      String lane,
      ActorRef<SimulationResult> replyTo) {
    SimulationContext terms =
        stage == Stage.FIRST_ATTEMPTS ? context.withoutTheLastAttempt() : context;
    missing.values().forEach(run -> terms.order(entities, run, lane, replyTo));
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
    if (stage == Stage.FIRST_ATTEMPTS && runs().anyMatch(this::maySucceedYet)) {
      stage = Stage.PROBE;
      expect(probe);
    } else if (stage == Stage.PROBE && failedProbe().isEmpty()) {
      stage = Stage.LAST_ATTEMPTS;
      runs().filter(this::maySucceedYet).forEach(this::expect);
    }
    return true;
  }

  Optional<SimulationResult.Failed> failedProbe() {
    return results.get(probe.key()) instanceof SimulationResult.Failed failed
        ? Optional.of(failed)
        : Optional.empty();
  }

  Optional<SimulationResult.Failed> firstFailure() {
    return SimulationResult.failures(runs().map(this::resultOf).toList()).stream().findFirst();
  }

  /** Whether every perturbation failed, or in a batch without any, every design. */
  boolean allPerturbationsFailed() {
    List<Experiment> perturbations =
        experiments.stream().filter(experiment -> !experiment.proposal().iterate()).toList();
    return (perturbations.isEmpty() ? experiments : perturbations)
        .stream()
            .noneMatch(experiment -> SimulationResult.failures(resultsOf(experiment)).isEmpty());
  }

  BranchEvent.BatchEvaluated evaluated(Search search) {
    List<Trial> trials = new ArrayList<>();
    Set<String> warnings = new TreeSet<>();
    for (Experiment experiment : experiments) {
      List<SimulationResult> own = resultsOf(experiment);
      List<SimulationResult.Failed> failures = SimulationResult.failures(own);
      List<Forecast> forecasts =
          SimulationResult.successes(own).stream()
              .map(SimulationResult.Succeeded::forecast)
              .toList();
      forecasts.forEach(forecast -> warnings.addAll(forecast.warnings()));
      trials.add(
          failures.isEmpty()
              ? search.valued(experiment, forecasts.stream().map(Forecast::production).toList())
              : experiment.failed(
                  failures.stream().map(SimulationResult::key).toList(), failures.get(0).reason()));
    }
    return new BranchEvent.BatchEvaluated(trials, List.copyOf(warnings));
  }

  private Stream<SimulationRequest> runs() {
    return experiments.stream().flatMap(experiment -> experiment.runs().stream());
  }

  private boolean maySucceedYet(SimulationRequest run) {
    return resultOf(run) instanceof SimulationResult.Failed failed && !failed.permanent();
  }

  private void expect(SimulationRequest run) {
    missing.put(run.key(), run);
  }

  private List<SimulationResult> resultsOf(Experiment experiment) {
    return experiment.runs().stream().map(this::resultOf).toList();
  }

  private SimulationResult resultOf(SimulationRequest run) {
    return requireNonNull(results.get(run.key()));
  }
}
