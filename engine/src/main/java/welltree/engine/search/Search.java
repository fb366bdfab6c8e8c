package welltree.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Proposal;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.study.Study;

/**
 * Turns a branch's progress into batches of designs, their production into trials, and its best
 * designs into a selection. It holds no state, and its random numbers derive from the seed, the
 * branch and the iteration, so that timing and crashes cannot change a result.
 */
public final class Search {
  private final Assignment assignment;
  private final Study study;

  private final Footprint footprint;
  private final SearchSpace space;
  private final Strategy strategy;

  /** Null unless the branch begins with a survey. */
  private final @Nullable Search survey;

  public Search(Assignment assignment, Footprint footprint) {
    this.assignment = assignment;
    this.study = assignment.study();

    this.footprint = footprint;
    this.space = Decisions.space(assignment.level(), study, assignment.task().start(), footprint);
    this.strategy = Strategy.of(assignment, space, footprint);
    this.survey = strategy.followsSurvey() ? new Search(assignment.survey(), footprint) : null;
  }

  public Progress beginning() {
    return survey == null
        ? Progress.of(strategy.tracks(), assignment.revision())
        : Progress.ofSurvey(survey.strategy.tracks(), assignment.revision());
  }

  /**
   * Where to go on from when a survey has nothing left to propose. Empty once the search is over.
   */
  public Optional<Progress> afterSurvey(Progress ended) {
    if (!ended.surveying()) {
      return Optional.empty();
    }
    List<Design> found =
        stageOf(ended).strategy.finds(ended).stream().map(Candidate::design).toList();
    Assignment informed =
        assignment.alsoFrom(
            Stream.concat(found.stream(), assignment.otherStarts().stream()).distinct().toList());
    return Optional.of(ended.afterSurvey(Strategy.of(informed, space, footprint).tracks()));
  }

  /** Whether it can go on from a stored state as that is. If not, it has to {@link #restart}. */
  public boolean continues(Progress stored) {
    return stored.revision().equals(assignment.revision())
        && stageOf(stored).strategy.owns(stored.tracks());
  }

  /**
   * Where to go on from, if {@code old} was made on another revision of the simulator: from its
   * best designs, with the budget that it has left. No old value is kept.
   */
  public Progress restart(Progress old) {
    if (old.batches() == 0
        || old.surveying()
        || space.wells() == 0
        || !strategy.owns(old.tracks())) {
      return beginning();
    }
    return new SearchRestart(assignment, strategy)
        .of(old, select(old, study.selection().top()).representatives());
  }

  /**
   * The batches to add to those in flight. Ask at the beginning, and once after each batch that is
   * taken in. The search is over when none is in flight and there is none to add.
   */
  public List<ProposedBatch> propose(Progress progress) {
    List<ProposedBatch> batches = new ArrayList<>();
    Progress ahead = progress;
    Search stage = stageOf(progress);
    for (var next = stage.nextBatch(ahead); next.isPresent(); next = stage.nextBatch(ahead)) {
      batches.add(next.get());
      ahead = ahead.proposing(next.get());
    }
    return List.copyOf(batches);
  }

  /** Begins to simulate one of the batches in flight, counted from the oldest. */
  public BatchEvaluation evaluate(Progress progress, int batch) {
    Search stage = stageOf(progress);
    return new BatchEvaluation(
        progress.inFlight().get(batch), new Appraisal(stage.assignment, stage.strategy, footprint));
  }

  /**
   * Chooses the branch's solutions.
   *
   * @param top the paper's p: the share of each track's designs to choose among
   */
  public Selection select(Progress progress, double top) {
    Set<Design> seen = new HashSet<>();
    List<Candidate> candidates =
        progress.tracks().stream()
            .filter(unused -> !progress.surveying())
            .flatMap(track -> track.shortlist().top(top).stream())
            .filter(candidate -> seen.add(candidate.design()))
            .sorted(Candidate.BEST_FIRST)
            .toList();
    return strategy.select(candidates).startingFrom(progress.startNpv());
  }

  /** How unlike two of this branch's designs are: in cells per movable well for layouts. */
  public double distance(Design a, Design b) {
    return space.distancePerWell(a, b);
  }

  private Search stageOf(Progress progress) {
    return progress.surveying() ? requireNonNull(survey) : this;
  }

  private Optional<ProposedBatch> nextBatch(Progress progress) {
    boolean idle = progress.inFlight().isEmpty();
    if (!progress.carriedOver().isEmpty()) {
      List<ProposalGroup.Entry> designs =
          progress.carriedOver().stream()
              .map(old -> new ProposalGroup.Entry(old.track(), Proposal.ofIterate(old.point())))
              .toList();
      return Optional.of(ProposedBatch.plain(designs)).filter(unused -> idle);
    }

    return idle || Budget.runsInFlight(assignment, progress) < strategy.lookahead()
        ? new BatchProposer(assignment, strategy, progress).propose()
        : Optional.empty();
  }
}
