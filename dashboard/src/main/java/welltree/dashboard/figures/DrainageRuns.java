package welltree.dashboard.figures;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.builtin.simulator.DetailedForecast;
import welltree.dashboard.map.OilLayers;
import welltree.engine.design.Design;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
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
  }

  private final Reservoir reservoir;
  private final Path deckFolder;
  private final Duration timeLimit;
  private final OilLayers layers;
  private @Nullable BuiltinSimulator simulator;

  /** {@code reservoir} is the first realization, read from files within {@code deckFolder}. */
  public DrainageRuns(Reservoir reservoir, Path deckFolder, Duration timeLimit) {
    this.deckFolder = deckFolder;
    this.reservoir = reservoir;
    this.timeLimit = timeLimit;
    this.layers = new OilLayers(reservoir);
  }

  public Drainage of(Subject plan) throws InterruptedException {
    Scenario scenario = plan.study.scenario(plan.design);
    try {
      List<String> leftOut =
          BuiltinSimulator.leftOutByScreen(reservoir, scenario).stream()
              .map(this::withoutFolder)
              .toList();
      if (simulator == null) {
        simulator = BuiltinSimulator.asScreen(reservoir).withTimeLimit(timeLimit);
      }
      return drainage(simulator.simulateInDetail(scenario), plan, leftOut);
    } catch (BadInputException | SimulationException e) {
      return new Drainage.Failed(withoutFolder(Simulators.withoutRemedy(e)));
    }
  }

  /** A report is sent round, and must not show where its author keeps the deck. */
  private String withoutFolder(String message) {
    return message
        .replace(deckFolder.toAbsolutePath() + File.separator, "")
        .replace(deckFolder + File.separator, "");
  }

  private Drainage drainage(DetailedForecast forecast, Subject plan, List<String> leftOut) {
    UnitSystem units = plan.study.units();
    Map<String, Drainage.WellProfile> wells = new TreeMap<>();
    forecast.wells().forEach((name, steps) -> wells.put(name, profile(steps, units)));
    double searched = plan.searched.atHorizon().oil();
    return new Drainage.Simulated(
        series(forecast.production().steps(), at -> at.seconds() / Units.DAY),
        wells,
        layers.of("Oil at the start", "when the plan starts", forecast.oilAtStart()).orElse(null),
        layers.of("Oil left", "at the end of the forecast", forecast.oilAtEnd()).orElse(null),
        searched == 0 ? 0 : forecast.production().atHorizon().oil() / searched - 1,
        leftOut);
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
