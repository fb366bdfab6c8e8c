package welltree.builtin.oilwater.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import welltree.builtin.control.WellPotentials;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.schedule.WellTimeline;
import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;

/** All the wells of one oil-water simulation. */
public final class Wells implements WellPotentials {
  private final Mesh mesh;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;
  private final List<Wellbore> bores = new ArrayList<>();

  public Wells(Mesh mesh, PvtState conditions, Saturations saturations, Flows flows) {
    this.mesh = mesh;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
    for (int well = 0; well < flows.injection.length; well++) {
      bores.add(new Wellbore(well, conditions, saturations, flows));
    }
  }

  /** Takes up a setting for each well, and tells whether any has changed. */
  public boolean follow(List<WellSetting> settings) {
    boolean changed = false;
    for (int well = 0; well < bores.size(); well++) {
      changed |= bores.get(well).follow(settings.get(well));
    }
    return changed;
  }

  /**
   * What each well did in the time step that has just ended.
   *
   * @param rateError by how much the pressure solve may have put a well's rate off
   */
  public List<WellFlow> endTimeStep(SurfaceRates[] volumes, double seconds, double rateError) {
    return bores.stream().map(bore -> bore.endTimeStep(volumes, seconds, rateError)).toList();
  }

  @Override
  public SurfaceRates potential(int well, WellSetting setting) {
    return trial(well, setting).allowedRates();
  }

  @Override
  public InflowPerformance inflow(int well, WellSetting setting) {
    return trial(well, setting).inflowPerformance();
  }

  private Wellbore trial(int well, WellSetting setting) {
    Wellbore trial = new Wellbore(well, conditions, saturations, flows);
    trial.follow(setting);
    trial.updateHead(mesh.depth);
    return trial;
  }

  /** The mean volume factors of the cells, weighted by their oil. */
  @Override
  public Voidage voidage() {
    double oil = 0;
    double water = 0;
    double pressure = 0;
    double weights = 0;
    for (int cell = 0; cell < flows.cells; cell++) {
      // A reservoir without any oil is weighted by its pores.
      double weight =
          conditions.poreVolume[cell] * Math.max(1e-9, 1 - saturations.saturation[cell]);
      oil += weight * conditions.oilVolumeFactor[cell];
      water += weight * conditions.waterVolumeFactor[cell];
      pressure += weight * conditions.pressure[cell];
      weights += weight;
    }
    return new Voidage(oil / weights, water / weights, 0, 0, pressure / weights);
  }

  @Override
  public double storage() {
    double sum = 0;
    for (int cell = 0; cell < flows.cells; cell++) {
      sum += conditions.capacity(cell, saturations.saturation[cell]);
    }
    return sum;
  }

  /** Whether a well has just been given a pressure limit at which it could not flow. */
  public boolean haveOneThatCannotStart() {
    return bores.stream().anyMatch(Wellbore::cannotStart);
  }

  /** Which wells meet their target rate. */
  public List<Boolean> onRate() {
    return bores.stream().map(Wellbore::isOnRate).toList();
  }

  /** A test, for after the next pressure solve, of whether a well that flows now has stalled. */
  public BooleanSupplier watchForStalls() {
    List<Wellbore> flowing = bores.stream().filter(Wellbore::flows).toList();
    return () -> flowing.stream().anyMatch(Wellbore::isStalled);
  }

  /** The flow through all perforations, in reservoir m³/s. */
  public double throughput() {
    double sum = 0;
    for (int edge = mesh.faces.edges(); edge < flows.flux.length; edge++) {
      sum += Math.abs(flows.flux[edge]);
    }
    return sum;
  }

  /**
   * The reservoir flow from injectors to producers that are both on pressure. No target holds it,
   * so it follows the mobilities on the way.
   */
  public double freeFlow() {
    return Math.min(
        bores.stream().mapToDouble(bore -> bore.flowOnPressure(true)).sum(),
        bores.stream().mapToDouble(bore -> bore.flowOnPressure(false)).sum());
  }

  /** By how much the wells' flows would change under the mobilities that the cells have now. */
  public double drift() {
    return bores.stream().mapToDouble(Wellbore::drift).reduce(0, Double::sum);
  }

  /** Whether the reservoir would take less than {@code volume} from a timeline's injectors. */
  public boolean haveLessRoomThan(double volume, WellTimeline timeline) {
    Map<Double, Double> highestBhpByDepth = new TreeMap<>();
    timeline.periods().stream()
        .flatMap(period -> period.wells().stream())
        .filter(well -> !well.limits().isProducer())
        .forEach(
            well ->
                highestBhpByDepth.merge(
                    well.connections().referenceDepth(), well.limits().bhp(), Math::max));
    double room = 0;
    for (int cell = 0; cell < flows.cells && room < volume; cell++) {
      double rise = 0;
      for (Map.Entry<Double, Double> limit : highestBhpByDepth.entrySet()) {
        double highest =
            limit.getValue() + conditions.waterGradient[cell] * (mesh.depth[cell] - limit.getKey());
        rise =
            Math.max(
                rise, highest + saturations.capillaryPressure[cell] - conditions.pressure[cell]);
      }
      room += rise * conditions.capacity(cell, saturations.saturation[cell]);
    }
    return room < volume;
  }

  void updateHeads() {
    bores.forEach(bore -> bore.updateHead(mesh.depth));
  }

  /** Adds the wells to the pressure equation, and tells whether all are on the right control. */
  boolean assemble(NetworkMatrix jacobian, double[] residual) {
    boolean settled = true;
    for (Wellbore bore : bores) {
      settled &= bore.assemble(jacobian, residual);
    }
    return settled;
  }
}
