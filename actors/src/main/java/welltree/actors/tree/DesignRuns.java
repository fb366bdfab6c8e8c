package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.engine.design.Design;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Failure;

/** One design's run on each realization. Its methods take the results of all of them, by key. */
record DesignRuns(Study study, Design design, List<SimulationRequest> runs) {
  static DesignRuns of(Study study, SimulatorVersion simulator, Design design) {
    return new DesignRuns(study, design, study.runs(simulator, design));
  }

  static DesignRuns ofBaseCase(Study study, SimulatorVersion simulator) {
    return of(study, simulator, study.baseCase());
  }

  /** Why the design has no value: a run has failed, or lacks what the prices or the aims need. */
  Optional<Failure> failure(Map<String, SimulationResult> results) {
    for (SimulationResult result : own(results)) {
      if (result instanceof SimulationResult.Failed failed) {
        return Optional.of(new Failure(failed.reason(), failed.key()));
      }
    }
    try {
      valuation(results);
      return Optional.empty();
    } catch (BadInputException unpriced) {
      return Optional.of(new Failure(String.valueOf(unpriced.getMessage()), null));
    }
  }

  /** Takes results without a {@link #failure}, as does {@link #asBaseCase}. */
  Valuation valuation(Map<String, SimulationResult> results) {
    return study.value(design, asBaseCase(results).productions());
  }

  BaseCase asBaseCase(Map<String, SimulationResult> results) {
    List<SimulationResult.Succeeded> own =
        own(results).stream().map(SimulationResult.Succeeded.class::cast).toList();
    return new BaseCase(
        own.stream().map(SimulationResult::key).toList(),
        own.stream().map(SimulationResult.Succeeded::forecast).toList(),
        Collections.max(own.stream().map(SimulationResult.Succeeded::took).toList()));
  }

  private List<SimulationResult> own(Map<String, SimulationResult> results) {
    return runs.stream().map(run -> requireNonNull(results.get(run.key()))).toList();
  }
}
