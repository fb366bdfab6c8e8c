package welltree.builtin.blackoil.solver;

import java.util.Arrays;
import java.util.List;
import welltree.bridge.deck.Keyword;
import welltree.bridge.wells.DissolutionLimit;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.StepMemory;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.linear.NumericalFailure;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;

/**
 * Takes a time step: the pressures, then transport, and both again while they disagree. Each error
 * is measured against the volume that passes the wells in the step.
 */
final class TimeStepper {
  /** The aim for how far transport leaves the fluids from filling the pores. */
  private static final double VOLUME_ERROR = 0.3;

  /** The aim for how far it moves the wells' rates from those of the pressure equation. */
  private static final double DRIFT = 0.1;

  /** Pressure and transport agree when both are within this multiple of their aims. */
  private static final double AGREEMENT = 1.5;

  /** The aim for how much the field's rates change from one step to the next. */
  private static final double RATE_CHANGE = 0.15;

  /**
   * The aim for the share of the hydrocarbons' volume that passes the wells: fronts smear with it.
   */
  private static final double THROUGHPUT = 0.03;

  /** A step is taken again if it was this many times as long as those two aims allow. */
  private static final double TOO_LONG = 3;

  /** A run fails if fluids and pores differ by this share of the hydrocarbons' volume. */
  private static final double WORST_VOLUME_ERROR = 0.05;

  /** The same for their oil, which may earn the most where it is the least of what flows. */
  private static final double OIL_DRIFT = 0.15;

  /**
   * Beyond this error in the mobilities, gas would find its channels late, so both are solved
   * again.
   */
  private static final double MOBILITY_MISMATCH = 0.1;

  private static final int MOST_ROUNDS = 3;

  /** New settings are a disturbance if they change the flow through the wells by this share. */
  private static final double DISTURBANCE = 0.1;

  /** A run that needs shorter steps than this, or has more rejected in a row, would only crawl. */
  private static final double SHORTEST = 1e-4 * Units.DAY;

  private static final int MOST_REJECTIONS = 8;

  /** The share of the last trend that the pressure is expected to keep. */
  private static final double PRESSURE_TREND = 0.9;

  private final BlackOilModel model;

  private final List<WellEquation> wells;
  private final FaceFlows faces;
  private final StepMemory memory;
  private final VolumeBalance pressure;
  private final TransportSweeps transport;
  private final SplittingErrors errors;
  private final RateHistory history;
  private final StepLength length = new StepLength();
  private double lastSeconds;

  TimeStepper(
      BlackOilModel model,
      FieldState field,
      List<WellEquation> wells,
      List<AquiferInflux> aquifers,
      PressureSystem system) {
    this.model = model;

    this.wells = wells;
    faces = new FaceFlows(model.mesh.faces.edges());
    memory = new StepMemory(field);
    errors = new SplittingErrors(field.cells);
    pressure = new VolumeBalance(model, field, memory, errors, faces, wells, aquifers, system);
    history = new RateHistory(wells, model.mesh.typicalPoreVolume);
    transport = new TransportSweeps(model, field, faces);
  }

  /**
   * Takes a step from {@code now} of at most {@code longest} seconds, and returns its length.
   *
   * @param newFlow the reservoir m³/s by which new settings change the flow through the wells
   */
  double step(
      double now,
      double longest,
      double newFlow,
      DissolutionLimit dissolution,
      List<Keyword> multipliers)
      throws SimulationException {
    double[] before = faces.transmissibility;
    faces.transmissibility = model.transmissibility(multipliers);
    boolean disturbed =
        !Arrays.equals(before, faces.transmissibility)
            || newFlow * lastSeconds > DISTURBANCE * scale(lastSeconds);
    if (disturbed) {
      length.disturb();
    }
    memory.beginStep(lastSeconds);
    for (int rejections = 0; ; rejections++) {
      double seconds = length.next(longest);
      double ahead = rejections > 0 ? 0 : Math.min(seconds, 2 * lastSeconds);
      memory.guessEnd(disturbed ? 0 : PRESSURE_TREND * ahead, disturbed ? ahead / 2 : ahead);
      memory.limitDissolution(dissolution, seconds);
      double error = attempt(now, seconds);
      double change = disturbed ? 0 : history.change(pressure.throughput(), seconds);
      double excess =
          Math.max(
              change / RATE_CHANGE, pressure.throughput() / (THROUGHPUT * model.hydrocarbonVolume));
      if (Double.isFinite(error) && (excess < TOO_LONG || !length.mayShorten(seconds))) {
        length.accept(seconds, Math.max(error, excess));
        history.endStep(pressure.throughput(), seconds);
        lastSeconds = seconds;
        errors.endStep(now + seconds, seconds);
        requireFullPores(now);
        return seconds;
      } else if (rejections == MOST_REJECTIONS || seconds < SHORTEST) {
        throw NumericalFailure.at(now, "found no solution of the flow equations");
      }
      length.reject(seconds);
      pressure.forget();
    }
  }

  /**
   * Returns how many times as long the step is as the errors of its first round allow, or infinity
   * if no round brings agreement.
   */
  private double attempt(double now, double seconds) {
    double first = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!pressure.solve(
          now, seconds, Math.max(history.negligible(seconds), errors.inheritedVolume()))) {
        break;
      }
      transport.solve();
      errors.measure();
      double error = disagreement(seconds);
      first = round == 0 ? Math.sqrt(error) : first;
      // Mobilities may not settle where a front just reaches a cell, and that is no failure.
      boolean mobilitiesAgree = errors.mobility() <= MOBILITY_MISMATCH || round == MOST_ROUNDS - 1;

      if (error <= AGREEMENT && mobilitiesAgree) {
        return first;
      } else if (!mobilitiesAgree) {
        errors.meetHalfway(memory);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** How far transport has moved from the pressure equation, as a multiple of the aims. */
  private double disagreement(double seconds) {
    double drift = 0;
    double oilDrift = 0;
    for (WellEquation well : wells) {
      drift += seconds * well.drift();
      oilDrift += seconds * well.oilDrift();
    }
    // No step, however short, is blamed for what the last one left.
    double newVolumeError = errors.volume() - errors.inheritedVolume();
    return Math.max(
        Math.max(newVolumeError / VOLUME_ERROR, drift / DRIFT) / scale(seconds),
        oilDrift / OIL_DRIFT / history.oilScale(seconds));
  }

  private void requireFullPores(double now) throws SimulationException {
    if (errors.volume() > WORST_VOLUME_ERROR * model.hydrocarbonVolume) {
      throw NumericalFailure.at(now, "could not make the fluids fill the pores");
    }
  }

  private double scale(double seconds) {
    return history.scale(pressure.throughput(), seconds);
  }
}
