package welltree.tests.example;

import java.nio.file.Path;
import welltree.app.library.Welltree;
import welltree.app.results.Results;
import welltree.engine.field.Role;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.Simulator;

/**
 * Runs a study with a simulator of its own. Arguments: a study file, and a folder for the study.
 */
public final class OwnSimulator implements Simulator {
  private static final double YEAR = 365.25 * 86_400;

  public static void main(String[] args) throws Exception {
    Results results =
        Welltree.study(Path.of(args[0]))
            .set("levels=[{optimize: placement, simulations: 200}]")
            .simulatedBy(deck -> new OwnSimulator())
            .runIn(Path.of(args[1]));
    for (Results.Plan plan : results.solutions()) {
      System.out.println(plan.id() + " " + Math.round(plan.npv()) + " USD");
    }
  }

  /** A toy: each producer drains 1,000 m³ for each cell to the next well, declining by the year. */
  @Override
  public Forecast simulate(Scenario scenario) {
    double reserves =
        scenario.wells().stream()
            .filter(well -> well.role() == Role.PRODUCER)
            .mapToDouble(well -> 1_000 * room(well, scenario))
            .sum();
    return Forecast.of(
        new Production(
            scenario.schedule().reportTimes().stream()
                .map(Schedule.ReportTime::seconds)
                .map(
                    time ->
                        new Production.Totals(
                            time, reserves * (1 - Math.exp(-time / YEAR)), 0, 0, 0))
                .toList()));
  }

  private static double room(ScheduledWell well, Scenario scenario) {
    return scenario.wells().stream()
        .filter(other -> !other.equals(well))
        .mapToDouble(other -> well.column().cellsTo(other.column()))
        .min()
        .orElse(1);
  }
}
