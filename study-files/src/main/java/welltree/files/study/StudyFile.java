package welltree.files.study;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Constraints;
import welltree.engine.design.Land;
import welltree.engine.drilling.Drilling;
import welltree.engine.economics.Economics;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;
import welltree.files.document.Yaml;
import welltree.files.simulators.CoarseScreenChoice;
import welltree.files.simulators.SimulatorChoice;
import welltree.files.simulators.Simulators;

/**
 * Turns a study file and its deck into a {@link Study}. Whatever is wrong with either ends in a
 * {@link BadInputException}. Whether the simulators are installed is left to {@link Simulators}.
 */
public final class StudyFile {
  private static final long DEFAULT_SEED = 1;
  private static final int MOST_PARALLELISM = 10_000;

  private final DocumentNode root;
  private final Path file;
  private final Path folder;
  private final Defaults defaults;
  private final Set<String> warnings = new LinkedHashSet<>();

  private StudyFile(Path file, List<String> overrides, Path folder, Defaults defaults) {
    this.defaults = defaults;
    this.root = Yaml.read(file, overrides);
    this.file = file;
    this.folder = folder;
    StudyKeys.check(root);
  }

  /** Reads a study that is to be run. Each override is a {@code path=value}; later ones win. */
  public static LoadedStudy read(Path file, List<String> overrides) {
    return read(file, overrides, Defaults.CURRENT);
  }

  public static LoadedStudy read(Path file, List<String> overrides, Defaults defaults) {
    StudyFile study = new StudyFile(file, overrides, file.resolveSibling(""), defaults);
    return study.searchable(study.loadAnew());
  }

  /**
   * Reads the copy of a study file that a study folder holds.
   *
   * @param decks take the place of the deck and the realizations that the file names
   * @param originalFolder where the file first stood, which its command is relative to
   */
  public static LoadedStudy readCopy(
      Path copy,
      List<String> overrides,
      List<DeckVersion> decks,
      Path originalFolder,
      Defaults defaults) {
    StudyFile study = new StudyFile(copy, overrides, originalFolder, defaults);
    return study.searchable(study.load(decks));
  }

  /** Reads a study whose designs are only simulated, so that its search need not be possible. */
  public static LoadedStudy readForEvaluation(Path file, List<String> overrides) {
    StudyFile study = new StudyFile(file, overrides, file.resolveSibling(""), Defaults.CURRENT);
    return study.loadAnew();
  }

  /** With the checks that a stored study, which must still open, may never have passed. */
  private LoadedStudy loadAnew() {
    LoadedStudy loaded = load(RealizationsSection.decks(root, folder, warnings::add));
    loaded.takenColumns().requireFree(root.get("wells"));
    return loaded;
  }

  private LoadedStudy load(List<DeckVersion> decks) {
    // A large deck is slow to read, so faults that can be found without it are found first.
    long seed =
        root.get("seed")
            .optional(node -> node.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(DEFAULT_SEED);
    Integer parallelism =
        root.get("parallelism").optional(node -> node.integer(1, MOST_PARALLELISM)).orElse(null);
    // The deck may yet change the choice, and with it the warnings.
    SimulatorSettings simulators =
        simulatorSection(early -> {}).read(SimulatorChoice.BUILTIN, () -> false, decks.size());
    Ensemble ensemble = RealizationsSection.ensemble(root.get("realizations"), decks, defaults);
    List<Level> levels = LevelsSection.read(root.get("levels"), warnings::add);
    Cycles cycles = CyclesSection.read(root.get("cycles"));
    SelectionSettings selection = SelectionSection.read(root.get("selection"));

    Reservoir reservoir = decks.get(0).read();
    Schedule schedule = ScheduleSection.read(root.get("schedule"), reservoir.schedule(), defaults);
    boolean hasPaths =
        root.get("wells").items().stream().anyMatch(well -> well.get("path").isGiven());
    Footprint grid = hasPaths ? reservoir.grid().footprintWithShapes() : reservoir.footprint();
    double turnRadius = PlatformsSection.turnRadius(root.get("drilling"));
    List<Well> wells =
        new WellsSection(reservoir, grid, turnRadius, schedule, warnings::add)
            .read(root.get("wells"));

    Economics economics = EconomicsSection.read(root, reservoir, schedule, defaults, warnings::add);
    Drilling drilling = DrillingSection.read(root, wells, reservoir, schedule);
    CapacityKeys facilities =
        new CapacityKeys(
            root.get("constraints"),
            wells,
            reservoir,
            schedule,
            drilling.names(),
            defaults.limitsTargets(simulators));
    Constraints constraints =
        ConstraintsSection.read(root.get("constraints"), facilities, reservoir.footprint());
    Land land =
        MapKeys.areIn(root)
            ? new MapKeys(
                    root,
                    reservoir,
                    hasPaths ? grid : reservoir.grid().footprintWithShapes(),
                    this::polygonFile,
                    warnings::add)
                .read(wells, schedule, decks)
            : Land.ANY;
    constraints =
        constraints.on(
            land.with(UnnamedWells.surroundings(reservoir, schedule, wells, constraints)));
    String name =
        root.get("name")
            .optional(DocumentNode::text)
            .orElse(reservoir.deck().caseName().toLowerCase(Locale.ROOT));
    Study study =
        new Study(
            name,
            seed,
            reservoir.units(),
            simulators,
            ScheduleSection.withSteps(schedule, root.get("schedule"), economics),
            economics,
            ensemble,
            wells,
            constraints,
            levels,
            cycles,
            selection,
            drilling,
            parallelism,
            GroupsSection.read(root.get("groups"), reservoir, schedule),
            AimsSection.read(
                root, reservoir, economics, NewWells.of(wells, drilling, reservoir, schedule)));
    return checked(study, reservoir, grid, decks);
  }

  /** A study folder keeps its copies of polygon files beside its copy of the study file. */
  private Path polygonFile(DocumentNode name) {
    Path beside = UserPaths.resolve(name, file.resolveSibling(""));
    return Files.exists(beside) && name.text().startsWith(LoadedStudy.FROZEN_POLYGONS + "/")
        ? beside
        : UserPaths.resolve(name, folder);
  }

  private Map<String, Path> polygonFiles() {
    return MapKeys.polygonsIn(root)
        .filter(node -> !node.isList())
        .collect(toMap(DocumentNode::path, this::polygonFile));
  }

  private SimulatorSection simulatorSection(Consumer<String> warn) {
    return new SimulatorSection(
        root.get("simulator"),
        folder,
        () -> Simulators.whyUnavailable(SimulatorSpec.of(SimulatorSpec.Kind.FLOW)).isEmpty(),
        warn);
  }

  /** Tries the study on every realization, and settles its simulator. */
  private LoadedStudy checked(
      Study draft, Reservoir first, Footprint grid, List<DeckVersion> decks) {
    SimulatorSection simulator = simulatorSection(warnings::add);
    EnsembleCheck all =
        new EnsembleCheck(
            RealizationsSection.filesKey(root.get("realizations")),
            draft,
            simulator.isAutomatic(),
            first,
            grid);
    all.check(decks.get(0), first);
    decks.stream().skip(1).forEach(deck -> all.check(deck, deck.read()));
    Study study =
        draft.with(
            simulator.read(
                all.choice(),
                () -> defaults.screensCoarsely() && CoarseScreenChoice.pays(draft, first),
                decks.size()));
    warnings.addAll(all.warnings());
    warnings.addAll(Simulators.knownDifferences(study.simulators(), first));
    warnings.addAll(StudyWarnings.about(study, first, root));
    return new LoadedStudy(
        study,
        first,
        decks,
        all.footprint(),
        simulator.isAutomatic() ? all.choice() : null,
        polygonFiles(),
        List.copyOf(warnings));
  }

  private LoadedStudy searchable(LoadedStudy loaded) {
    warnings.addAll(new SearchCheck(root, loaded).run());
    return new LoadedStudy(
        loaded.study(),
        loaded.reservoir(),
        loaded.decks(),
        loaded.footprint(),
        loaded.choice(),
        loaded.polygonFiles(),
        List.copyOf(warnings));
  }
}
