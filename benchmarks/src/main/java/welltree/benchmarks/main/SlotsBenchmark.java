package welltree.benchmarks.main;

import java.util.List;
import welltree.benchmarks.load.SimulatedCluster;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;
import welltree.tests.example.OwnSimulator;
import welltree.tests.reference.ReferenceStudy;

/**
 * Measures how busy the default search keeps a {@link SimulatedCluster}, with and without {@code
 * parallelism}. Arguments: the slots, and one or more budgets.
 */
public final class SlotsBenchmark {
  private static final double PLACEMENT_SHARE = 0.8;

  private SlotsBenchmark() {}

  public static void main(String[] args) throws SimulationException, InterruptedException {
    if (args.length < 2) {
      System.err.println("Usage: tests/benchmark slots SLOTS SIMULATIONS ...");
      System.exit(2);
    }
    int slots = Integer.parseInt(args[0]);
    TextTable table =
        new TextTable(0, "Budget", "Parallelism", "Simulations", "Time, in median runs", "Busy");
    for (int index = 1; index < args.length; index++) {
      int budget = Integer.parseInt(args[index]);
      int placement = (int) (PLACEMENT_SHARE * budget);
      // One budget is enough to show what waiting for each batch costs.
      for (String parallelism : index == 1 ? List.of("null", args[0]) : List.of(args[0])) {
        LoadedStudy loaded =
            StudyFile.read(
                ReferenceStudy.fileOf("channels"),
                List.of(
                    "simulator.verify=none",
                    "schedule.report-step=900 days",
                    "parallelism=" + parallelism,
                    "levels.0.simulations=" + placement,
                    "levels.1.simulations=" + (budget - placement)));
        SimulatedCluster.Usage usage =
            new SimulatedCluster(loaded, SlotsBenchmark::simulate, slots).run();
        table.row(
            Formats.whole(budget),
            parallelism.replace("null", "none"),
            Formats.whole(usage.simulations()),
            Formats.decimal(usage.medianRuns()),
            Formats.decimal(100 * usage.busy()) + "%");
      }
    }
    table.lines().forEach(System.out::println);
  }

  /**
   * A toy that costs nothing: it pays for wells that stand apart, and for rates near a third of the
   * highest.
   */
  private static Forecast simulate(Scenario scenario) {
    double oil = new OwnSimulator().simulate(scenario).production().atHorizon().oil();
    for (ScheduledWell well : scenario.wells()) {
      for (ScheduledWell.Target target : well.targets()) {
        Double rate = target.rate();
        oil -= rate == null ? 0 : Math.pow((rate * Units.DAY - 70) / 10, 2);
      }
    }
    return Forecast.of(
        new Production(
            List.of(new Production.Totals(scenario.schedule().horizon(), oil, 0, 0, 0))));
  }
}
