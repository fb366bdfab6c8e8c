package welltree.persistence.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Agenda;
import welltree.engine.rank.Delivery;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;

/**
 * A study, but for the progress inside its branches.
 *
 * @param model null until the study is created
 * @param requestIds of the requested explorations, in their order
 */
public record StudyState(
    @Nullable Model model,
    Tree tree,
    List<String> requestIds,
    @Nullable BaseCase baseCase,
    Verification verification,
    Activity activity,
    Revisions revisions,
    Infill infill) {
  public static final StudyState EMPTY =
      new StudyState(
          null,
          Tree.EMPTY,
          List.of(),
          null,
          Verification.NONE,
          Activity.FIRST,
          Revisions.NONE,
          Infill.NONE);

  public StudyState {
    requestIds = List.copyOf(requestIds);
  }

  public StudyState apply(StudyEvent event) {
    if (event instanceof StudyEvent.SimulatorChanged changed) {
      return on(changed.simulator());
    }
    return new StudyState(
        event instanceof StudyEvent.Created created ? created.model() : model,
        treeAfter(event),
        event instanceof StudyEvent.ExplorationRequested requested
            ? Stream.concat(requestIds.stream(), Stream.of(requested.requestId())).toList()
            : requestIds,
        baseCaseAfter(event),
        verification.apply(event),
        activity.apply(event),
        revisions,
        infill.apply(event));
  }

  public boolean isCreated() {
    return model != null;
  }

  public boolean isRunning() {
    return isCreated() && activity.phase() == Activity.Phase.RUNNING;
  }

  /** The settings that the study was created with. */
  public Study study() {
    return tree.exploration(Tree.MAIN).study();
  }

  /**
   * The study's own base case at the prices of another study. A what-if's restrictions may give it
   * another base design, which is not the one that was simulated.
   */
  public Valuation valueAt(Study prices, BaseCase simulated) {
    return prices.forTheBaseCase().value(study().baseCase(), simulated.productions());
  }

  /** The simulator of the search, as the study runs it now. */
  public SimulatorVersion searchSimulator() {
    return new SimulatorVersion(study().simulators().search(), revisions.search());
  }

  public Optional<SimulatorVersion> verifier() {
    return Optional.ofNullable(study().simulators().verifier())
        .map(spec -> new SimulatorVersion(spec, revisions.verifier()));
  }

  /** Whether the study runs this version of one of its simulators. */
  public boolean runsOn(SimulatorVersion simulator) {
    return simulator.equals(searchSimulator())
        || verifier().equals(Optional.of(simulator))
        || simulator.equals(
            new SimulatorVersion(study().simulators().screen().spec(), revisions.screen()));
  }

  /** Whether the base case and the solutions still have the values of an earlier revision. */
  public boolean awaitsRevaluation() {
    return !tree.revision().equals(revisions.search());
  }

  /** Whether the base case has run on the simulator of the search, as that is now. */
  public boolean hasCurrentBaseCase() {
    return baseCase != null && !awaitsRevaluation();
  }

  /** Whether the open branches may work. */
  public boolean canSearch() {
    return hasCurrentBaseCase() && !study().ensemble().awaitsChoice();
  }

  /** The id of the exploration that answers a request. */
  public Optional<String> explorationFor(String requestId) {
    int index = requestIds.indexOf(requestId);
    return index < 0 ? Optional.empty() : Optional.of(Tree.explorationId(index + 1));
  }

  public Delivery delivery() {
    return verification.delivery(tree);
  }

  public Agenda agenda() {
    return new Agenda(
        delivery(), canSearch(), verification.baseCheck(), verification.failures().keySet());
  }

  /** The verifier's old values are dropped at once, since no search waits for new ones. */
  private StudyState on(SimulatorVersion changed) {
    boolean searches = changed.spec().equals(study().simulators().search());
    boolean verifies = changed.spec().equals(study().simulators().verifier());
    Revisions after = searches ? revisions.withSearch(changed, baseCase != null) : revisions;
    after =
        changed.spec().equals(study().simulators().screen().spec())
            ? after.withScreen(changed)
            : after;
    return new StudyState(
        model,
        searches && baseCase == null ? tree.revalued(changed.revision(), Map.of()) : tree,
        requestIds,
        baseCase,
        verifies ? Verification.NONE : verification,
        activity,
        verifies ? after.withVerifier(changed, verification.baseCase() != null) : after,
        infill.forgetting(searches, verifies));
  }

  private @Nullable BaseCase baseCaseAfter(StudyEvent event) {
    if (event instanceof StudyEvent.BaseCaseSimulated simulated) {
      return simulated.baseCase();
    }
    return event instanceof StudyEvent.Revalued revalued ? revalued.baseCase() : baseCase;
  }

  private Tree treeAfter(StudyEvent event) {
    if (event instanceof StudyEvent.Created created) {
      return tree.exploring(created.exploration());
    } else if (event instanceof StudyEvent.ExplorationRequested requested) {
      return tree.exploring(requested.exploration().searching(study().ensemble().searched()));
    } else if (event instanceof StudyEvent.RealizationsChosen chosen) {
      return tree.searching(chosen.realizations());
    } else if (event instanceof StudyEvent.BranchValuedOnAll valued) {
      return tree.concluding(valued.branch(), valued.selection());
    } else if (event instanceof StudyEvent.BranchOpened opened) {
      return tree.opening(
          List.of(
              Branch.open(opened.branch(), opened.exploration(), opened.parent(), opened.task())));
    } else if (event instanceof StudyEvent.Revalued revalued) {
      return tree.revalued(revisions.search(), revalued.solutions());
    } else if (event instanceof StudyEvent.BranchConcluded concluded) {
      return tree.concluding(concluded.branch(), concluded.selection());
    } else if (event instanceof StudyEvent.BranchCancelled cancelled) {
      return tree.cancelling(cancelled.branch());
    }
    return tree;
  }
}
