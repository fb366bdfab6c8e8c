package welltree.builtin.blackoil.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.bridge.wells.DissolutionLimit;
import welltree.builtin.blackoil.model.BlackOilCell;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.linear.NumericalFailure;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.simulation.SimulationException;

/** One black-oil simulation, which its caller advances step by step. Not thread-safe. */
public final class BlackOilRun {
  /** Each component is conserved by construction, so only rounding may show. */
  private static final double MASS_TOLERANCE = 1e-9;

  private final BlackOilModel model;
  private final FieldState field;
  private final List<WellEquation> wells = new ArrayList<>();
  private final List<AquiferInflux> aquifers = new ArrayList<>();
  private final List<WellFlow> flows = new ArrayList<>();

  /** Made at the first step, so that a state that is only kept takes little memory. */
  private @Nullable TimeStepper stepper;

  private @Nullable Voidage voidage;
  private double now;

  /** What should be in the ground, but for the aquifers' influx. */
  private SurfaceRates expected;

  /** All that has been in the ground or has passed the wells: the scale of rounding errors. */
  private SurfaceRates handled;

  /** A run at the model's initial state. */
  public BlackOilRun(BlackOilModel model) {
    this(model, new FieldState(model.mesh, model.materials, model.initial));
    model.aquifers.forEach(aquifer -> aquifers.add(new AquiferInflux(aquifer, model.mesh.depth)));
  }

  private BlackOilRun(BlackOilModel model, FieldState field) {
    this.model = model;
    this.field = field;
    expected = field.inPlace();
    handled = expected;
  }

  /** A run that goes on from where this one is. */
  public BlackOilRun copy() {
    BlackOilRun copy = new BlackOilRun(model, field.copy());
    wells.forEach(well -> copy.wells.add(well.copyIn(copy.field)));
    aquifers.forEach(aquifer -> copy.aquifers.add(aquifer.copy()));
    copy.flows.addAll(flows);
    copy.now = now;
    copy.expected = expected;
    copy.handled = handled;
    return copy;
  }

  /**
   * Takes one time step of its own choice.
   *
   * @param settings of each well. A well keeps its place in the list, which may grow.
   * @param thenEnds whether the run ends after {@code longest} seconds
   * @return the step's length: exactly {@code longest} seconds, or less
   */
  public double step(
      List<WellSetting> settings, DissolutionLimit dissolution, double longest, boolean thenEnds)
      throws SimulationException {
    double newFlow = 0;
    for (int index = 0; index < settings.size(); index++) {
      if (index == wells.size()) {
        wells.add(new WellEquation(field, model.mesh.depth));
      }
      newFlow += wells.get(index).follow(settings.get(index));
    }
    if (stepper == null) {
      stepper = new TimeStepper(model, field, wells, aquifers);
    }
    double seconds = stepper.step(now, longest, thenEnds, newFlow, dissolution);
    endStep(seconds);
    return seconds;
  }

  private void endStep(double seconds) {
    flows.clear();
    voidage = null;
    for (WellEquation well : wells) {
      WellFlow flow = well.endStep(seconds);
      flows.add(flow);
      SurfaceRates volumes = flow.rates().times(seconds * well.setting().efficiency());
      expected =
          expected.plus(volumes.times(well.setting().duty() == WellSetting.Duty.PRODUCE ? -1 : 1));
      handled = handled.plus(volumes);
    }
    aquifers.forEach(AquiferInflux::endStep);
    now += seconds;
  }

  /** What a well did in the last step. */
  public WellFlow flow(int well) {
    return flows.get(well);
  }

  /** The rates that a well would have now under all the limits of this setting. */
  public SurfaceRates potential(int well, WellSetting setting) {
    WellEquation equation =
        well < wells.size() ? wells.get(well) : new WellEquation(field, model.mesh.depth);
    return equation.ratesUnder(setting);
  }

  /** Takes a pass over all cells, once in each step. */
  public Voidage voidage() {
    if (voidage == null) {
      voidage = field.voidage(model.mainFluids);
    }
    return voidage;
  }

  /** The mean pressure, weighted by the hydrocarbons' volume. */
  public double meanPressure() {
    return field.meanPressure();
  }

  /** By cell, its oil in surface m³. */
  public double[] oil() {
    return Arrays.stream(field.cells).mapToDouble(cell -> cell.oil).toArray();
  }

  /** A cell's state now. */
  public BlackOilCell stateOf(int cell) {
    FluidCell state = field.cells[cell];
    return new BlackOilCell(state.pressure, state.sw, state.sg, state.rs, state.rv);
  }

  /** Fails unless each component in the ground is what there was, less what has been taken. */
  public void checkBalance() throws SimulationException {
    SurfaceRates found = field.inPlace();
    double influx = aquifers.stream().mapToDouble(AquiferInflux::given).sum();
    double tolerance = MASS_TOLERANCE * (handled.liquid() + Math.abs(influx));
    if (!(Math.abs(found.oil() - expected.oil()) <= tolerance
        && Math.abs(found.water() - expected.water() - influx) <= tolerance
        && Math.abs(found.gas() - expected.gas()) <= tolerance + MASS_TOLERANCE * handled.gas())) {
      throw NumericalFailure.at(now, "had lost its material balance");
    }
  }
}
