package welltree.engine.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import welltree.engine.design.Design;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.select.SpacedSelection;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Breadth;
import welltree.engine.study.Crowding;
import welltree.engine.study.Study;
import welltree.engine.study.Violations;

/**
 * Turns a branch's progress into designs to simulate, their production into trials, and its best
 * designs into a selection. It holds no state, and its random numbers derive from the seed, the
 * branch and the iteration, so that timing and crashes cannot change a result.
 */
public final class Search {
  /** The part of its NPV that a design loses for two wells in one column; less if further apart. */
  private static final double PENALTY_PER_COLLISION = 0.05;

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
    return new Progress(
        0,
        0,
        null,
        free ? strategy.tracks() : List.of(Track.of(start, assignment.optimizerAt(start, 1), 1)),
        assignment.revision(),
        List.of());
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

  /** The batches of as many due tracks as the allowance pays for. None means the search is over. */
  public List<Experiment> nextBatch(Progress progress) {
    if (!progress.carriedOver().isEmpty()) {
      return progress.carriedOver().stream()
          .map(design -> experiment(design.track(), Proposal.ofIterate(design.point())))
          .toList();
    }
    if (space.wells() == 0 && progress.batches() > 0) {
      return List.of();
    }
    List<Experiment> batch = new ArrayList<>();
    long left = assignment.allowance() - progress.simulations();
    for (int index : strategy.due(progress)) {
      Track track = progress.tracks().get(index);
      RandomGenerator random =
          assignment.random(
              "iteration " + track.iterations() + (index == 0 ? "" : " of start " + index));
      List<Experiment> asked =
          track.ask(strategy.space(index), random).stream()
              .map(proposal -> experiment(index, proposal))
              .toList();
      long cost = asked.stream().mapToLong(experiment -> experiment.runs().size()).sum();
      if (cost <= left) {
        batch.addAll(asked);
        left -= cost;
      }
    }
    return List.copyOf(batch);
  }

  /** Takes the production of each of the experiment's runs. */
  public Trial valued(Experiment experiment, List<Production> productions) {
    Design design = experiment.design();
    Proposal proposal = experiment.proposal();
    boolean whole = proposal.realization() == null;
    Valuation valuation =
        whole
            ? study.value(design, productions)
            : Valuation.of(study.npv(design, productions.get(0)));
    boolean deliverable =
        whole
            && (proposal.iterate() || breadth.everyDesign() || assignment.task().seeksFallbacks())
            && Violations.of(design, study, footprint).isEmpty();
    double penalty = PENALTY_PER_COLLISION * Math.abs(valuation.npv()) * crowding(design);
    return new Trial.Valued(
        experiment.track(),
        proposal,
        experiment.keys(),
        valuation,
        penalty,
        deliverable ? design : null);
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
      return SpacedSelection.of(candidates, space::distancePerWell, breadth.minDistance(), most);
    }
    List<Candidate> best =
        candidates.subList(0, Math.min(candidates.size(), SelectionSettings.MAX_CANDIDATES));
    return Selection.of(best, space::distance, most, assignment.random("selection"));
  }

  private Experiment experiment(int track, Proposal asked) {
    SearchSpace own = strategy.space(track);
    Proposal proposal = asked.iterate() ? Proposal.ofIterate(own.admit(asked.point())) : asked;
    Design design = own.decode(proposal.point());
    SimulatorVersion simulator = assignment.simulator();
    Integer only = proposal.realization();
    List<SimulationRequest> runs =
        only == null
            ? study.runs(simulator, design)
            : List.of(SimulationRequest.of(simulator, only, study.scenario(design)));
    return new Experiment(track, proposal, design, runs);
  }

  private double crowding(Design design) {
    return Crowding.in(design, study, footprint).stream()
        .mapToDouble(Crowding::severity)
        .reduce(0, Double::sum);
  }
}
