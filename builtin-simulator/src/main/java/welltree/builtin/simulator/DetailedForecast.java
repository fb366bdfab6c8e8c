package welltree.builtin.simulator;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import welltree.engine.simulation.Production;

/**
 * A forecast with what is too large to keep of every run.
 *
 * @param oilAtStart by the grid's index of an active cell, its oil in surface m³ when the plan
 *     starts; {@code oilAtEnd} likewise at the horizon
 */
public record DetailedForecast(
    Production production, IntToDoubleFunction oilAtStart, IntToDoubleFunction oilAtEnd) {

  /** By name, each well's cumulative volumes at the field's report times. */
  public Map<String, List<Production.Totals>> wells() {
    return production.wellSteps();
  }
}
