package welltree.builtin.oilwater.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.fluid.SaturationTable;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.linear.Hierarchy;

/** All that the simulations of one deck share. Never modified. */
public final class OilWaterModel {
  public final Mesh mesh;
  public final Materials materials;
  public final double[] initialPressure;
  public final double[] initialSaturation;
  public final Hierarchy hierarchy;

  /** Whether any cell has a capillary pressure. */
  public final boolean capillary;

  /** The faces across which gravity or capillarity can pull oil and water apart. */
  public final int[] segregatingFaces;

  public OilWaterModel(Mesh mesh, Materials materials, List<CellState> initial) {
    this.mesh = mesh;
    this.materials = materials;
    initialPressure = initial.stream().mapToDouble(CellState::pressure).toArray();
    initialSaturation = initial.stream().mapToDouble(CellState::saturation).toArray();
    hierarchy = new Hierarchy(mesh.faces, mesh.transmissibility);
    capillary =
        Arrays.stream(materials.tables).distinct().anyMatch(SaturationTable::hasCapillaryPressure);
    segregatingFaces =
        IntStream.range(0, mesh.faces.edges())
            .filter(
                f -> capillary || mesh.depth[mesh.faces.from[f]] != mesh.depth[mesh.faces.to[f]])
            .toArray();
  }
}
