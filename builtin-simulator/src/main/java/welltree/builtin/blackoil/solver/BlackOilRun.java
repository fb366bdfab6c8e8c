package welltree.builtin.blackoil.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.model.InitialCell;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.run.NumericalFailure;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;

/**
 * One black-oil simulation, which its caller advances step by step. A step solves the pressures and
 * then transport, and repeats both if they disagree. Not thread-safe.
 */
public final class BlackOilRun {
  private static final double MASS_TOLERANCE = 1e-9;

  private final BlackOilModel model;
  private final FieldState field;
  private final List<WellEquation> wells = new ArrayList<>();
  private final List<AquiferInflux> aquifers = new ArrayList<>();
  private final List<WellFlow> flows = new ArrayList<>();

  /** Made at the first step, so that a state that is only kept takes little memory. */
  private @Nullable Solvers solvers;

  private double now;
  private double rsRate = Double.POSITIVE_INFINITY;
  private boolean rsRateInAllCells;

  /** What should be in the ground, but for the aquifers' influx. */
  private SurfaceRates expected;

  /** The reservoir volume that has passed the wells. */
  private double moved;

  private double wanted = Tune.of("first", 10) * Units.DAY;
  private double[] trend;

  private record Solvers(VolumeBalance pressure, TransportSweeps transport) {}

  /** A run at the model's initial state. */
  public BlackOilRun(BlackOilModel model) {
    this(model, new FieldState(model.mesh, model.materials, model.initial));
    model.aquifers.forEach(aquifer -> aquifers.add(new AquiferInflux(aquifer, model.mesh.depth)));
  }

  private BlackOilRun(BlackOilModel model, FieldState field) {
    this.model = model;
    this.field = field;
    expected = field.inPlace();
    trend = new double[field.cells.length];
  }

  /** A run that goes on from where this one is. */
  public BlackOilRun copy() {
    BlackOilRun copy = new BlackOilRun(model, field.copy());
    wells.forEach(well -> copy.wells.add(well.copyIn(copy.field)));
    aquifers.forEach(aquifer -> copy.aquifers.add(aquifer.copy()));
    copy.flows.addAll(flows);
    copy.now = now;
    copy.limitDissolution(rsRate, rsRateInAllCells);
    copy.expected = expected;
    copy.moved = moved;
    return copy;
  }

  /** From now on lets Rs rise at no more than this rate, in all cells or in those with free gas. */
  public void limitDissolution(double perSecond, boolean allCells) {
    rsRate = perSecond;
    rsRateInAllCells = allCells;
  }

  public double step(List<WellSetting> settings, double longest) throws SimulationException {
    boolean changed = false;
    for (int index = 0; index < settings.size(); index++) {
      if (index == wells.size()) {
        wells.add(new WellEquation(field));
      }
      WellSetting before = wells.get(index).setting();
      wells.get(index).follow(settings.get(index));
      changed |= !before.equals(wells.get(index).setting());
    }
    if (solvers == null) {
      FaceFlows faces = new FaceFlows(model.mesh.faces.edges());
      solvers =
          new Solvers(
              new VolumeBalance(model, field, faces, wells, aquifers),
              new TransportSweeps(model, field.cells, faces));
    }
    if (changed) {
      wanted = Math.min(wanted, Tune.of("after", 30) * Units.DAY);
    }
    field.beginStep();
    while (true) {
      double parts = Math.ceil(longest / wanted - 0.2);
      double seconds = parts <= 1 ? longest : longest / parts;
      field.limitRs(rsRate * seconds, rsRateInAllCells);
      if (!changed) {
        double share = Tune.of("trend", 0.7);
        for (int c = 0; c < trend.length; c++) {
          field.cells[c].pressure += Math.max(-0.2 * field.cells[c].pressure, share * trend[c] * Math.min(seconds, 2 * last));
        }
      }
      double negligible = now > 0 ? 0.2 * moved / now * seconds : 0;
      boolean ok = false;
      double firstError = 0;
      for (int outer = 0; outer < Tune.of("outer", 3); outer++) {
        ok = solvers.pressure.solve(now, seconds, negligible);
        if (!ok) break;
        solvers.transport.solve();
        double scale = Math.max(solvers.pressure.throughput(), negligible) + 1e-5 * model.mesh.typicalPoreVolume;
        double volume = field.volumeError() / scale;
        double drift = wells.stream().mapToDouble(WellEquation::drift).sum() * seconds / scale;
        if (Tune.LOG > 0) System.out.printf("  t %.1f dt %.1f outer %d vol %.3f drift %.3f%n", now / Units.DAY, seconds / Units.DAY, outer, volume, drift);
        double error = Math.max(volume / Tune.of("vol", 0.3), drift / Tune.of("drift", 0.1));
        if (outer == 0) firstError = error;
        if (error < Tune.of("accept", 1.5)) break;
      }
      if (!ok) {
        Tune.count[4]++;
        if (Tune.LOG > 0) System.out.println("  FAILED");
        wanted = seconds / 3;
        changed = true;
        field.undoStep();
        if (wanted < 1) throw NumericalFailure.at(now, "found no solution of the pressure equation");
        continue;
      }
      Tune.count[5]++;
      double grow = Math.max(0.5, Math.min(2, 1 / Math.sqrt(firstError + 1e-9)));
      wanted = Math.min(Math.max(seconds * grow, grow > 1 ? wanted : 0), Tune.of("max", 90) * Units.DAY);
      wanted = Math.max(wanted, Tune.of("min", 1) * Units.DAY);
      last = seconds;
      for (int c = 0; c < trend.length; c++) {
        trend[c] = changed ? 0 : (field.cells[c].pressure - field.pressureAtStart(c)) / seconds;
      }
      endStep(seconds);
      moved += solvers.pressure.throughput();
      return seconds;
    }
  }
  private double last;

  private void endStep(double seconds) {
    flows.clear();
    for (WellEquation well : wells) {
      WellFlow flow = well.endStep(seconds);
      flows.add(flow);
      double sign = well.setting().duty() == WellSetting.Duty.PRODUCE ? -1 : 1;
      expected = expected.plus(flow.rates().times(sign * seconds * well.setting().efficiency()));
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
    WellEquation equation = well < wells.size() ? wells.get(well) : new WellEquation(field);
    return equation.ratesUnder(setting, model.mesh.depth);
  }

  public Voidage voidage() {
    return field.voidage(0);
  }

  /** The mean pressure, weighted by the hydrocarbons' volume. */
  public double meanPressure() {
    return field.meanPressure();
  }

  /** A cell's state now. */
  public InitialCell stateOf(int cell) {
    FluidCell state = field.cells[cell];
    return new InitialCell(state.pressure, state.sw, state.sg, state.rs, state.rv);
  }

  /** Fails unless each component in the ground is what there was, less what has been taken. */
  public void checkBalance() throws SimulationException {
    SurfaceRates found = field.inPlace();
    double influx = aquifers.stream().mapToDouble(AquiferInflux::given).sum();
    double tolerance = MASS_TOLERANCE * (found.liquid() + moved);
    if (!(Math.abs(found.oil() - expected.oil()) <= tolerance
        && Math.abs(found.water() - expected.water() - influx) <= tolerance
        && Math.abs(found.gas() - expected.gas()) <= tolerance + MASS_TOLERANCE * found.gas())) {
      throw NumericalFailure.at(now, "had lost its material balance");
    }
  }
}
