package welltree.builtin.blackoil.solver;

import java.util.List;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.StepMemory;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.run.NumericalFailure;
import welltree.builtin.schedule.DissolutionLimit;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;

/**
 * Takes a time step: the pressures, then transport, and both again while they disagree. Each error
 * is measured against the volume that passes the wells in the step.
 */
final class TimeStepper {
  /** What is aimed at: how far transport leaves the fluids from filling the pores, */
  private static final double VOLUME_ERROR = 0.3;

  /** how far it moves the wells' rates from those of the pressure equation, */
  private static final double DRIFT = 0.1;

  /** and how much the field's rates change from one step to the next. */
  private static final double RATE_CHANGE = 0.12;

  /** Pressure and transport agree when the first two are within this multiple of their aims. */
  private static final double AGREEMENT = 1.5;

  private static final int MOST_ROUNDS = 3;

  /** New settings are a disturbance if they change the flow through the wells by this share. */
  private static final double DISTURBANCE = 0.1;

  /** Flows below this share of the mean so far add little to the totals, and get less care. */
  private static final double NEGLIGIBLE_FLOW = 0.2;

  /** So do flows that move less than this share of the pores in a step. */
  private static final double STILL = 1e-5;

  /** A run that needs shorter steps than this, or has more rejected in a row, would only crawl. */
  private static final double SHORTEST = 1e-4 * Units.DAY;

  private static final int MOST_REJECTIONS = 8;

  /** The share of the last trend that the pressure is expected to keep. */
  private static final double PRESSURE_TREND = 0.9;

  private final BlackOilModel model;
  private final FieldState field;
  private final List<WellEquation> wells;
  private final StepMemory memory;
  private final VolumeBalance pressure;
  private final TransportSweeps transport;
  private final StepLength length = new StepLength();
  private double lastSeconds;
  private double elapsed;

  /** The reservoir volume that has passed the wells. */
  private double moved;

  /** The field's rates in the last step, by reservoir volume: water, oil, gas and injection. */
  private double[] lastRates = new double[0];

  private boolean rsLimited = true;

  TimeStepper(
      BlackOilModel model,
      FieldState field,
      List<WellEquation> wells,
      List<AquiferInflux> aquifers) {
    this.model = model;
    this.field = field;
    this.wells = wells;
    FaceFlows faces = new FaceFlows(model.mesh.faces.edges());
    memory = new StepMemory(field, model.materials.saturation());
    pressure = new VolumeBalance(model, field, memory, faces, wells, aquifers);
    transport = new TransportSweeps(model, field.cells, faces);
  }

  /**
   * Takes a step from {@code now} of at most {@code longest} seconds, and returns its length.
   *
   * @param newFlow the reservoir m³/s by which new settings change the flow through the wells
   */
  double step(double now, double longest, double newFlow, DissolutionLimit dissolution)
      throws SimulationException {
    boolean disturbed =
        lastSeconds == 0 || newFlow * lastSeconds > DISTURBANCE * scale(lastSeconds);
    if (disturbed) {
      length.disturb();
    }
    memory.beginStep(lastSeconds);
    for (int rejections = 0; ; rejections++) {
      double seconds = length.next(longest);
      double ahead = rejections > 0 ? 0 : Math.min(seconds, 2 * lastSeconds);
      memory.guessEnd(disturbed ? 0 : PRESSURE_TREND * ahead, disturbed ? ahead / 2 : ahead);
      if (rsLimited || Double.isFinite(dissolution.perSecond())) {
        memory.limitRs(dissolution.perSecond() * seconds, dissolution.inAllCells());
        rsLimited = Double.isFinite(dissolution.perSecond());
      }
      double error = attempt(now, seconds);
      if (Double.isFinite(error)) {
        double change = noteRates(seconds);
        length.accept(
            seconds,
            Math.max(error, disturbed ? 0 : change * change / (RATE_CHANGE * RATE_CHANGE)));
        lastSeconds = seconds;
        elapsed += seconds;
        moved += pressure.throughput();
        return seconds;
      } else if (rejections == MOST_REJECTIONS || seconds < SHORTEST) {
        throw NumericalFailure.at(now, "found no solution of the flow equations");
      }
      length.reject(seconds);
      pressure.forget();
    }
  }

  /** Returns the error of the first round, or infinity if no round brings agreement. */
  private double attempt(double now, double seconds) {
    double first = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!pressure.solve(now, seconds, negligible(seconds))) {
        break;
      }
      transport.solve();
      double drift = 0;
      for (WellEquation well : wells) {
        drift += seconds * well.drift();
      }
      double volume = field.volumeError();
      double error = Math.max(volume / VOLUME_ERROR, drift / DRIFT) / scale(seconds);
      first = round == 0 ? error : first;
      if (error <= AGREEMENT) {
        return first;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Keeps the field's rates in this step, and tells by what share they differ from the last. */
  private double noteRates(double seconds) {
    double[] rates = new double[4];
    wells.forEach(well -> well.addReservoirRates(rates));
    double change = 0;
    for (int kind = 0; kind < lastRates.length; kind++) {
      change += Math.abs(rates[kind] - lastRates[kind]);
    }
    lastRates = rates;
    return change * seconds / scale(seconds);
  }

  private double scale(double seconds) {
    return Math.max(pressure.throughput(), negligible(seconds))
        + STILL * model.mesh.typicalPoreVolume;
  }

  private double negligible(double seconds) {
    return elapsed > 0 ? NEGLIGIBLE_FLOW * moved / elapsed * seconds : 0;
  }
}
