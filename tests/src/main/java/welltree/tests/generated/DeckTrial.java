package welltree.tests.generated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.ScenarioDeck;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production.WellTotals;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;

/** One generated deck on the built-in simulator and on Flow. */
public record DeckTrial(Recipe recipe, Verdict verdict, String detail) {
  private static final String SHORT_STEPS = "--solver-max-time-step-in-days=2";

  /** How a trial ends. */
  public enum Verdict {
    AGREES,
    /** Flow with short time steps agrees with the built-in simulator, or not with itself. */
    DEPENDS_ON_FLOWS_STEPS,
    /** Its simplest form has something in which Flow is known to depart from ECLIPSE's rule. */
    LISTED_DIFFERENCE,
    /** The deck or the plan is refused, with a reason. */
    REFUSED,
    FLOW_FAILS,
    FAULT
  }

  /**
   * Runs a recipe in a folder. If that shows a fault, returns the trial of the simplest recipe that
   * still does.
   */
  public static DeckTrial shrunk(Recipe recipe, Path folder)
      throws IOException, InterruptedException {
    return of(recipe, folder).shrink(folder);
  }

  private DeckTrial shrink(Path folder) throws IOException, InterruptedException {
    for (Recipe simpler : verdict == Verdict.FAULT ? recipe.simpler() : List.<Recipe>of()) {
      DeckTrial trial = of(simpler, folder);
      if (trial.verdict == Verdict.FAULT) {
        return trial.shrink(folder);
      }
    }
    return verdict == Verdict.FAULT && recipe.hasListedDifference()
        ? new DeckTrial(recipe, Verdict.LISTED_DIFFERENCE, detail)
        : this;
  }

  public static DeckTrial of(Recipe recipe, Path folder) throws IOException, InterruptedException {
    Path own = Files.createDirectories(folder.resolve("seed-" + recipe.seed()));
    PathUtils.cleanDirectory(own);
    Path deck = Files.writeString(own.resolve("CASE.DATA"), recipe.deck());
    try {
      Reservoir reservoir = Reservoir.read(deck);
      Scenario scenario = RandomPlan.none(reservoir);
      if (recipe.planned()) {
        scenario = RandomPlan.of(reservoir, recipe.random("plan"));
        deck = ScenarioDeck.writeForRun(reservoir, scenario, own.resolve("plan"));
      }
      BuiltinSimulator.check(reservoir, scenario);
      return compare(
          recipe,
          reservoir,
          scenario,
          Files.readString(deck),
          new FlowReference(folder.resolve("flow")));
    } catch (BadInputException refused) {
      return new DeckTrial(recipe, Verdict.REFUSED, String.valueOf(refused.getMessage()));
    }
  }

  private static DeckTrial compare(
      Recipe recipe, Reservoir reservoir, Scenario scenario, String deck, FlowReference flow)
      throws IOException, InterruptedException {
    Optional<Map<String, WellTotals>> usual = flow.totals(deck, reservoir, scenario);
    if (usual.isEmpty()) {
      return new DeckTrial(recipe, Verdict.FLOW_FAILS, "");
    }
    Map<String, WellTotals> ours;
    try {
      ours = BuiltinSimulator.of(reservoir).simulate(scenario).production().wells();
    } catch (SimulationException failed) {
      return new DeckTrial(recipe, Verdict.FAULT, String.valueOf(failed.getMessage()));
    }
    Deviation worst = Deviation.worst(ours, usual.get());
    if (worst.excess() <= 1) {
      return new DeckTrial(recipe, Verdict.AGREES, worst.toString());
    }
    Map<String, WellTotals> finer =
        flow.totals(deck, reservoir, scenario, SHORT_STEPS).orElse(usual.get());
    boolean stepsDecide =
        Deviation.worst(ours, finer).excess() <= 1
            || Deviation.worst(usual.get(), finer).excess() > 1;
    return new DeckTrial(
        recipe, stepsDecide ? Verdict.DEPENDS_ON_FLOWS_STEPS : Verdict.FAULT, worst.toString());
  }

  @Override
  public String toString() {
    return verdict + " " + recipe + ": " + detail;
  }
}
