package welltree.builtin.run;

import java.util.List;
import welltree.builtin.model.CellState;
import welltree.builtin.model.CompletedWell;
import welltree.builtin.model.OilWaterModel;
import welltree.builtin.pressure.PressureEquation;
import welltree.builtin.pressure.Wells;
import welltree.builtin.state.Flows;
import welltree.builtin.state.FluidsInPlace;
import welltree.builtin.state.PvtState;
import welltree.builtin.state.Saturations;
import welltree.builtin.transport.Transport;
import welltree.builtin.transport.WellVolumes;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;

/**
 * One simulation. Each pressure solve gives the total flow for a span of time, and transport then
 * crosses that span in steps that end at the report times, as Flow's do.
 */
public final class OilWaterRun {
  /** Each failed solve is repeated for a shorter span. A run that needs more would only crawl. */
  private static final int MOST_FAILED_SOLVES = 20;

  /** One transport step may pass this share of the pore volume through the perforations. */
  private static final double LARGEST_THROUGHPUT = 0.1;

  /** Flows below this share of the mean so far add little to the totals, and get less care. */
  private static final double NEGLIGIBLE_FLOW = 0.2;

  /** The share of a negligible flow by which a well's rate may be off. */
  private static final double RATE_NOISE = 0.1;

  /** The run may end when the wells can add no more than this share to what they have moved. */
  private static final double NEGLIGIBLE_VOLUME = 2e-4;

  private final OilWaterModel model;
  private final double reportStep;
  private final ReportClock timeline;
  private final PvtState conditions;
  private final FluidsInPlace contents;
  private final PressureEquation pressure;
  private final Wells wells;
  private final Transport transport;
  private final PressureStepControl pace;
  private final MaterialBalance balance;
  private int failedSolves;

  public OilWaterRun(OilWaterModel model, List<CompletedWell> completed, Schedule schedule) {
    this.model = model;
    reportStep = Math.min(schedule.reportStep(), schedule.horizon() / schedule.controlSteps());
    timeline = new ReportClock(schedule);
    conditions = new PvtState(model);
    Saturations saturations = new Saturations(model, conditions);
    Flows flows = new Flows(model.mesh, completed);
    contents = new FluidsInPlace(flows.network.nodes);
    contents.fill(model.initialSaturation, conditions);
    wells = new Wells(model.mesh, completed, conditions, saturations, flows);
    pressure = new PressureEquation(model, wells, conditions, saturations, flows);
    transport = new Transport(model, conditions, saturations, flows);
    pace = new PressureStepControl(model.mesh, flows);
    balance = new MaterialBalance(contents);
  }

  /** Simulates up to the horizon. */
  public Production complete(Watchdog watchdog) throws SimulationException, InterruptedException {
    while (!timeline.isOver() && !wells.areSpent(NEGLIGIBLE_VOLUME * balance.moved())) {
      if (wells.follow(timeline.controlStep())) {
        pace.disturb(timeStep());
      }
      crossSpan(solvePressure(watchdog), watchdog);
    }
    balance.checkMass(timeline.now());
    while (!timeline.isOver()) {
      timeline.reach(balance.totals(timeline.nextReport()));
    }
    return timeline.production();
  }

  /** A cell's state at the time reached. */
  public CellState stateOf(int cell) {
    return new CellState(conditions.pressure[cell], contents.saturation(cell, conditions));
  }

  /** Finds the flows for the next span, and returns the time at which that ends. */
  private double solvePressure(Watchdog watchdog) throws SimulationException, InterruptedException {
    double now = timeline.now();
    double negligibleFlow = negligibleFlow();
    List<Boolean> onRate = wells.onRate();
    while (true) {
      watchdog.check();
      double end = timeline.spanEnd(pace.span());
      // Implicit steps take mobilities at their ends, which on average lie this far ahead.
      double ahead = (end + timeline.stepEnd(end, longestStep())) / 2 - now;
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
      double change =
          pace.isDisturbed()
              ? drift(ahead, negligibleFlow)
              : pace.change(end - now, negligibleFlow);
      if (pace.accepts(end - now, change, !wells.onRate().equals(onRate), timeStep())) {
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

  /** Transports until {@code end}, or until a well is shut. */
  private void crossSpan(double end, Watchdog watchdog)
      throws SimulationException, InterruptedException {
    boolean shut = false;
    while (timeline.now() < end && !shut) {
      watchdog.check();
      double stepEnd = timeline.stepEnd(end, longestStep());
      WellVolumes volumes = transport.advance(contents, stepEnd - timeline.now());
      balance.add(volumes, stepEnd);
      timeline.reach(balance.totals(stepEnd));
      shut = wells.shutThoseDue(volumes.oil, volumes.water, RATE_NOISE * negligibleFlow());
    }
    if (shut) {
      pace.disturb(timeStep());
    }
    if (timeline.now() == end) {
      balance.checkVolume(conditions, end);
    }
  }

  private double negligibleFlow() {
    return timeline.now() > 0 ? NEGLIGIBLE_FLOW * balance.moved() / timeline.now() : 0;
  }

  private double timeStep() {
    return Math.min(reportStep, longestStep());
  }

  private double longestStep() {
    return Math.min(
        Units.YEAR, LARGEST_THROUGHPUT * model.mesh.typicalPoreVolume / wells.throughput());
  }
}
