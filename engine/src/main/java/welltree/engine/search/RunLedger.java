package welltree.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.engine.design.Design;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Study;

/** The results that a batch has, and the runs that it has found itself to lack. */
final class RunLedger {
  private final Study study;
  private final Map<String, SimulationRequest> missing = new LinkedHashMap<>();
  private final Map<String, Design> designs = new HashMap<>();
  private final Map<String, Double> npvs = new HashMap<>();
  private final Map<String, String> failures = new HashMap<>();

  RunLedger(Study study) {
    this.study = study;
  }

  /** Whether each of these runs of a design has ended. Those that have not are noted as missing. */
  boolean has(Design design, List<SimulationRequest> runs) {
    boolean all = true;
    for (SimulationRequest run : runs) {
      if (!npvs.containsKey(run.key()) && !failures.containsKey(run.key())) {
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
    npvs.put(key, study.npv(requireNonNull(designs.get(key)), production));
    missing.remove(key);
  }

  void failed(String key, String reason) {
    failures.put(key, reason);
    missing.remove(key);
  }

  /** Takes runs that have all succeeded. */
  List<Double> npvs(List<SimulationRequest> runs) {
    return runs.stream().map(run -> requireNonNull(npvs.get(run.key()))).toList();
  }

  /** The keys of those that have failed. */
  List<String> failuresAmong(List<SimulationRequest> runs) {
    return runs.stream().map(SimulationRequest::key).filter(failures::containsKey).toList();
  }

  String reasonOf(String failure) {
    return requireNonNull(failures.get(failure));
  }
}
