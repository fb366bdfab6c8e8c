package welltree.engine.search;

import java.util.List;
import welltree.engine.design.Design;
import welltree.engine.optimize.Proposal;
import welltree.engine.simulation.SimulationRequest;

/** A track's proposal as a design, and the simulations that value it. */
public record Experiment(
    int track, Proposal proposal, Design design, List<SimulationRequest> runs) {
  public Experiment {
    runs = List.copyOf(runs);
  }

  /** Its trial if the simulations with the keys in {@code failures} gave no result. */
  public Trial failed(List<String> failures, String reason) {
    return new Trial.Failed(track, proposal, keys(), failures, reason);
  }

  List<String> keys() {
    return runs.stream().map(SimulationRequest::key).toList();
  }
}
