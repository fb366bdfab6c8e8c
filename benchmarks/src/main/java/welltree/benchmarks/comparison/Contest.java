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
import welltree.tests.reference.ReferenceStudy;

/**
 * Runs variants of one study on the built-in simulator. Variants that begin alike ask for the same
 * designs, so forecasts are remembered; each variant's budget still counts all that it asks for.
 */
public final class Contest {
  private final Path studyFile;
  private final List<String> settings;
  private final Path folder;
  private final LoadedStudy loaded;
  private final Simulator builtin;
  private final Map<Scenario, Forecast> remembered = new ConcurrentHashMap<>();

  /**
   * Takes {@code egg}, {@code channels} or the path of a study file. Studies are kept in {@code
   * folder}, and those that it holds already are resumed.
   */
  public Contest(String study, Path folder) {
    boolean isExample = study.equals("egg") || study.equals("channels");
    this.studyFile = isExample ? ReferenceStudy.fileOf(study) : Path.of(study);
    this.folder = folder;
    this.settings =
        study.equals("egg")
            ? List.of("simulator.verify=none", ReferenceStudy.deckOverride(study))
            : List.of("simulator.verify=none");
    this.loaded = StudyFile.readForEvaluation(studyFile, settings);
    if (!loaded.study().ensemble().names().isEmpty()) {
      throw new IllegalArgumentException("A contest takes a study without realizations");
    }
    this.builtin = BuiltinSimulator.of(loaded.reservoir());
  }

  public LoadedStudy loaded() {
    return loaded;
  }

  public Results run(String variant, int seed, String... overrides)
      throws IOException, InterruptedException, StudyFailedException {
    System.err.println("Running " + variant + " with seed " + seed);
    return Welltree.study(studyFile)
        .simulatedBy(unused -> this::simulate)
        .set(settings.toArray(String[]::new))
        .set("seed=" + seed)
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
