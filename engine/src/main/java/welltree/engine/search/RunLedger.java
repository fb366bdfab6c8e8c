package welltree.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.engine.design.Design;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Performance;
import welltree.engine.risk.Steering;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Study;

/** The results that a batch has, and the runs that it has found itself to lack. */
final class RunLedger {
  private final Study study;
  private final Steering steering;
  private final Map<String, SimulationRequest> missing = new LinkedHashMap<>();
  private final Map<String, Design> designs = new HashMap<>();
  private final Map<String, Performance> results = new HashMap<>();
  private final Map<String, Throughput> throughputs = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();

  RunLedger(Study study, Steering steering) {
    this.study = study;
    this.steering = steering;
  }

  /** Whether each of these runs of a design has ended. Those that have not are noted as missing. */
  boolean has(Design design, List<SimulationRequest> runs) {
    boolean all = true;
    for (SimulationRequest run : runs) {
      if (!results.containsKey(run.key()) && !failures.containsKey(run.key())) {
        missing.putIfAbsent(run.key(), run);
        designs.put(run.key(), design);
        all = false;
      }
    }
    return all;
  }

  Map<String, SimulationRequest> missing() {
    return Collections.unmodifiableMap(missing);
  }

  void succeeded(String key, Production production) {
    results.put(key, study.performance(requireNonNull(designs.get(key)), production));
    throughputs.put(key, Throughput.of(production));
    missing.remove(key);
  }

  void failed(String key, String reason) {
    failures.put(key, reason);
    missing.remove(key);
  }

  /** What the search makes of each of these runs, which have all succeeded. */
  List<Double> scores(List<SimulationRequest> runs) {
    return steering.scores(performances(runs));
  }

  /** Takes a run that has succeeded on each realization of an ensemble. */
  Valuation value(List<SimulationRequest> runs, Ensemble ensemble) {
    return study.aims().value(performances(runs), ensemble, steering);
  }

  Throughput throughput(SimulationRequest run) {
    return requireNonNull(throughputs.get(run.key()));
  }

  /** The keys of those that have failed. */
  List<String> failuresAmong(List<SimulationRequest> runs) {
    return runs.stream().map(SimulationRequest::key).filter(failures::containsKey).toList();
  }

  String reasonOf(String failure) {
    return requireNonNull(failures.get(failure));
  }

  private List<Performance> performances(List<SimulationRequest> runs) {
    return runs.stream().map(run -> requireNonNull(results.get(run.key()))).toList();
  }
}
