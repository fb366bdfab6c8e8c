package welltree.builtin.oilwater.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import welltree.builtin.control.KernelRun;
import welltree.builtin.control.Watchdog;
import welltree.builtin.control.WellManager;
import welltree.builtin.linear.NumericalFailure;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.pressure.PressureEquation;
import welltree.builtin.oilwater.pressure.Wells;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.oilwater.transport.Transport;
import welltree.builtin.schedule.WellTimeline;
import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellSetting;
import welltree.engine.optimize.Step;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;

/**
 * One simulation. Each pressure solve gives the total flow for a span of time, and transport then
 * crosses that span in steps that end at the report times, as Flow's do.
 */
final class OilWaterRun implements KernelRun {
  /** Each failed solve is repeated for a shorter span. A run that needs more would only crawl. */
  private static final int MOST_FAILED_SOLVES = 20;

  /** One transport step may pass this share of the pore volume through the perforations. */
  private static final double LARGEST_THROUGHPUT = 0.1;

  /**
   * A span of several steps may pass this share of the pore volume between wells on pressure. The
   * mobilities foreseen for a longer one lag behind, and with them the rates.
   */
  private static final double LARGEST_FREE_FLOW = 0.015;

  /** Flows below this share of the mean so far add little to the totals, and get less care. */
  private static final double NEGLIGIBLE_FLOW = 0.2;

  /** The share of a negligible flow by which a well's rate may be off. */
  private static final double RATE_NOISE = 0.1;

  /** The run may end when the wells can add no more than this share to what they have moved. */
  private static final double NEGLIGIBLE_VOLUME = 2e-4;

  private final OilWaterModel model;
  private final WellManager manager;
  private final Watchdog watchdog;
  private final ReportClock clock;
  private final PvtState conditions;
  private final Saturations saturations;
  private final FluidsInPlace contents;
  private final PressureEquation pressure;
  private final Wells wells;
  private final Transport transport;
  private final PressureStepControl pace;
  private int failedSolves;
  private double spanEnd;

  /** The field's mean pressure at the end of the span, which is when the cells' pressures hold. */
  private double pressureAtSpanEnd;

  private double meanPressure;

  /** Transport leaves the mobilities of an earlier time. */
  private boolean mobilitiesLag;

  /** All that has passed the wellheads, in surface m³. */
  private double moved;

  OilWaterRun(OilWaterState from, WellManager manager, Watchdog watchdog) {
    this.model = from.model;
    this.manager = manager;
    this.watchdog = watchdog;
    WellTimeline timeline = manager.timeline();
    clock = new ReportClock(timeline);
    conditions = new PvtState(model);
    saturations = new Saturations(model, conditions);
    Flows flows = new Flows(model.mesh, timeline.cellsOfWells());
    contents = new FluidsInPlace(flows.network.nodes);
    from.restore(conditions, contents);
    saturations.updateMobilities(contents);
    wells = new Wells(model.mesh, conditions, saturations, flows);
    pressure = new PressureEquation(model, wells, conditions, saturations, flows);
    transport = new Transport(model, conditions, saturations, flows);
    pace = new PressureStepControl(model.mesh, flows);
    meanPressure = wells.voidage().pressure();
  }

  @Override
  public void follow(List<WellSetting> settings) throws SimulationException, InterruptedException {
    if (wells.follow(settings)) {
      pace.disturb(timeStep());
    }
    spanEnd = solvePressure();
    pressureAtSpanEnd = wells.voidage().pressure();
  }

  @Override
  public Step step() throws SimulationException {
    double end = clock.stepEnd(spanEnd, longestStep());
    double seconds = end - clock.now();
    SurfaceRates[] volumes = transport.advance(contents, seconds);
    moved += Arrays.stream(volumes).mapToDouble(SurfaceRates::liquid).sum();
    if (!Double.isFinite(moved)) {
      throw NumericalFailure.at(end, "diverged");
    } else if (end == spanEnd) {
      contents.requireFullPores(conditions, moved, end);
    }
    meanPressure += (pressureAtSpanEnd - meanPressure) * seconds / (spanEnd - clock.now());
    clock.moveTo(end);
    mobilitiesLag = true;
    return new Step(
        end, wells.endTimeStep(volumes, seconds, RATE_NOISE * negligibleFlow()), end < spanEnd);
  }

  /** Whether no well will produce again, and the reservoir has next to no room left. */
  @Override
  public boolean isSpent() {
    return !manager.mayProduce()
        && wells.haveLessRoomThan(NEGLIGIBLE_VOLUME * moved, manager.timeline());
  }

  @Override
  public SurfaceRates potential(int well, WellSetting setting) {
    return presentWells().potential(well, setting);
  }

  @Override
  public InflowPerformance inflow(int well, WellSetting setting) {
    return presentWells().inflow(well, setting);
  }

  @Override
  public Voidage voidage() {
    return wells.voidage();
  }

  @Override
  public double meanPressure() {
    return meanPressure;
  }

  @Override
  public double storage() {
    return wells.storage();
  }

  @Override
  public SurfaceRates inPlace() {
    return new SurfaceRates(
        Arrays.stream(contents.oil).sum(), Arrays.stream(contents.water).sum(), 0);
  }

  @Override
  public OilWaterState finish() {
    return new OilWaterState(model, conditions, contents);
  }

  private Wells presentWells() {
    if (mobilitiesLag) {
      saturations.updateMobilities(contents);
      mobilitiesLag = false;
    }
    return wells;
  }

  /** Finds the flows for the next span, and returns the time at which that ends. */
  private double solvePressure() throws SimulationException, InterruptedException {
    double now = clock.now();
    double negligibleFlow = negligibleFlow();
    List<Boolean> onRate = wells.onRate();
    BooleanSupplier stalled = wells.watchForStalls();
    double nextChange = manager.nextChange();
    while (true) {
      watchdog.check();
      double end = clock.spanEnd(pace.span(), nextChange);
      // Implicit steps take mobilities at their ends, which on average lie this far ahead.
      double ahead = (end + clock.stepEnd(end, longestStep())) / 2 - now;
      transport.foresee(contents, ahead);
      if (!pressure.solve(contents, end - now, negligibleFlow)) {
        if (++failedSolves > MOST_FAILED_SOLVES) {
          throw NumericalFailure.at(now, "found no solution of the pressure equation");
        }
        transport.forgetFlows();
        pace.retreat(end - now);
        continue;
      }
      if (now == 0 && wells.haveOneThatCannotStart() && pace.confineToGrace()) {
        continue;
      }
      transport.followFlows();
      if (stalled.getAsBoolean() && pace.confineStall(end - now, timeStep())) {
        continue;
      }
      if (end > manager.nextTest() && manager.wouldReopen(end, wells)) {
        // The span ends where WTEST first has a chance to open the well.
        nextChange = manager.nextTest();
        continue;
      }
      double change =
          pace.isDisturbed()
              ? drift(ahead, negligibleFlow)
              : pace.change(end - now, negligibleFlow);
      if (pace.accepts(end - now, change, !wells.onRate().equals(onRate), timeStep())) {
        pace.limitTo(
            Math.max(
                timeStep(), LARGEST_FREE_FLOW * model.mesh.typicalPoreVolume / wells.freeFlow()));
        return end;
      }
    }
  }

  /**
   * After a change of targets, only the future of the wells themselves tells how fast things move.
   */
  private double drift(double ahead, double negligibleFlow) {
    transport.foresee(contents, ahead);
    return wells.drift() / (wells.throughput() + negligibleFlow + Double.MIN_NORMAL);
  }

  private double negligibleFlow() {
    return clock.elapsed() > 0 ? NEGLIGIBLE_FLOW * moved / clock.elapsed() : 0;
  }

  private double timeStep() {
    return Math.min(clock.reportStep(), longestStep());
  }

  private double longestStep() {
    return Math.min(
        Units.YEAR, LARGEST_THROUGHPUT * model.mesh.typicalPoreVolume / wells.throughput());
  }
}
