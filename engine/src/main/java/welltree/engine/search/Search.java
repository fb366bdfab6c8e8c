package welltree.engine.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.engine.design.Design;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.select.SpacedSelection;
import welltree.engine.study.Breadth;
import welltree.engine.study.Study;

/**
 * Turns a branch's progress into batches of designs, their production into trials, and its best
 * designs into a selection. It holds no state, and its random numbers derive from the seed, the
 * branch and the iteration, so that timing and crashes cannot change a result.
 */
public final class Search {
  private final Assignment assignment;
  private final Study study;
  private final Breadth breadth;
  private final Footprint footprint;
  private final SearchSpace space;
  private final Strategy strategy;

  public Search(Assignment assignment, Footprint footprint) {
    this.assignment = assignment;
    this.study = assignment.study();
    this.breadth = assignment.level().breadth();
    this.footprint = footprint;
    this.space =
        switch (assignment.level().optimize()) {
          case PLACEMENT -> new PlacementSpace(study, assignment.task().start(), footprint);
          case DRILLING -> new DrillingSpace(study, assignment.task().start());
          case CONTROLS -> new ControlSpace(study, assignment.task().start());
        };
    Integer starts = breadth.starts();
    if (assignment.task().seeksFallbacks()) {
      this.strategy = new FallbackSearch(assignment, footprint);
    } else {
      this.strategy =
          starts == null ? new Race(assignment, space) : new SideBySide(assignment, space, starts);
    }
  }

  public Progress beginning() {
    // A what-if may have pinned or dropped every well that this level could change.
    boolean free = space.wells() > 0;
    Point start = space.encode(assignment.task().start());
    return Progress.of(
        free ? strategy.tracks() : List.of(Track.of(start, assignment.optimizerAt(start, 1), 1)),
        assignment.revision());
  }

  /**
   * Where to go on from, if {@code old} was made on another revision of the simulator: from its
   * best designs, with the budget that it has left. No old value is kept.
   */
  public Progress restart(Progress old) {
    if (old.batches() == 0 || space.wells() == 0) {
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
    for (var next = nextBatch(ahead); next.isPresent(); next = nextBatch(ahead)) {
      batches.add(next.get());
      ahead = ahead.proposing(next.get());
    }
    return List.copyOf(batches);
  }

  /** Begins to simulate a batch. */
  public BatchEvaluation evaluate(ProposedBatch batch) {
    return new BatchEvaluation(batch, new Appraisal(assignment, strategy, footprint));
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
            .flatMap(track -> track.shortlist().top(top).stream())
            .filter(candidate -> seen.add(candidate.design()))
            .sorted(Candidate.BEST_FIRST)
            .toList();
    return select(candidates).startingFrom(progress.startNpv());
  }

  /** How unlike two of this branch's designs are: in cells per movable well for layouts. */
  public double distance(Design a, Design b) {
    return space.distancePerWell(a, b);
  }

  private Selection select(List<Candidate> candidates) {
    int most = study.selection().maxClusters();
    if (assignment.task().seeksFallbacks()) {
      return Selection.ofAll(candidates, space::distance);
    }
    if (breadth.minDistance() > 0) {
      return SpacedSelection.of(
          space instanceof ControlSpace ? withoutCopies(candidates) : candidates,
          space::separation,
          breadth.minDistance(),
          most);
    }
    List<Candidate> best =
        candidates.subList(0, Math.min(candidates.size(), SelectionSettings.MAX_CANDIDATES));
    return Selection.of(best, space::distance, most, assignment.random("selection"));
  }

  /** Controls that differ only in targets which no well reaches are one plan, and have one NPV. */
  private static List<Candidate> withoutCopies(List<Candidate> ranked) {
    return IntStream.range(0, ranked.size())
        .filter(
            rank ->
                rank == 0 || !Valuation.isSame(ranked.get(rank).npv(), ranked.get(rank - 1).npv()))
        .mapToObj(ranked::get)
        .toList();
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
    if (space.wells() == 0) {
      var start =
          new ProposalGroup.Entry(0, Proposal.ofIterate(space.encode(assignment.task().start())));
      return Optional.of(ProposedBatch.plain(List.of(start)))
          .filter(unused -> idle && progress.batches() == 0);
    }
    return idle || BatchProposer.runsInFlight(assignment, progress) < assignment.lookahead()
        ? new BatchProposer(assignment, strategy, progress).propose()
        : Optional.empty();
  }
}
