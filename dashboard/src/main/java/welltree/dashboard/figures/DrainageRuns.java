package welltree.dashboard.figures;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.bridge.external.DetailedFlowRun;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.builtin.simulator.DetailedForecast;
import welltree.dashboard.map.FieldMap;
import welltree.dashboard.map.OilLayers;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;
import welltree.files.simulators.Simulators;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Runs a study's plans once more, for their {@link Drainage}. Not thread-safe. */
public final class DrainageRuns {
  private static final Logger LOG = LoggerFactory.getLogger(DrainageRuns.class);

  /** For a run that a page, or the end of a study, waits on. */
  public static final Duration USUAL_TIME_LIMIT = Duration.ofMinutes(2);

  /** Fewer than a field's profile has, since every well has its own. */
  private static final int MOST_TIMES = 120;

  /** A plan, and what the simulator of the search gave for it on the first realization. */
  public record Subject(Study study, Design design, Production searched) {
    /**
     * {@code id} is a solution's, or {@link Verification#BASE_CASE}.
     *
     * @throws BadInputException if the study has no such plan, or has not simulated it yet
     */
    public static Subject of(StudyView view, String id) {
      StudyState state = view.state();
      if (!id.equals(Verification.BASE_CASE)) {
        Solution solution = state.tree().solution(id);
        return new Subject(
            state.tree().studyOf(solution), solution.design(), view.productions(solution).get(0));
      }
      BaseCase base = state.baseCase();
      if (base == null) {
        throw new BadInputException("The base case has not been simulated yet.");
      }
      return new Subject(state.study(), state.study().baseCase(), base.productions().get(0));
    }

    private CashBook book() {
      return study.cashBooks(design, List.of(searched)).get(0);
    }

    /** The seconds until the field reaches its economic limit, or else the horizon. */
    private double stop() {
      CashBook book = book();
      return book.stopsEarly() ? book.end() : study.schedule().horizon();
    }
  }

  private record OilMaps(
      SimulatorSpec.Kind by,
      FieldMap.@Nullable Layer atStart,
      FieldMap.@Nullable Layer left,
      List<String> leftOut) {}

  private final Reservoir reservoir;
  private final Path deckFolder;
  private final Duration timeLimit;
  private final OilLayers layers;
  private @Nullable BuiltinSimulator simulator;
  private boolean flowHasFailed;

  /** {@code reservoir} is the first realization, read from files within {@code deckFolder}. */
  public DrainageRuns(Reservoir reservoir, Path deckFolder, Duration timeLimit) {
    this.deckFolder = deckFolder;
    this.reservoir = reservoir;
    this.timeLimit = timeLimit;
    this.layers = new OilLayers(reservoir);
  }

  /** Whether this machine runs the plans of a study on Flow. */
  public static boolean usesFlow(Study study) {
    SimulatorSpec search = study.simulators().search();
    return search.kind() == SimulatorSpec.Kind.FLOW && Simulators.whyUnavailable(search).isEmpty();
  }

  /** Once Flow has failed, as it does past the time limit, the built-in simulator stands in. */
  public Drainage of(Subject plan) throws InterruptedException {
    if (usesFlow(plan.study) && !flowHasFailed) {
      try {
        return onFlow(plan);
      } catch (BadInputException | SimulationException e) {
        LOG.warn("Wells' rates and the oil left are the built-in simulator's. {}", e.getMessage());
        flowHasFailed = true;
      }
    }
    return byBuiltin(plan);
  }

  Drainage byBuiltin(Subject plan) throws InterruptedException {
    try {
      return onBuiltin(plan);
    } catch (BadInputException | SimulationException e) {
      return new Drainage.Failed(withoutFolder(Simulators.withoutRemedy(e)));
    }
  }

  private Drainage.Simulated onBuiltin(Subject plan)
      throws SimulationException, InterruptedException {
    Scenario scenario = plan.study.scenario(plan.design);
    List<String> leftOut =
        BuiltinSimulator.leftOutByScreen(reservoir, scenario).stream()
            .map(this::withoutFolder)
            .toList();
    if (simulator == null) {
      simulator = BuiltinSimulator.asScreen(reservoir).withTimeLimit(timeLimit);
    }
    DetailedForecast run = simulator.simulateInDetail(scenario, plan.stop());
    return drainage(
        plan,
        SimulatorSpec.Kind.BUILTIN,
        run.production(),
        maps(SimulatorSpec.Kind.BUILTIN, run.oilAtStart(), run.oilAtEnd(), leftOut));
  }

  private Drainage.Simulated onFlow(Subject plan) throws SimulationException, InterruptedException {
    DetailedFlowRun run =
        DetailedFlowRun.of(
            plan.study.simulators().search(),
            reservoir,
            plan.study.scenario(plan.design),
            plan.stop(),
            timeLimit);
    Optional<OilMaps> own =
        run.oil().map(oil -> maps(SimulatorSpec.Kind.FLOW, oil.atStart(), oil.atStop(), List.of()));
    return drainage(
        plan,
        SimulatorSpec.Kind.FLOW,
        run.production(),
        own.isPresent() ? own.get() : builtinMaps(plan));
  }

  /** Flow's curves are worth having even where the built-in simulator gives no map. */
  private OilMaps builtinMaps(Subject plan) throws InterruptedException {
    return byBuiltin(plan) instanceof Drainage.Simulated run
        ? new OilMaps(SimulatorSpec.Kind.BUILTIN, run.oilAtStart(), run.oilLeft(), run.leftOut())
        : new OilMaps(SimulatorSpec.Kind.BUILTIN, null, null, List.of());
  }

  private OilMaps maps(
      SimulatorSpec.Kind by,
      IntToDoubleFunction atStart,
      IntToDoubleFunction atStop,
      List<String> leftOut) {
    return new OilMaps(
        by,
        layers.of("Oil at the start", "when the plan starts", atStart).orElse(null),
        layers.of("Oil left", "when the field stops", atStop).orElse(null),
        leftOut);
  }

  /** A report is sent round, and must not show where its author keeps the deck. */
  private String withoutFolder(String message) {
    return message
        .replace(deckFolder.toAbsolutePath() + File.separator, "")
        .replace(deckFolder + File.separator, "");
  }

  private static Drainage.Simulated drainage(
      Subject plan, SimulatorSpec.Kind by, Production run, OilMaps maps) {
    Production searched = plan.book().untilTheStop();
    double stop = plan.stop();
    int steps = (int) run.steps().stream().filter(at -> at.seconds() <= stop).count();
    Map<String, Drainage.WellProfile> wells = new TreeMap<>();
    run.wellSteps()
        .forEach(
            (name, own) -> wells.put(name, profile(own.subList(0, steps), plan.study.units())));
    double oil = searched.atHorizon().oil();
    return new Drainage.Simulated(
        by.label(),
        maps.by.label(),
        series(run.steps().subList(0, steps), at -> at.seconds() / Units.DAY),
        wells,
        maps.atStart,
        maps.left,
        oil == 0 ? 0 : run.steps().get(steps - 1).oil() / oil - 1,
        maps.leftOut);
  }

  private static Drainage.WellProfile profile(List<Production.Totals> steps, UnitSystem units) {
    double liquid = units.liquidVolume();
    double gas = units.gasVolume();
    return new Drainage.WellProfile(
        series(steps, at -> at.oil() / liquid),
        series(steps, at -> at.water() / liquid),
        series(steps, at -> at.gas() / gas),
        series(steps, at -> at.injected() / liquid),
        series(steps, at -> at.gasInjectedOrZero() / gas));
  }

  private static List<Double> series(
      List<Production.Totals> steps, ToDoubleFunction<Production.Totals> quantity) {
    return Thinning.evenly(Profile.fromTheStart(steps), MOST_TIMES).stream()
        .map(at -> Thinning.rounded(quantity.applyAsDouble(at)))
        .toList();
  }
}
