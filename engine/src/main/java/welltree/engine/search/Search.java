package welltree.engine.search;

import java.util.List;
import java.util.random.RandomGenerator;
import welltree.engine.design.Design;
import welltree.engine.digest.Digest;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationKey;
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

  /** A proposal as a design to simulate, under its {@link SimulationKey}. */
  public record Experiment(
      Proposal proposal, Design design, Scenario scenario, String simulation) {}

  private final Assignment assignment;
  private final Study study;
  private final Footprint footprint;
  private final SearchSpace space;

  public Search(Assignment assignment, Footprint footprint) {
    this.assignment = assignment;
    this.study = assignment.study();
    this.footprint = footprint;
    this.space =
        switch (assignment.level().optimize()) {
          case PLACEMENT -> new PlacementSpace(study, assignment.start(), footprint);
          case CONTROLS -> new ControlSpace(study, assignment.start());
        };
  }

  public Optimizer firstOptimizer() {
    Point start = space.encode(assignment.start());
    return assignment.level().optimizer().start(start, assignment.iterations());
  }

  public boolean isOver(Progress progress) {
    return progress.iterationsDone() >= assignment.iterations();
  }

  public List<Experiment> nextBatch(Progress progress) {
    return progress.optimizer().ask(random("iteration " + progress.iterationsDone())).stream()
        .map(this::experiment)
        .toList();
  }

  public Trial valued(Experiment experiment, Production production) {
    double npv = study.economics().npv(production);
    Design design = experiment.design();
    boolean iterate = experiment.proposal().iterate();
    boolean deliverable = iterate && Violations.of(design, study, footprint).isEmpty();
    return new Trial.Valued(
        experiment.simulation(),
        iterate,
        experiment.proposal().point(),
        npv,
        PENALTY_PER_COLLISION * Math.abs(npv) * crowding(design),
        deliverable ? design : null);
  }

  public Trial failed(Experiment experiment, String reason) {
    Proposal proposal = experiment.proposal();
    return new Trial.Failed(experiment.simulation(), proposal.iterate(), proposal.point(), reason);
  }

  /** The paper's top p%, which {@link #select} chooses among. */
  public List<Candidate> top(Progress progress) {
    return progress.shortlist().top(study.selection().top());
  }

  public Selection select(List<Candidate> top) {
    return Selection.of(top, space::distance, study.selection().maxClusters(), random("selection"));
  }

  private Experiment experiment(Proposal asked) {
    Proposal proposal = asked.iterate() ? new Proposal(space.admit(asked.point()), true) : asked;
    Design design = space.decode(proposal.point());
    Scenario scenario = study.scenario(design);
    return new Experiment(
        proposal, design, scenario, SimulationKey.of(study.simulators().search(), scenario));
  }

  private double crowding(Design design) {
    return Crowding.in(design, study, footprint).stream()
        .mapToDouble(Crowding::severity)
        .reduce(0, Double::sum);
  }

  private RandomGenerator random(String purpose) {
    return new Digest().add(study.seed()).add(assignment.branch()).add(purpose).toRandom();
  }
}
