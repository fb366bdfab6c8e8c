package welltree.actors.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import welltree.engine.search.Assignment;
import welltree.engine.search.BatchEvaluation;
import welltree.engine.search.EvaluatedBatch;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Study;
import welltree.persistence.branch.BranchEvent;

/**
 * The simulations of one batch while they come in. A failure counts against its design only if the
 * simulator itself works, so a failed design's last attempt is held back until the base case has
 * run once more, as a probe.
 */
final class Batch {
  private final String name;
  private final Assignment assignment;
  private final BatchEvaluation evaluation;

  /** The runs that have been ordered and not answered. */
  private final Set<String> ordered = new HashSet<>();

  /** The runs that have failed all attempts but the last, and wait for a probe. */
  private final Set<String> heldBack = new HashSet<>();

  private final Set<String> onLastAttempt = new HashSet<>();
  private final Set<String> warnings = new TreeSet<>();
  private int probes;
  private SimulationResult.@Nullable Failed failedProbe;

  /** {@code name} is unique to the branch, the batch and the round. */
  Batch(String name, Assignment assignment, BatchEvaluation evaluation) {
    this.name = name;
    this.assignment = assignment;
    this.evaluation = evaluation;
  }

  boolean isComplete() {
    return evaluation.missing().isEmpty();
  }

  /** Orders each simulation that is due and has not been ordered. */
  void order(
      SimulationContext context,
      Entities entities,
      String lane,
      ActorRef<SimulationResult> replyTo) {
    if (awaitsProbe() && ordered.add(probeKey())) {
      Study study = assignment.study();
      Scenario base = study.scenario(study.baseCase());
      context.order(
          entities,
          new SimulationRequest(probeKey(), assignment.simulator(), 0, base),
          lane,
          replyTo);
    }
    SimulationContext firstAttempts = context.withoutTheLastAttempt();
    for (SimulationRequest run : evaluation.missing().values()) {
      if (!heldBack.contains(run.key()) && ordered.add(run.key())) {
        SimulationContext terms = onLastAttempt.contains(run.key()) ? context : firstAttempts;
        terms.order(entities, run, lane, replyTo);
      }
    }
  }

  /** Has the next {@link #order} repeat what is unanswered, in case a message was lost. */
  void forgetOrders() {
    ordered.clear();
  }

  /** Takes a result, and returns whether the batch is complete or has something new to do. */
  boolean add(SimulationResult result) {
    String key = result.key();
    if (awaitsProbe() && key.equals(probeKey())) {
      onProbe(result);
      return true;
    }
    SimulationRequest run = evaluation.missing().get(key);
    if (run == null || heldBack.contains(key)) {
      return false;
    }
    ordered.remove(key);
    boolean ofScreen = run.simulator().equals(assignment.screen());
    if (result instanceof SimulationResult.Succeeded succeeded) {
      warnings.addAll(ofScreen ? List.of() : succeeded.forecast().warnings());
      evaluation.succeeded(key, succeeded.forecast().production());
    } else if (result instanceof SimulationResult.Failed failed
        && (failed.permanent() || ofScreen || onLastAttempt.contains(key))) {
      evaluation.failed(key, failed.reason());
    } else {
      heldBack.add(key);
    }
    return ordered.isEmpty() || evaluation.missing().size() > ordered.size() + heldBack.size();
  }

  Optional<SimulationResult.Failed> failedProbe() {
    return Optional.ofNullable(failedProbe);
  }

  /** Of a complete batch. */
  BranchEvent.BatchEvaluated evaluated() {
    EvaluatedBatch result = evaluation.result();
    return new BranchEvent.BatchEvaluated(
        result.trials(), List.copyOf(warnings), result.screened());
  }

  /** One probe serves all the failures that the batch has once nothing else is left to run. */
  private boolean awaitsProbe() {
    return failedProbe == null
        && !heldBack.isEmpty()
        && heldBack.size() == evaluation.missing().size();
  }

  private String probeKey() {
    return "probe-" + name + (probes == 0 ? "" : "-" + probes);
  }

  private void onProbe(SimulationResult result) {
    ordered.remove(result.key());
    if (result instanceof SimulationResult.Failed failed) {
      failedProbe = failed;
      return;
    }
    probes++;
    onLastAttempt.addAll(heldBack);
    heldBack.clear();
  }
}
