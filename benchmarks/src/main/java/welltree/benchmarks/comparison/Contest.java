package welltree.benchmarks.comparison;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import welltree.app.library.StudyFailedException;
import welltree.app.library.Welltree;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Simulator;
import welltree.files.results.ResultsJson;
import welltree.files.results.StudyResults;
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

  /** By the name of a realization's folder and file, which is the same in every study's copy. */
  private final Map<String, Simulator> simulators = new ConcurrentHashMap<>();

  /**
   * Takes {@code egg}, {@code egg-ensemble}, {@code brugge}, {@code channels} or the path of a
   * study file. Studies are kept in {@code folder}, and those that it holds already are resumed.
   */
  public Contest(String study, Path folder) {
    this.studyFile =
        List.of("egg", "egg-ensemble", "brugge", "channels").contains(study)
            ? ReferenceStudy.fileOf(study)
            : Path.of(study);
    this.folder = folder;
    this.settings = Stream.concat(Stream.of("simulator.verify=none"), decksOf(study)).toList();
    this.loaded = StudyFile.readForEvaluation(studyFile, settings);
  }

  public LoadedStudy loaded() {
    return loaded;
  }

  public StudyResults run(String variant, int seed, String... overrides)
      throws IOException, InterruptedException, StudyFailedException {
    System.err.println("Running " + variant + " with seed " + seed);
    return resultsOf(
        Welltree.study(studyFile)
            .simulatedBy(this::simulatorOf)
            .set(settings.toArray(String[]::new))
            .set("seed=" + seed)
            .set(overrides),
        folder.resolve(variant + "-" + seed));
  }

  /** Runs a study, and reads all that it writes. */
  public static StudyResults resultsOf(Welltree study, Path folder)
      throws IOException, InterruptedException, StudyFailedException {
    study.runIn(folder);
    return ResultsJson.read(Files.readString(folder.resolve("results.json")), StudyResults.class);
  }

  private static Stream<String> decksOf(String study) {
    return switch (study) {
      case "egg", "brugge" -> Stream.of(ReferenceStudy.deckOverride(study));
      case "egg-ensemble" ->
          Stream.of(
              "deck=" + ReferenceStudy.thirdPartyDeck("egg-ensemble/EGG_MODEL_FLOW.DATA"),
              "realizations.files="
                  + ReferenceStudy.thirdPartyDeck("egg-ensemble/realizations/*/PERM.INC"));
      default -> Stream.of();
    };
  }

  private Simulator simulatorOf(Path deck) {
    String name = deck.subpath(deck.getNameCount() - 2, deck.getNameCount()).toString();
    return simulators.computeIfAbsent(
        name, unused -> remembering(BuiltinSimulator.of(Reservoir.read(deck))));
  }

  private static Simulator remembering(Simulator simulator) {
    Map<Scenario, Forecast> remembered = new ConcurrentHashMap<>();
    return scenario -> {
      Forecast forecast = remembered.get(scenario);
      if (forecast == null) {
        forecast = simulator.simulate(scenario);
        remembered.put(scenario, forecast);
      }
      return forecast;
    };
  }
}
