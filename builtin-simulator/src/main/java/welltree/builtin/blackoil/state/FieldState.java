package welltree.builtin.blackoil.state;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.model.Mesh;
import welltree.builtin.blackoil.model.CellMaterials;
import welltree.builtin.blackoil.model.InitialCell;
import welltree.builtin.blackoil.pvt.Compaction;
import welltree.builtin.blackoil.pvt.PvtRegion;
import welltree.builtin.blackoil.saturation.SaturationSample;
import welltree.builtin.blackoil.table.PhaseTable;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;

/** Every cell of a run, now and at the start of the time step. */
public final class FieldState {
  /** The values that are kept of each cell from the start of the step. */
  private static final int KEPT = 8;

  /** DRSDT's option FREE applies where the gas saturation is above this. */
  private static final double FREE_GAS = 1e-7;

  public final FluidCell[] cells;

  private final Mesh mesh;
  private final CellMaterials materials;
  private final PvtRegion[] fluids;
  private final Compaction[] rock;
  private final double[] start;
  private final PhaseTable.Sample sample = new PhaseTable.Sample();
  private final SaturationSample functions = new SaturationSample();

  public FieldState(Mesh mesh, CellMaterials materials, List<InitialCell> states) {
    this(mesh, materials, new FluidCell[mesh.cells()]);
    for (int index = 0; index < cells.length; index++) {
      InitialCell initial = states.get(index);
      materials.saturation().evaluate(index, initial.sw(), initial.sg(), functions);
      cells[index] = new FluidCell();
      cells[index].start(initial, fluids[index], functions);
      followPressure(index);
      cells[index].fillPores();
    }
  }

  private FieldState(Mesh mesh, CellMaterials materials, FluidCell[] cells) {
    this.mesh = mesh;
    this.cells = cells;
    this.materials = materials;
    fluids = materials.fluids().toArray(PvtRegion[]::new);
    rock = materials.rock().toArray(Compaction[]::new);
    start = new double[KEPT * cells.length];
  }

  /** A copy, between two time steps. */
  public FieldState copy() {
    return new FieldState(mesh, materials, Arrays.stream(cells).map(FluidCell::clone).toArray(FluidCell[]::new));
  }

  public PvtRegion fluids(int cell) {
    return fluids[cell];
  }

  /** Marks the start of a time step. */
  public void beginStep() {
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      int at = KEPT * index;
      start[at] = cell.water;
      start[at + 1] = cell.oil;
      start[at + 2] = cell.gas;
      start[at + 3] = cell.pressure;
      start[at + 4] = cell.sw;
      start[at + 5] = cell.sg;
      start[at + 6] = cell.gasOilRatio;
      start[at + 7] = cell.rs;
    }
  }

  /** Goes back to the start of the time step. */
  public void undoStep() {
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      int at = KEPT * index;
      materials.saturation().evaluate(index, start[at + 4], start[at + 5], functions);
      cell.setSaturations(start[at + 4], start[at + 5], functions);
      cell.pressure = start[at + 3];
      cell.gasOilRatio = start[at + 6];
    }
    clearFlows();
  }

  public double pressureAtStart(int cell) {
    return start[KEPT * cell + 3];
  }

  /** Lets Rs rise by at most this in the step: in all cells, or in those with free gas. */
  public void limitRs(double rise, boolean allCells) {
    for (int index = 0; index < cells.length; index++) {
      int at = KEPT * index;
      boolean limited = allCells || start[at + 5] > FREE_GAS;
      cells[index].rsLimit = limited ? start[at + 7] + rise : Double.POSITIVE_INFINITY;
    }
  }

  /** Gives each cell its components from the start of the step, at its present pressure. */
  public void clearFlows() {
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      followPressure(index);
      cell.water = start[KEPT * index];
      cell.oil = start[KEPT * index + 1];
      cell.gas = start[KEPT * index + 2];
      cell.fill = 1;
      cell.waterOutflow = 0;
      cell.oilOutflow = 0;
      cell.gasOutflow = 0;
      cell.wellOutflow = 0;
    }
  }

  private void followPressure(int index) {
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

  /** The sum over the cells of how far the fluids are from filling the pores, in m³. */
  public double volumeError() {
    PhaseSplit split = new PhaseSplit();
    double error = 0;
    for (FluidCell cell : cells) {
      cell.flash(cell.water, cell.oil, cell.gas, split);
      error += Math.abs(split.water + split.oil + split.gas - cell.poreVolume);
    }
    return error;
  }

  /** The mean pressure, weighted by the hydrocarbons' volume. */
  public double meanPressure() {
    return hydrocarbonMeans()[0];
  }

  /** Volume factors at the hydrocarbons' mean pressure, Rs and Rv, by the fluids of one cell. */
  public Voidage voidage(int cell) {
    double[] means = hydrocarbonMeans();
    double pressure = means[0];
    double rs = means[1];
    double rv = means[2];
    PvtRegion region = fluids[cell];
    double bo = 1 / region.oilShrinkage(pressure, rs);
    double bg = 1 / region.gasShrinkage(pressure, rv);
    return new Voidage(
        (bo - rs * bg) / (1 - rs * rv),
        1 / region.water().shrinkage(pressure),
        (bg - rv * bo) / (1 - rs * rv),
        1 / region.gasShrinkage(pressure, 0));
  }

  private double[] hydrocarbonMeans() {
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
    return new double[] {pressure / volume, rs / volume, rv / volume};
  }
}
