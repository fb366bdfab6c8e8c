package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.field.Footprint;
import welltree.engine.search.Assignment;
import welltree.engine.search.Progress;
import welltree.engine.search.ProposedBatch;
import welltree.engine.search.Search;
import welltree.engine.search.Trial;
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

  /** And in so many designs at least, since a screen sends on very few in an iteration. */
  private static final int MOST_FAILED_DESIGNS = 10;

  sealed interface Step {
    record Journal(List<BranchEvent> events) implements Step {}

    /** Order the simulations of these batches that have not been ordered, and wait. */
    record Simulate(List<Batch> batches) implements Step {}

    /** The search is over: choose the branch's solutions. */
    record Cluster(Search search, Progress progress) implements Step {}

    record Pause(Failure failure) implements Step {}
  }

  private final Assignment assignment;
  private final int round;
  private final Search search;

  /** One for each batch in flight, the oldest first. */
  private final List<Batch> batches = new ArrayList<>();

  /**
   * The events of the latest iterations, if all of their perturbations failed. They are journaled
   * only once a better one follows, so that an outage costs none of the budget.
   */
  private List<BranchEvent> withheld = List.of();

  BranchSearch(Assignment assignment, int round, Footprint footprint) {
    this.assignment = assignment;
    this.round = round;
    this.search = new Search(assignment, footprint);
  }

  boolean isFor(BranchCommand.Advance order) {
    return order.context().round() == round
        && order.assignment().simulator().equals(assignment.simulator())
        && order.assignment().screen().equals(assignment.screen());
  }

  /** Takes a result, and returns whether the next step may have changed. */
  boolean add(SimulationResult result) {
    boolean changed = false;
    for (Batch batch : batches) {
      changed |= batch.add(result);
    }
    return changed;
  }

  /** Has the next step order all that is unanswered again. */
  void forgetOrders() {
    batches.forEach(Batch::forgetOrders);
  }

  /** A pause changes nothing here, so that asking again gives the same answer. */
  Step next(BranchState journaled) {
    Progress stored = journaled.progress();
    if (stored == null) {
      return new Step.Journal(List.of(new BranchEvent.Started(search.beginning())));
    }
    if (!search.continues(stored)) {
      return new Step.Journal(List.of(new BranchEvent.Started(search.restart(stored))));
    }
    Progress progress = progressAfter(journaled, withheld);
    if (progress.inFlight().isEmpty()) {
      List<BranchEvent> first = proposals(progress);
      return first.isEmpty() ? afterLastBatch(progress) : new Step.Journal(first);
    }
    for (int index = batches.size(); index < progress.inFlight().size(); index++) {
      String name = assignment.branch() + "-" + (progress.batches() + index) + "-" + round;
      batches.add(new Batch(name, assignment, search.evaluate(progress, index)));
    }
    Optional<SimulationResult.Failed> probe =
        batches.stream().flatMap(batch -> batch.failedProbe().stream()).findFirst();
    if (probe.isPresent()) {
      String cause = "Simulations fail, and now so does the base case: " + probe.get().reason();
      return new Step.Pause(new Failure(cause, probe.get().key()));
    }
    return batches.get(0).isComplete()
        ? afterOldestBatch(journaled)
        : new Step.Simulate(List.copyOf(batches));
  }

  private Step afterLastBatch(Progress progress) {
    return search
        .afterSurvey(progress)
        .<Step>map(next -> new Step.Journal(List.of(new BranchEvent.Started(next))))
        .orElseGet(() -> new Step.Cluster(search, progress));
  }

  private Step afterOldestBatch(BranchState journaled) {
    BranchEvent.BatchEvaluated evaluated = batches.get(0).evaluated();
    List<BranchEvent> events = new ArrayList<>(withheld);
    events.add(evaluated);
    // An optimizer that throws does so here, before its batch is in the journal.
    Progress progress = progressAfter(journaled, events);
    List<BranchEvent> more = proposals(progress);
    events.addAll(more);
    boolean over = progress.inFlight().isEmpty() && more.isEmpty();
    // A screen that fails is dropped, and is no reason to pause.
    boolean allFailed = !progress.surveying() && allPerturbationsFailed(evaluated.trials());
    Optional<Failure> failure =
        allFailed ? tooManyFailures(events, progress, over) : Optional.empty();
    if (failure.isPresent()) {
      return new Step.Pause(failure.get());
    }
    batches.remove(0);
    withheld = allFailed && !over ? events : List.of();
    return withheld.isEmpty() ? new Step.Journal(events) : next(journaled);
  }

  /** Takes the events of iterations in which all perturbations failed. */
  private Optional<Failure> tooManyFailures(
      List<BranchEvent> events, Progress after, boolean over) {
    List<BranchEvent.BatchEvaluated> iterations =
        only(BranchEvent.BatchEvaluated.class, events.stream());
    List<Trial.Failed> failed =
        only(Trial.Failed.class, iterations.stream().flatMap(batch -> batch.trials().stream()));
    boolean nothingEverWorked = over && after.batches() == iterations.size();
    // After each resume, the branch may fail as many more before it pauses again.
    boolean keepsFailing =
        iterations.size() >= MOST_FAILED_ITERATIONS * (round + 1)
            && failed.size() >= MOST_FAILED_DESIGNS;
    Trial.Failed last = failed.get(failed.size() - 1);
    String cause =
        "Every perturbation of %s failed in %d iterations in a row: %s"
            .formatted(assignment.branch(), iterations.size(), last.reason());
    return Optional.of(new Failure(cause, last.failures().get(0)))
        .filter(unused -> nothingEverWorked || keepsFailing);
  }

  /** Whether every simulated perturbation failed, or in a batch without any, every design. */
  private static boolean allPerturbationsFailed(List<Trial> trials) {
    List<Trial> simulated = trials.stream().filter(it -> !it.simulations().isEmpty()).toList();
    List<Trial> perturbations = simulated.stream().filter(it -> !it.proposal().iterate()).toList();
    return (perturbations.isEmpty() ? simulated : perturbations)
        .stream().allMatch(Trial.Failed.class::isInstance);
  }

  private List<BranchEvent> proposals(Progress progress) {
    List<ProposedBatch> more = search.propose(progress);
    return more.isEmpty() ? List.of() : List.of(new BranchEvent.BatchesProposed(more));
  }

  private static Progress progressAfter(BranchState journaled, List<BranchEvent> events) {
    BranchState state = journaled;
    for (BranchEvent event : events) {
      state = state.apply(event);
    }
    return requireNonNull(state.progress());
  }

  private static <T> List<T> only(Class<T> type, Stream<?> items) {
    return items.filter(type::isInstance).map(type::cast).toList();
  }
}
