package welltree.engine.search;

import java.util.List;
import welltree.engine.design.Design;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;

/** A proposal as a design, and all the simulations that would value it on one simulator. */
record Experiment(ProposalGroup.Entry entry, Design design, List<SimulationRequest> runs) {
  Experiment {
    runs = List.copyOf(runs);
  }

  static Experiment of(
      ProposalGroup.Entry entry, Design design, Study study, SimulatorVersion simulator) {
    Integer only = entry.proposal().realization();
    return new Experiment(
        entry,
        design,
        only == null
            ? study.searchRuns(simulator, design)
            : List.of(
                SimulationRequest.of(
                    simulator, study.ensemble().searched().get(only), study.scenario(design))));
  }
}
