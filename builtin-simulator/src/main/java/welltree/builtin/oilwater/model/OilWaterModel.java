package welltree.builtin.oilwater.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.builtin.fluid.Compaction;
import welltree.builtin.fluid.OilPvt;
import welltree.builtin.fluid.Pvt;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.linear.Hierarchy;
import welltree.builtin.saturation.SaturationRegion;

/** All that the simulations of one deck share. Never modified. */
public final class OilWaterModel {
  public final Mesh mesh;

  /** By cell. Cells of one region share their entries. */
  public final PvtRegion[] fluids;

  public final Pvt[] oil;
  public final Compaction[] rock;
  public final SaturationTable[] tables;
  public final double[] initialPressure;
  public final double[] initialSaturation;
  public final Hierarchy hierarchy;

  /** Whether any cell has a capillary pressure. */
  public final boolean capillary;

  /** The faces across which gravity or capillarity can pull oil and water apart. */
  public final int[] segregatingFaces;

  /** Takes dead oil and water, in cells whose saturation functions are not scaled. */
  public OilWaterModel(Mesh mesh, CellMaterials materials, List<CellState> initial) {
    this.mesh = mesh;
    fluids = materials.fluids().toArray(PvtRegion[]::new);
    oil = Arrays.stream(fluids).map(own -> ((OilPvt.Dead) own.oil()).liquid()).toArray(Pvt[]::new);
    rock = materials.rock().toArray(Compaction[]::new);
    Map<SaturationRegion, SaturationTable> compiled = new HashMap<>();
    tables = new SaturationTable[mesh.cells()];
    Arrays.setAll(
        tables,
        cell ->
            compiled.computeIfAbsent(
                materials.saturation().curves().region(cell), SaturationTable::new));
    initialPressure = initial.stream().mapToDouble(CellState::pressure).toArray();
    initialSaturation = initial.stream().mapToDouble(CellState::sw).toArray();
    hierarchy = new Hierarchy(mesh.faces, mesh.transmissibility);
    capillary = compiled.values().stream().anyMatch(SaturationTable::hasCapillaryPressure);
    segregatingFaces =
        IntStream.range(0, mesh.faces.edges())
            .filter(
                f -> capillary || mesh.depth[mesh.faces.from[f]] != mesh.depth[mesh.faces.to[f]])
            .toArray();
  }
}
