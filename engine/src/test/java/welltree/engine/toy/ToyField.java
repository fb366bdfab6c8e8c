package welltree.engine.toy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Land;
import welltree.engine.drilling.Drilling;
import welltree.engine.economics.Economics;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.optimize.SpsaSettings;
import welltree.engine.risk.Aims;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/**
 * A field whose best plan is known and whose forecasts cost nothing: 20 by 20 columns of 10 m by 20
 * m in two layers, less a corner, with one injector and two producers.
 */
public final class ToyField {
  /** Where each well earns most. */
  public static final Map<String, Column> SWEET_SPOTS =
      Map.of("INJ", new Column(4, 16), "P1", new Column(15, 5), "P2", new Column(10, 10));

  private static final int SIDE = 20;
  private static final double BEST_RATE = 0.25;

  private static final SimulatorSettings BUILTIN =
      new SimulatorSettings(
          SimulatorSpec.of(SimulatorSpec.Kind.BUILTIN), null, null, 0, null, Screen.NONE);
  private static final SelectionSettings SELECTION = new SelectionSettings(0.5, 3, true, 3, null);

  private ToyField() {}

  /** Columns with both indices above 15 are inactive, and those with i = 1 lack their top layer. */
  public static Footprint footprint() {
    int columns = SIDE * SIDE;
    double[] x = new double[columns];
    double[] y = new double[columns];
    BitSet active = new BitSet();
    for (int index = 0; index < columns; index++) {
      int i = index % SIDE + 1;
      int j = index / SIDE + 1;
      x[index] = 10.0 * i;
      y[index] = 20.0 * j;
      boolean inside = i <= 15 || j <= 15;
      active.set(index, inside && i > 1);
      active.set(index + columns, inside);
    }
    return new Footprint(SIDE, SIDE, 2, x, y, active);
  }

  /** Placement, then controls, each for so many iterations of two pairs. */
  public static Study study(long seed, int iterations) {
    var budget = new Level.Budget.Iterations(iterations);
    return study(
        seed,
        BUILTIN,
        List.of(
            Level.of(Level.Variables.PLACEMENT, spsa(2), budget),
            Level.of(Level.Variables.CONTROLS, spsa(2), budget)),
        SELECTION);
  }

  public static Study study(
      long seed, SimulatorSettings simulators, List<Level> levels, SelectionSettings selection) {
    return study(seed, simulators, Ensemble.NONE, Cycles.ONE, levels, selection);
  }

  public static Study study(long seed, Ensemble ensemble, Cycles cycles, List<Level> levels) {
    return study(seed, BUILTIN, ensemble, cycles, levels, SELECTION);
  }

  private static Study study(
      long seed,
      SimulatorSettings simulators,
      Ensemble ensemble,
      Cycles cycles,
      List<Level> levels,
      SelectionSettings selection) {
    Bore top = new Bore(List.of(1), 0.2);
    Range bhp = Range.fixed(1e7);
    return new Study(
        "toy",
        seed,
        UnitSystem.METRIC,
        simulators,
        new Schedule(
            Schedule.Start.INITIAL_STATE,
            3600 * Units.DAY,
            3,
            30 * Units.DAY,
            Schedule.Operations.STUDY,
            null),
        Economics.ofFluids(300, 0, 30, 15, 0.1),
        ensemble,
        List.of(
            plainWell(
                "INJ",
                Role.INJECTOR,
                Siting.vertical(new Column(12, 3), top, true),
                new Range(0, 1),
                bhp,
                null),
            plainWell(
                "P1", Role.PRODUCER, Siting.vertical(new Column(3, 3), top, true), null, bhp, 0.9),
            plainWell(
                "P2",
                Role.PRODUCER,
                Siting.vertical(new Column(18, 14), top, true),
                null,
                bhp,
                0.9)),
        new Constraints(30, List.of(), Map.of(), Capacity.NONE, Land.ANY),
        levels,
        cycles,
        selection,
        Drilling.NONE,
        null,
        List.of(),
        Aims.NPV);
  }

  /** A study with these simulators, and this many simulations in flight. */
  public static Study run(Study study, SimulatorSettings simulators, Integer parallelism) {
    return new Study(
        study.name(),
        study.seed(),
        study.units(),
        simulators,
        study.schedule(),
        study.economics(),
        study.ensemble(),
        study.wells(),
        study.constraints(),
        study.levels(),
        study.cycles(),
        study.selection(),
        study.drilling(),
        parallelism,
        List.of(),
        Aims.NPV);
  }

  public static SpsaSettings spsa(int pairs) {
    return new SpsaSettings(pairs, 0.3, 0.08, SpsaSettings.Scaling.LENGTH);
  }

  /** Oil falls with each well's distance from its sweet spot and each rate's from a quarter. */
  public static Forecast simulate(Scenario scenario) {
    return simulate(scenario, 0);
  }

  public static Forecast simulate(Scenario scenario, double extraOil) {
    double oil = 2000 + extraOil;
    for (ScheduledWell well : scenario.wells()) {
      double away = well.column().cellsTo(SWEET_SPOTS.getOrDefault(well.name(), well.column()));
      oil -= away * away;
      for (ScheduledWell.Target target : well.targets()) {
        Double rate = target.rate();
        oil -= rate == null ? 0 : 100 * (rate - BEST_RATE) * (rate - BEST_RATE);
      }
    }
    List<Production.Totals> steps = new ArrayList<>();
    for (Schedule.ReportTime time : scenario.schedule().reportTimes()) {
      double part = time.seconds() / scenario.schedule().horizon();
      steps.add(new Production.Totals(time.seconds(), oil * part, 50 * part, 100 * part, 0));
    }
    return Forecast.of(new Production(steps));
  }

  private static Well plainWell(
      String name, Role role, Siting siting, Range rate, Range bhp, Double maxWaterCut) {
    return new Well(
        name,
        role,
        siting,
        rate,
        bhp,
        maxWaterCut,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        List.of(),
        Map.of(),
        Zoning.NONE,
        null);
  }
}
