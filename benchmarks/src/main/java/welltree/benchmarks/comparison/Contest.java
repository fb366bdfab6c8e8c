package welltree.benchmarks.comparison;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import welltree.app.library.StudyFailedException;
import welltree.app.library.Welltree;
import welltree.app.results.Results;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/**
 * Runs variants of one study on the built-in simulator. Variants that begin alike ask for the same
 * designs, so forecasts are remembered; each variant's budget still counts all that it asks for.
 */
public final class Contest {
  private final Path studyFile;
  private final Path folder;
  private final LoadedStudy loaded;
  private final Simulator builtin;
  private final Map<Scenario, Forecast> remembered = new ConcurrentHashMap<>();

  /** Studies are kept in {@code folder}, and those that it holds already are resumed. */
  public Contest(Path studyFile, Path folder) {
    this.studyFile = studyFile;
    this.folder = folder;
    this.loaded = StudyFile.readForEvaluation(studyFile, List.of("simulator.verify=none"));
    if (!loaded.study().ensemble().names().isEmpty()) {
      throw new IllegalArgumentException("A contest takes a study without realizations");
    }
    this.builtin = BuiltinSimulator.of(loaded.reservoir());
  }

  /** Takes {@code egg}, {@code channels} or the path of a study file. */
  public static Path studyNamed(String name) {
    Path root = Path.of(System.getProperty("welltree.root", "."));
    return switch (name) {
      case "egg" -> root.resolve("../shared/studies/egg.yaml");
      case "channels" -> root.resolve("conf/examples/channels.yaml");
      default -> Path.of(name);
    };
  }

  public LoadedStudy loaded() {
    return loaded;
  }

  public Results run(String variant, int seed, String... overrides)
      throws IOException, InterruptedException, StudyFailedException {
    System.err.println("Running " + variant + " with seed " + seed);
    return Welltree.study(studyFile)
        .simulatedBy(unused -> this::simulate)
        .set("simulator.verify=none", "seed=" + seed)
        .set(overrides)
        .runIn(folder.resolve(variant + "-" + seed));
  }

  private Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    Forecast forecast = remembered.get(scenario);
    if (forecast == null) {
      forecast = builtin.simulate(scenario);
      remembered.put(scenario, forecast);
    }
    return forecast;
  }
}
