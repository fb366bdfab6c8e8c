package welltree.builtin.simulator;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.Restart;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.builtin.coarse.CoarseModel;
import welltree.builtin.coarse.Merging;
import welltree.builtin.coarse.Partition;
import welltree.builtin.control.ReservoirState;
import welltree.builtin.control.Watchdog;
import welltree.builtin.control.WellManager;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.schedule.ScheduleReader;
import welltree.builtin.schedule.SupportedSchedule;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;

/**
 * A finite-volume simulator for oil-water and black-oil decks. A result depends on the deck and the
 * scenario alone, to the last bit.
 */
public final class BuiltinSimulator implements Simulator {
  /**
   * Raise it with any change that alters a result, so that a resumed study values its plans again.
   */
  private static final String REVISION = "4";

  private record Run(ReservoirState start, WellManager wells, ReservoirState end) {}

  private final String revision;

  /** For a cell of the grid, the cell of the mesh that holds it. */
  private final IntUnaryOperator cells;

  private final ScheduleReader schedule;
  private final ReservoirState initial;
  private final SharedHistory history;
  private final Duration timeLimit;

  private BuiltinSimulator(
      String revision,
      IntUnaryOperator cells,
      ScheduleReader schedule,
      ReservoirState initial,
      SharedHistory history,
      Duration timeLimit) {
    this.revision = revision;
    this.cells = cells;
    this.schedule = schedule;
    this.initial = initial;
    this.history = history;
    this.timeLimit = timeLimit;
  }

  /**
   * Does all the work that the deck's simulations share.
   *
   * @throws BadInputException naming what is wrong in the deck, or is not modelled
   */
  public static BuiltinSimulator of(Reservoir reservoir) {
    return of(new PreparedDeck(reservoir), false);
  }

  /**
   * As {@link #of}, but it leaves out what it does not model. Its results may only choose the
   * designs that another simulator runs.
   */
  public static BuiltinSimulator asScreen(Reservoir reservoir) {
    return of(lenient(reservoir), true);
  }

  /** As {@link #asScreen}, with the deck's cells merged into blocks. */
  public static Simulator asCoarseScreen(Reservoir reservoir) {
    PreparedDeck deck = lenient(reservoir);
    CoarseModel coarse = new CoarseModel(deck.buildFineModel());
    ActiveCells cells = deck.cells();
    Partition partition = coarse.partition();
    return of(
        REVISION + "." + CoarseModel.REVISION,
        gridCell -> partition.blockOf(cells.number(gridCell)),
        deck.schedule(coarse),
        deck.buildInitialState(coarse));
  }

  /** How many blocks the {@linkplain #asCoarseScreen coarse screen} makes of a deck's cells. */
  public static int blocksOf(Reservoir reservoir) {
    return Merging.of(lenient(reservoir).buildFineModel()).blocks();
  }

  private static PreparedDeck lenient(Reservoir reservoir) {
    return new PreparedDeck(reservoir, new Refusals(), Refusals::throwIfFailed);
  }

  private static BuiltinSimulator of(PreparedDeck deck, boolean asScreen) {
    return of(REVISION, deck.cells()::number, deck.schedule(asScreen), deck.buildInitialState());
  }

  private static BuiltinSimulator of(
      String revision, IntUnaryOperator cells, ScheduleReader schedule, ReservoirState initial) {
    return new BuiltinSimulator(
        revision,
        cells,
        schedule,
        initial,
        new SharedHistory(initial),
        ChronoUnit.FOREVER.getDuration());
  }

  /**
   * Refuses a deck or a scenario that this simulator cannot run, without building its mesh.
   *
   * @throws Refusals.Refused with all that is not modelled or is wrong, and the remedy
   */
  public static void check(Reservoir reservoir, Scenario scenario) {
    obstacles(reservoir, scenario, false).throwIfAny();
  }

  /**
   * What the {@linkplain #asScreen screen} leaves out of a deck and a scenario.
   *
   * @throws BadInputException if it cannot run them even so
   */
  public static List<String> leftOutByScreen(Reservoir reservoir, Scenario scenario) {
    Refusals refusals = obstacles(reservoir, scenario, true);
    refusals.throwIfFailed();
    return refusals.list();
  }

  private static Refusals obstacles(Reservoir reservoir, Scenario scenario, boolean asScreen) {
    Refusals refusals = new Refusals();
    PreparedDeck deck = new PreparedDeck(reservoir, refusals, undecided -> {});
    refusals.check(
        () ->
            SupportedSchedule.check(
                reservoir, PlannedSchedule.of(reservoir, scenario).steps(), refusals));
    reservoir.schedule().restart().ifPresent(restart -> checkWells(restart, reservoir, refusals));
    // What has been noted already would stop this reading before it found anything else.
    refusals.check(() -> deck.schedule(asScreen || !refusals.isEmpty()).read(scenario));
    return refusals;
  }

  /** The wells of a restart file belong to no step of the schedule. */
  private static void checkWells(Restart restart, Reservoir reservoir, Refusals refusals) {
    ScheduleState state = reservoir.schedule().initial();
    ReportStep step =
        new ReportStep(0, 0, false, ScheduleKeyword.gathering(restart.wells()), state);
    refusals.check(() -> SupportedSchedule.check(reservoir, List.of(step), refusals));
    state.problems().forEach(problem -> refusals.note(problem.error()));
  }

  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    return Forecast.of(
        run(scenario, scenario.schedule().horizon())
            .wells
            .ledger()
            .at(scenario.schedule().reportTimes()));
  }

  /** The same simulation, with each well's profile and each cell's oil. */
  public DetailedForecast simulateInDetail(Scenario scenario)
      throws SimulationException, InterruptedException {
    return simulateInDetail(scenario, scenario.schedule().horizon());
  }

  /** Likewise until the field stops, at the report time so many seconds after the plan's start. */
  public DetailedForecast simulateInDetail(Scenario scenario, double stop)
      throws SimulationException, InterruptedException {
    Run run = run(scenario, stop);
    List<Schedule.ReportTime> times =
        scenario.schedule().reportTimes().stream().filter(time -> time.seconds() <= stop).toList();
    return new DetailedForecast(
        run.wells.ledger().at(times), byGridCell(run.start.oil()), byGridCell(run.end.oil()));
  }

  private IntToDoubleFunction byGridCell(double[] byActiveCell) {
    return gridCell -> byActiveCell[cells.applyAsInt(gridCell)];
  }

  private Run run(Scenario scenario, double stop) throws SimulationException, InterruptedException {
    long start = System.nanoTime();
    Watchdog watchdog = () -> checkMayGoOn(start);
    ScheduleReader.Timelines timelines;
    try {
      timelines = schedule.read(scenario, stop);
    } catch (BadInputException refused) {
      // An interrupt also fails the reading of a file, and that says nothing against the plan.
      watchdog.check();
      throw SimulationException.permanent(String.valueOf(refused.getMessage()));
    }
    ReservoirState state = initial;
    WellManager wells = new WellManager(timelines.forecast());
    if (timelines.history().isPresent()) {
      SharedHistory.End end = history.endOf(timelines.history().get(), watchdog);
      state = end.reservoir();
      wells = end.wells().continuedBy(timelines.forecast());
    }
    return new Run(state, wells, state.simulate(wells, watchdog));
  }

  @Override
  public String revision() {
    return revision;
  }

  @Override
  public BuiltinSimulator withTimeLimit(Duration limit) {
    return new BuiltinSimulator(revision, cells, schedule, initial, history, limit);
  }

  private void checkMayGoOn(long start) throws SimulationException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0) {
      throw new SimulationException(
          "The built-in simulator passed its time limit of "
              + timeLimit.toMillis() / 1000.0
              + " s");
    }
  }
}
