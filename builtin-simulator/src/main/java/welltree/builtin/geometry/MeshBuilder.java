package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.bridge.grid.Vector;
import welltree.bridge.model.Reservoir;
import welltree.builtin.model.Mesh;

/** Finds every face between two active cells, and its two-point transmissibility. */
public final class MeshBuilder {
  private final Grid grid;
  private final Dimensions size;
  private final ActiveCells cells;
  private final Rock rock;
  private final Multipliers multipliers;
  private final Pinchouts pinchouts;

  /** An active cell with its corners. */
  private record Block(int cell, Corners corners) {}

  /** Reads the multipliers and PINCH, and so finds all that can be wrong with them. */
  public MeshBuilder(Reservoir reservoir, ActiveCells cells, Rock rock) {
    this.grid = reservoir.grid();
    this.size = grid.dimensions();
    this.cells = cells;
    this.rock = rock;
    multipliers = new Multipliers(reservoir, cells);
    pinchouts = new Pinchouts(reservoir);
  }

  public Mesh build() {
    List<Mesh.Face> faces = new ArrayList<>();
    double[] poreVolume = new double[cells.count()];
    double[] depth = new double[cells.count()];
    for (int j = 0; j < size.ny(); j++) {
      for (int i = 0; i < size.nx(); i++) {
        List<Block> column = column(i, j);
        joinSideways(column, column(i + 1, j), Axis.X, faces);
        joinSideways(column, column(i, j + 1), Axis.Y, faces);
        for (Block block : column) {
          poreVolume[block.cell] = grid.poreVolume(cells.gridCell(block.cell));
          depth[block.cell] = block.corners.depth();
          joinDownwards(block, faces);
        }
      }
    }
    return new Mesh(poreVolume, depth, faces);
  }

  private List<Block> column(int i, int j) {
    return IntStream.range(0, size.contains(i, j, 0) ? size.nz() : 0)
        .map(k -> size.cell(i, j, k))
        .filter(grid::isActive)
        .mapToObj(this::block)
        .toList();
  }

  private Block block(int gridCell) {
    return new Block(cells.number(gridCell), grid.corners(gridCell));
  }

  /** Across a fault, a cell may touch any cells of the next column. */
  private void joinSideways(
      List<Block> column, List<Block> next, Axis axis, List<Mesh.Face> faces) {
    List<List<Vector>> nearFaces =
        next.stream().map(block -> axis.face(block.corners, false)).toList();
    for (Block block : column) {
      List<Vector> face = axis.face(block.corners, true);
      for (int k = 0; k < next.size(); k++) {
        if (Overlap.exists(face, nearFaces.get(k))) {
          join(block, next.get(k), axis, Overlap.area(face, nearFaces.get(k)), faces);
        }
      }
    }
  }

  private void joinDownwards(Block block, List<Mesh.Face> faces) {
    int below = pinchouts.joinedBelow(cells.gridCell(block.cell));
    if (below >= 0) {
      join(block, block(below), Axis.Z, Vector.area(Axis.Z.face(block.corners, true)), faces);
    }
  }

  private void join(Block block, Block next, Axis axis, Vector area, List<Mesh.Face> faces) {
    double first = rock.halfTransmissibility(block.cell, block.corners, axis, area);
    double second = rock.halfTransmissibility(next.cell, next.corners, axis, area);
    double transmissibility =
        multipliers.between(block.cell, next.cell, axis) / (1 / first + 1 / second);
    if (transmissibility > 0) {
      faces.add(new Mesh.Face(block.cell, next.cell, transmissibility));
    }
  }
}
