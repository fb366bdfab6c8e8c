package welltree.app.studyfile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import welltree.app.document.Node;
import welltree.app.document.Yaml;
import welltree.app.simulators.Simulators;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Constraints;
import welltree.engine.economics.Economics;
import welltree.engine.field.Well;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Level;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;

/**
 * Turns a study file and its deck into a {@link Study}. Whatever is wrong with either ends in a
 * {@link BadInputException}. Whether the simulators are installed is left to {@link Simulators}.
 */
public final class StudyFile {
  private static final long DEFAULT_SEED = 1;

  private final Node root;
  private final Path folder;
  private final List<String> warnings = new ArrayList<>();

  private StudyFile(Path file, List<String> overrides, Path folder) {
    this.root = Yaml.read(file, overrides);
    this.folder = folder;
    StudyKeys.check(root);
  }

  /** Reads a study that is to be run. Each override is a {@code path=value}; later ones win. */
  public static LoadedStudy read(Path file, List<String> overrides) {
    StudyFile study = new StudyFile(file, overrides, file.resolveSibling(""));
    return study.searchable(study.load(study.deckFile()));
  }

  /**
   * Reads the copy of a study file that a study folder holds.
   *
   * @param deck takes the place of the deck that the file names
   * @param originalFolder where the file first stood, which its command is relative to
   */
  public static LoadedStudy readCopy(
      Path copy, List<String> overrides, Path deck, Path originalFolder) {
    StudyFile study = new StudyFile(copy, overrides, originalFolder);
    return study.searchable(study.load(deck));
  }

  /** Reads a study whose designs are only simulated, so that its search need not be possible. */
  public static LoadedStudy readForEvaluation(Path file, List<String> overrides) {
    StudyFile study = new StudyFile(file, overrides, file.resolveSibling(""));
    return study.load(study.deckFile());
  }

  private Path deckFile() {
    Node deck = root.get("deck").required("FIELD.DATA");
    Path file = UserPaths.resolve(deck, folder);
    if (!Files.isRegularFile(file)) {
      throw deck.error(
          "There is no file %s. Give the path of the .DATA file, relative to the study file."
              .formatted(file.toAbsolutePath()));
    }
    return file;
  }

  private LoadedStudy load(Path deckFile) {
    // A large deck is slow to read, so faults that can be found without it are found first.
    long seed =
        root.get("seed")
            .optional(node -> node.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(DEFAULT_SEED);
    SimulatorSettings simulators =
        new SimulatorSection(root.get("simulator"), folder, warnings::add)
            .read(
                () ->
                    Simulators.whyUnavailable(SimulatorSpec.of(SimulatorSpec.Kind.FLOW)).isEmpty());
    Schedule schedule = ScheduleSection.read(root.get("schedule"));
    Economics economics = EconomicsSection.read(root.get("economics"));
    List<Level> levels = LevelsSection.read(root.get("levels"));
    SelectionSettings selection = SelectionSection.read(root.get("selection"));

    Reservoir reservoir = Reservoir.read(deckFile);
    List<Well> wells = new WellsSection(reservoir, schedule.start()).read(root.get("wells"));
    Constraints constraints =
        ConstraintsSection.read(root.get("constraints"), reservoir.footprint());
    if (schedule.start() == Schedule.Start.END_OF_HISTORY) {
      constraints = constraints.avoiding(HistoricWells.surroundings(reservoir, wells, constraints));
    }
    String name =
        root.get("name")
            .optional(Node::text)
            .orElse(reservoir.deck().caseName().toLowerCase(Locale.ROOT));
    Study study =
        new Study(
            name,
            seed,
            reservoir.units(),
            simulators,
            schedule,
            economics,
            wells,
            constraints,
            levels,
            selection);
    warnings.addAll(
        Simulators.check(simulators.search(), reservoir, study.scenario(study.baseCase())));
    warnings.addAll(Doubts.about(study, reservoir, root));
    return new LoadedStudy(study, reservoir, warnings);
  }

  private LoadedStudy searchable(LoadedStudy loaded) {
    warnings.addAll(new SearchCheck(root, loaded).run());
    return new LoadedStudy(loaded.study(), loaded.reservoir(), warnings);
  }
}
