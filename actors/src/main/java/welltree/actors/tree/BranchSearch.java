package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Footprint;
import welltree.engine.search.Assignment;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.branch.BranchState;
import welltree.persistence.study.Failure;

/**
 * Says what a branch must do next, and holds what it has not journaled yet. It lasts for one round
 * of the study on one revision of the simulator, so what it holds is tried again after a resume.
 */
final class BranchSearch {
  /** The study pauses once all perturbations have failed in so many iterations in a row. */
  private static final int MOST_FAILED_ITERATIONS = 5;

  sealed interface Step {
    record Journal(List<BranchEvent> events) implements Step {}

    /** Order the batch's simulations that have no result yet, and wait. */
    record Simulate(Batch batch) implements Step {}

    /** The search is over: choose the branch's solutions. */
    record Cluster(Search search, Progress progress) implements Step {}

    record Pause(Failure failure) implements Step {}
  }

  private final Assignment assignment;
  private final int round;
  private final Search search;
  private @Nullable Batch batch;

  /**
   * The latest iterations, if all of their perturbations failed. They are journaled only once a
   * better one follows, so that an outage costs none of the budget.
   */
  private List<BranchEvent> failedIterations = List.of();

  BranchSearch(Assignment assignment, int round, Footprint footprint) {
    this.assignment = assignment;
    this.round = round;
    this.search = new Search(assignment, footprint);
  }

  boolean isFor(BranchCommand.Advance order) {
    return order.context().round() == round
        && order.assignment().revision().equals(assignment.revision());
  }

  /** Takes a result, and returns whether the next step may have changed. */
  boolean add(SimulationResult result) {
    return batch != null && batch.add(result);
  }

  Step next(BranchState journaled) {
    Progress progress = journaled.progress();
    if (progress == null) {
      return new Step.Journal(List.of(new BranchEvent.Started(search.beginning())));
    }
    if (!progress.revision().equals(assignment.revision())) {
      return new Step.Journal(List.of(new BranchEvent.Started(search.restart(progress))));
    }
    if (batch == null) {
      batch = batchAfter(progress);
    }
    if (batch.isEmpty()) {
      return new Step.Cluster(search, progress);
    }
    return batch.isComplete() ? afterBatch(batch, journaled) : new Step.Simulate(batch);
  }

  /** A pause changes nothing here, so that asking again gives the same answer. */
  private Step afterBatch(Batch complete, BranchState journaled) {
    Optional<SimulationResult.Failed> probe = complete.failedProbe();
    if (probe.isPresent()) {
      return pause("Simulations fail, and now so does the base case: ", probe.get());
    }
    List<BranchEvent> iterations = new ArrayList<>(failedIterations);
    iterations.add(complete.evaluated(search));
    // An optimizer that throws does so here, before its batch is in the journal.
    Progress progress = progressAfter(journaled, iterations);
    if (!complete.allPerturbationsFailed()) {
      return journal(iterations);
    }
    Batch next = batchAfter(progress);
    boolean nothingEverWorked = next.isEmpty() && progress.batches() == iterations.size();
    // After each resume, the branch may fail as many more before it pauses again.
    if (nothingEverWorked || iterations.size() >= MOST_FAILED_ITERATIONS * (round + 1)) {
      return pause(
          "Every perturbation of %s failed in %d iterations in a row: "
              .formatted(assignment.branch(), iterations.size()),
          complete.firstFailure().orElseThrow());
    }
    if (next.isEmpty()) {
      return journal(iterations);
    }
    failedIterations = iterations;
    batch = next;
    return new Step.Simulate(next);
  }

  private Step journal(List<BranchEvent> iterations) {
    batch = null;
    failedIterations = List.of();
    return new Step.Journal(iterations);
  }

  private Batch batchAfter(Progress progress) {
    String name = assignment.branch() + "-" + progress.batches() + "-" + round;
    return new Batch(name, assignment, search.nextBatch(progress));
  }

  private static Progress progressAfter(BranchState journaled, List<BranchEvent> iterations) {
    BranchState state = journaled;
    for (BranchEvent iteration : iterations) {
      state = state.apply(iteration);
    }
    return requireNonNull(state.progress());
  }

  private static Step pause(String lead, SimulationResult.Failed failed) {
    return new Step.Pause(new Failure(lead + failed.reason(), failed.key()));
  }
}
