package welltree.builtin.blackoil.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.control.KernelRun;
import welltree.builtin.control.WellManager;
import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.optimize.Step;
import welltree.engine.simulation.SimulationException;

/** One black-oil simulation. It takes new settings for every time step. */
final class BlackOilRun implements KernelRun {
  private final BlackOilModel model;
  private final WellManager manager;
  private final FieldState field;
  private final List<WellEquation> wells = new ArrayList<>();
  private final List<AquiferInflux> aquifers;
  private final TimeStepper stepper;

  /** It takes a pass over all cells, so it is kept for the step. */
  private @Nullable Voidage voidage;

  /** The reservoir m³/s by which the last settings changed the flow through the wells. */
  private double newFlow;

  BlackOilRun(BlackOilState from, WellManager manager) {
    this.model = from.model();
    this.manager = manager;
    field = from.field().get();
    from.wells().forEach(well -> wells.add(well.copyIn(field)));
    while (wells.size() < manager.timeline().wells().size()) {
      wells.add(new WellEquation(field, model.mesh.depth));
    }
    aquifers = from.aquifers().stream().map(AquiferInflux::copy).toList();
    stepper =
        new TimeStepper(
            model,
            field,
            wells,
            aquifers,
            new PressureSystem(model, manager.timeline().cellsOfWells()));
  }

  @Override
  public void follow(List<WellSetting> settings) {
    newFlow = 0;
    for (int well = 0; well < wells.size(); well++) {
      newFlow += wells.get(well).follow(settings.get(well));
    }
  }

  @Override
  public Step step() throws SimulationException {
    double now = manager.now();
    double limit =
        Math.min(manager.nextChange(), Math.min(manager.nextTest(), manager.nextJudgement()));
    double seconds =
        stepper.step(now, limit - now, newFlow, manager.dissolution(), manager.multipliers());
    List<WellFlow> flows = wells.stream().map(well -> well.endStep(seconds)).toList();
    aquifers.forEach(AquiferInflux::endStep);
    voidage = null;
    return new Step(seconds == limit - now ? limit : now + seconds, flows, false);
  }

  @Override
  public SurfaceRates potential(int well, WellSetting setting) {
    return wells.get(well).ratesUnder(setting);
  }

  @Override
  public InflowPerformance inflow(int well, WellSetting setting) {
    return wells.get(well).inflowUnder(setting);
  }

  @Override
  public Voidage voidage() {
    if (voidage == null) {
      voidage = field.voidage(model.mainFluids);
    }
    return voidage;
  }

  @Override
  public double meanPressure() {
    return voidage().pressure();
  }

  @Override
  public double storage() {
    return field.storage();
  }

  @Override
  public SurfaceRates inPlace() {
    double influx = aquifers.stream().mapToDouble(AquiferInflux::given).sum();
    return wells.stream()
        .map(WellEquation::stored)
        .reduce(field.inPlace(), SurfaceRates::plus)
        .minus(new SurfaceRates(0, influx, 0));
  }

  @Override
  public BlackOilState finish() {
    return new BlackOilState(model, field::copy, wells, aquifers);
  }
}
