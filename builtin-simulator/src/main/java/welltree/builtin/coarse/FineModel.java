package welltree.builtin.coarse;

import java.util.List;
import java.util.Optional;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Dimensions;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.geometry.MeshBuilder;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;

/** What coarsening needs of a deck, by the cells and faces of its {@code mesh}. */
public record FineModel(
    ActiveCells cells,
    MeshBuilder builder,
    Mesh mesh,
    CellMaterials materials,
    List<CellState> initial) {

  /** A cell's index along an axis of the grid, from 0. */
  int index(int cell, Axis axis) {
    Dimensions size = cells.dimensions();
    int gridCell = cells.gridCell(cell);
    return switch (axis) {
      case X -> gridCell % size.nx();
      case Y -> gridCell / size.nx() % size.ny();
      case Z -> gridCell / size.columns();
    };
  }

  int column(int cell) {
    return cells.gridCell(cell) % cells.dimensions().columns();
  }

  /** The axis along which a face is crossed; empty if it joins columns that do not touch. */
  Optional<Axis> axisOf(int face) {
    int alongX = Math.abs(step(face, Axis.X));
    int alongY = Math.abs(step(face, Axis.Y));
    return alongX + alongY > 1
        ? Optional.empty()
        : Optional.of(alongX == 1 ? Axis.X : alongY == 1 ? Axis.Y : Axis.Z);
  }

  /** By how much the index along an axis rises from a face's first cell to its second. */
  int step(int face, Axis axis) {
    return index(mesh.faces.to[face], axis) - index(mesh.faces.from[face], axis);
  }
}
