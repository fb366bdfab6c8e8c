package welltree.builtin.blackoil.wells;

import welltree.builtin.blackoil.model.Aquifer;
import welltree.builtin.blackoil.state.FluidCell;

/**
 * An analytic aquifer during a run. Over one time step, either kind gives a cell the surface volume
 * share × conductance × (driving pressure at the cell's depth − the pressure of the cell's water).
 */
public final class AquiferInflux {
  private final Aquifer aquifer;
  private final double[] depth;
  private double given;
  private double inStep;
  private double throughput;

  /** Takes each cell's depth. */
  public AquiferInflux(Aquifer aquifer, double[] depth) {
    this.aquifer = aquifer;
    this.depth = depth;
    given = aquifer.influx();
  }

  public AquiferInflux copy() {
    AquiferInflux copy = new AquiferInflux(aquifer, depth);
    copy.given = given;
    return copy;
  }

  /**
   * Adds the influx of the step that begins at {@code now} to the cells, and its slope to {@code
   * storage}.
   */
  public void flowInto(FluidCell[] cells, double now, double seconds, double[] storage) {
    double span = seconds / aquifer.timeConstant();
    double conductance;
    double depletion = given / aquifer.capacity();
    if (aquifer.response() instanceof Aquifer.CarterTracy transientResponse) {
      double before = (aquifer.age() + now) / aquifer.timeConstant();
      int segment = transientResponse.influence().segment(before + span);
      double slope = transientResponse.influence().slope(segment);
      double influence = transientResponse.influence().at(segment, before + span);
      conductance = aquifer.capacity() * span / (influence - before * slope);
      depletion *= slope;
    } else {
      conductance = -aquifer.capacity() * StrictMath.expm1(-span);
    }
    inStep = 0;
    throughput = 0;
    for (Aquifer.Inlet inlet : aquifer.inlets()) {
      FluidCell cell = cells[inlet.cell()];
      double driving =
          aquifer.pressure()
              - depletion
              + aquifer.gradient() * (depth[inlet.cell()] - aquifer.datumDepth());
      double volume = inlet.share() * conductance * (driving - (cell.pressure - cell.pcow));
      cell.water += volume;
      storage[inlet.cell()] += inlet.share() * conductance / cell.waterShrinkage;
      inStep += volume;
      throughput += Math.abs(volume);
    }
  }

  /** The volume that passes its inlets either way in the step. */
  public double throughput() {
    return throughput;
  }

  public void endStep() {
    given += inStep;
  }

  /** The surface volume that it has given so far. */
  public double given() {
    return given;
  }
}
