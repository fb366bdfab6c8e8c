package welltree.benchmarks.comparison;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import welltree.engine.design.Design;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.files.folder.AtomicFile;
import welltree.files.results.StudyResults;
import welltree.files.simulators.Simulators;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;

/**
 * Values designs on one simulator, and keeps each run's NPV in a file so that none is run twice.
 */
public final class Referee {
  private final LoadedStudy loaded;
  private final SimulatorSpec spec;
  private final Path folder;
  private final Map<Integer, Simulator> byRealization = new ConcurrentHashMap<>();

  /** Keeps its files in a folder of the simulator's name, within {@code folder}. */
  public Referee(LoadedStudy loaded, SimulatorSpec.Kind kind, Path folder) throws IOException {
    this.loaded = loaded;
    this.spec = SimulatorSpec.of(kind);
    this.folder = Files.createDirectories(folder.resolve(kind.label()));
    Simulators.requireInstalled(spec, "The comparison");
  }

  /** Empty if the simulator gives no result for the design. */
  public Optional<Double> npv(Design design) {
    Study study = loaded.study();
    try {
      List<Double> npvs = new ArrayList<>();
      for (SimulationRequest run : study.runs(SimulatorVersion.withoutRevision(spec), design)) {
        Path note = folder.resolve(run.key());
        if (!Files.exists(note)) {
          Production production =
              simulatorOf(run.realization()).simulate(run.scenario()).production();
          AtomicFile.write(note, Double.toString(study.npv(design, production)));
        }
        npvs.add(Double.valueOf(Files.readString(note)));
      }
      return Optional.of(study.ensemble().value(npvs).npv());
    } catch (SimulationException e) {
      System.err.println("A finalist is not confirmed: " + e.getMessage());
      return Optional.empty();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(spec.kind().label() + " could not be run", e);
    }
  }

  /** Of a study's best plan over the base case: 0 if it has none, and NaN if that cannot be run. */
  public double gainOfTheBest(StudyResults results) {
    double base = npv(loaded.study().baseCase()).orElseThrow();
    return results.solutions().stream()
        .filter(plan -> plan.id().equals(results.best()))
        .findFirst()
        .map(best -> npv(designOf(best)).orElse(Double.NaN) / base - 1)
        .orElse(0.0);
  }

  Design designOf(StudyResults.Plan plan) {
    return DesignFile.read(
        JsonNodeFactory.instance.objectNode().set("wells", plan.wells()), plan.id(), loaded);
  }

  private Simulator simulatorOf(int realization) {
    return byRealization.computeIfAbsent(
        realization,
        index -> Simulators.open(spec, loaded.realization(index), folder.resolve("runs")));
  }
}
