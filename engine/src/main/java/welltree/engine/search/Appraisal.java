package welltree.engine.search;

import java.util.List;
import welltree.engine.decision.Violations;
import welltree.engine.design.Design;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Proposal;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Crowding;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** Turns a branch's proposals into simulations, and their results into trials. */
record Appraisal(Assignment assignment, Strategy strategy, Footprint footprint) {
  /**
   * The part of its score that a design loses for two wells in one column; less if further apart.
   */
  private static final double PENALTY_PER_COLLISION = 0.05;

  Experiment experiment(ProposalGroup.Entry entry, SimulatorVersion simulator) {
    Design design = strategy.space(entry.track()).decode(entry.proposal().point());
    return Experiment.of(entry, design, assignment.study(), simulator);
  }

  Trial trial(Standing standing, RunLedger ledger) {
    int track = standing.experiment().entry().track();
    Proposal proposal = standing.experiment().entry().proposal();
    Double score = standing.score();
    if (score == null) {
      List<String> failures = ledger.failuresAmong(standing.runs());
      return new Trial.Failed(
          track, proposal, standing.keys(), failures, ledger.reasonOf(failures.get(0)));
    }
    if (!standing.isComplete()) {
      return new Trial.Stopped(track, proposal, standing.keys(), score);
    }
    Study study = assignment.study();
    Design design = standing.experiment().design();
    boolean whole = proposal.realization() == null;
    Valuation valuation =
        ledger.value(standing.runs(), whole ? study.ensemble().ofTheSearch() : Ensemble.NONE);
    boolean deliverable =
        whole && strategy.mayDeliver(proposal) && Violations.of(design, study, footprint).isEmpty();
    double penalty = PENALTY_PER_COLLISION * Math.abs(valuation.score()) * crowding(design);
    return new Trial.Valued(
        track,
        proposal,
        standing.keys(),
        valuation,
        penalty,
        deliverable ? design : null,
        tellsByThroughput() ? ledger.throughput(standing.runs().get(0)) : Throughput.UNKNOWN);
  }

  /** Plans that differ in other decisions than controls are distinct, whatever their wells flow. */
  private boolean tellsByThroughput() {
    return assignment.level().kinds().equals(List.of(Level.Variables.CONTROLS));
  }

  private double crowding(Design design) {
    return Crowding.in(design, assignment.study(), footprint).stream()
        .mapToDouble(Crowding::severity)
        .reduce(0, Double::sum);
  }
}
