package welltree.builtin.blackoil.state;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.fluid.Compaction;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationSample;
import welltree.builtin.table.PhaseTable;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;

/** Every cell of a run. */
public final class FieldState {
  public final FluidCell[] cells;

  /** This run's own, with the turning points that its cells have reached. */
  public final SaturationFunctions saturation;

  private final Mesh mesh;
  private final CellMaterials materials;
  private final PvtRegion[] fluids;
  private final Compaction[] rock;
  private final PhaseTable.Sample sample = new PhaseTable.Sample();

  public FieldState(Mesh mesh, CellMaterials materials, List<CellState> states) {
    this(mesh, materials, materials.saturation(), new FluidCell[mesh.cells()]);
    SaturationSample functions = new SaturationSample();
    for (int index = 0; index < cells.length; index++) {
      CellState initial = states.get(index);
      saturation.remember(
          index, initial.sw(), 1 - initial.sw() - initial.sg(), initial.sg(), functions);
      saturation.evaluate(index, initial.sw(), initial.sg(), functions);
      cells[index] = new FluidCell();
      cells[index].start(initial, fluids[index], functions);
      followPressure(index);
      cells[index].fillPores();
    }
  }

  private FieldState(
      Mesh mesh, CellMaterials materials, SaturationFunctions saturation, FluidCell[] cells) {
    this.saturation = saturation.copy();
    this.mesh = mesh;
    this.cells = cells;
    this.materials = materials;
    fluids = materials.fluids().toArray(PvtRegion[]::new);
    rock = materials.rock().toArray(Compaction[]::new);
  }

  /** A copy, between two time steps. */
  public FieldState copy() {
    return new FieldState(
        mesh,
        materials,
        saturation,
        Arrays.stream(cells).map(FluidCell::clone).toArray(FluidCell[]::new));
  }

  public PvtRegion fluids(int cell) {
    return fluids[cell];
  }

  void followPressure(int index) {
    cells[index].followPressure(
        materials.phases(), fluids[index], rock[index], mesh.poreVolume[index], sample);
  }

  /** The surface volumes in the ground, in m³. */
  public SurfaceRates inPlace() {
    double oil = 0;
    double water = 0;
    double gas = 0;
    for (FluidCell cell : cells) {
      oil += cell.oil;
      water += cell.water;
      gas += cell.gas;
    }
    return new SurfaceRates(oil, water, gas);
  }

  /** The sum of the cells' capacities. */
  public double storage() {
    PhaseSplit split = new PhaseSplit();
    double sum = 0;
    for (FluidCell cell : cells) {
      cell.flash(cell.water, cell.oil, cell.gas, split);
      sum += cell.capacity(split);
    }
    return sum;
  }

  /** Volume factors at the hydrocarbons' mean pressure, Rs and Rv. */
  public Voidage voidage(PvtRegion region) {
    double volume = 0;
    double pressure = 0;
    double rs = 0;
    double rv = 0;
    for (FluidCell cell : cells) {
      // In a field of water alone, the pores themselves are the weights.
      double weight = cell.poreVolume * (1 - cell.sw + 1e-12);
      volume += weight;
      pressure += weight * cell.pressure;
      rs += weight * cell.rs;
      rv += weight * cell.rv;
    }
    pressure /= volume;
    rs /= volume;
    rv /= volume;
    double bo = 1 / region.oilShrinkage(pressure, rs);
    double bg = 1 / region.gasShrinkage(pressure, rv);
    return new Voidage(
        (bo - rs * bg) / (1 - rs * rv),
        1 / region.water().shrinkage(pressure),
        (bg - rv * bo) / (1 - rs * rv),
        1 / region.gasShrinkage(pressure, 0),
        pressure);
  }
}
