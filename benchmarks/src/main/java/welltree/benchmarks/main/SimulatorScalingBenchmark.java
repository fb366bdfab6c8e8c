package welltree.benchmarks.main;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.Simulator;
import welltree.engine.units.Units;
import welltree.tests.reference.Timed;

/**
 * Floods one field on a grid of 20,000 cells and on one ten times as fine, and compares the times.
 * It does so with dead oil, and with oil that gives off gas near the producers.
 */
public final class SimulatorScalingBenchmark {
  private static final double WIDTH = 1000;
  private static final double THICKNESS = 32;
  private static final int STEPS = 60;

  private SimulatorScalingBenchmark() {}

  public static void main(String[] args) throws Exception {
    System.out.println("| Oil | Cells | Time a run | Allocated a run |");
    System.out.println("|---|---|---|---|");
    for (boolean live : new boolean[] {false, true}) {
      double coarse = seconds(50, 8, live);
      double fine = seconds(112, 16, live);
      System.out.printf(Locale.ROOT, "| | 10 times | %.1f times | |%n", fine / coarse);
    }
  }

  private static double seconds(int side, int layers, boolean live) throws Exception {
    int cells = side * side * layers;
    Path deck = Files.createTempFile("welltree-benchmark", ".DATA");
    try {
      Files.writeString(deck, live ? withGas(deck(side, layers)) : deck(side, layers));
      Simulator simulator = BuiltinSimulator.of(Reservoir.read(deck));
      Scenario scenario = fiveSpot(side, layers);
      // The median leaves out the first run, which warms the JIT up.
      Timed run = Timed.median(simulator, scenario);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %.2f s | %.0f MB |%n",
          live ? "Live" : "Dead",
          cells,
          run.seconds(),
          run.megabytes());
      return run.seconds();
    } finally {
      Files.delete(deck);
    }
  }

  private static String deck(int side, int layers) {
    int cells = side * side * layers;
    String permeabilities =
        IntStream.range(0, cells)
            .mapToObj(cell -> permeability(cell, side, layers) + "\n")
            .collect(joining());
    return String.format(
        Locale.ROOT,
        """
        RUNSPEC
        DIMENS
         %1$d %1$d %2$d /
        OIL
        WATER
        GRID
        DX
         %3$d*%5$f /
        DY
         %3$d*%5$f /
        DZ
         %3$d*%6$f /
        TOPS
         %4$d*2000 /
        PORO
         %3$d*0.2 /
        PERMX
        %7$s/
        COPY
         PERMX PERMY /
         PERMX PERMZ /
        /
        MULTIPLY
         PERMZ 0.1 /
        /
        PROPS
        DENSITY
         850 1020 1 /
        PVTW
         200 1.02 4e-5 0.5 0 /
        PVCDO
         200 1.1 1e-4 3 0 /
        SWOF
         0.2 0 0.9 0
         0.35 0.03 0.45 0
         0.5 0.12 0.18 0
         0.65 0.28 0.04 0
         0.8 0.5 0 0 /
        SOLUTION
        EQUIL
         2000 200 3000 0 /
        """,
        side,
        layers,
        cells,
        side * side,
        WIDTH / side,
        THICKNESS / layers,
        permeabilities);
  }

  /** The same field with a bubble point of 195 bar. */
  private static String withGas(String deck) {
    return deck.replace("WATER\n", "WATER\nGAS\nDISGAS\n")
        .replace(
            "PVCDO\n 200 1.1 1e-4 3 0 /\n",
            """
            PVTO
             40 100 1.12 3.6 /
             80 200 1.22 3
                400 1.19 3.4 /
            /
            PVDG
             100 0.011 0.016
             200 0.0055 0.021
             400 0.0033 0.031 /
            SGOF
             0 0 0.9 0
             0.05 0 0.7 0
             0.4 0.3 0.05 0
             0.8 0.9 0 0 /
            """)
        .replace("3000 0 /\n", "3000 0 1900 0 1 /\nRSVD\n 1900 78\n 3000 78 /\n");
  }

  /** Winding streaks that span two decades, in mD. */
  private static long permeability(int cell, int side, int layers) {
    int row = cell / side;
    int layer = row / side;
    double x = (cell % side + 0.5) / side;
    double y = (row % side + 0.5) / side;
    double z = (layer + 0.5) / layers;
    return Math.round(200 * Math.pow(10, Math.sin(25 * y + 3 * Math.sin(9 * x) + 7 * z)));
  }

  /** Half a pore volume is injected in the middle and produced in the corners. */
  private static Scenario fiveSpot(int side, int layers) {
    Bore bore = new Bore(IntStream.rangeClosed(1, layers).boxed().toList(), 0.2);
    Schedule schedule =
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            STEPS * 60 * Units.DAY,
            1,
            60 * Units.DAY,
            Schedule.Operations.STUDY,
            null);
    double rate = 0.5 * 0.2 * WIDTH * WIDTH * THICKNESS / schedule.horizon();
    List<ScheduledWell.Target> injection = List.of(new ScheduledWell.Target(rate, 400 * Units.BAR));
    List<ScheduledWell.Target> drawdown = List.of(new ScheduledWell.Target(null, 180 * Units.BAR));
    List<ScheduledWell> wells = new ArrayList<>();
    wells.add(plainWell("I", Role.INJECTOR, new Column(side / 2, side / 2), bore, injection, null));
    for (int corner = 0; corner < 4; corner++) {
      Column column = new Column(corner % 2 == 0 ? 1 : side, corner < 2 ? 1 : side);
      wells.add(plainWell("P" + corner, Role.PRODUCER, column, bore, drawdown, null));
    }
    return new Scenario(schedule, wells, List.of());
  }

  private static ScheduledWell plainWell(
      String name,
      Role role,
      Column column,
      Bore bore,
      List<ScheduledWell.Target> targets,
      @Nullable Double maxWaterCut) {
    return new ScheduledWell(
        name,
        role,
        column,
        bore,
        targets,
        maxWaterCut,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        false,
        null,
        null);
  }
}
