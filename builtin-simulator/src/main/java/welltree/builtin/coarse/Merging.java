package welltree.builtin.coarse;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.bridge.grid.Axis;
import welltree.builtin.initial.CellState;
import welltree.builtin.linear.Network;

/**
 * Decides which cells are merged. The grid is cut into boxes, and the cells of a box that are alike
 * and connected form a block. No block has a fault or a barrier inside it, or lies in two regions,
 * or on both sides of a contact.
 */
public final class Merging {
  /**
   * The width of a box, along i and along j. Few wells stand in the water zone, and no front moves
   * there.
   */
  private static final int COLUMNS = 2;

  private static final int COLUMNS_IN_WATER = 4;

  /** The most layers in a box. Gas runs along the top of a layer, so it needs thinner ones. */
  private static final int LAYERS = 8;

  private static final int LAYERS_WITH_GAS = 4;

  /** A cell with less oil and gas than this lies in the water zone. */
  private static final double TRACE = 0.01;

  /** SATNUM is not among them: it often names a rock type, which changes from cell to cell. */
  private static final List<String> REGIONS = List.of("PVTNUM", "EQLNUM", "ROCKNUM");

  private enum Zone {
    GAS,
    OIL,
    WATER
  }

  /** What the cells of one block have in common. */
  private record Kind(Zone zone, int i, int j, int k, List<Double> regions) {}

  private final FineModel fine;
  private final Network faces;
  private final List<Kind> kinds;

  private Merging(FineModel fine) {
    this.fine = fine;
    faces = fine.mesh().faces;
    List<double[]> regions =
        REGIONS.stream()
            .filter(fine.cells()::has)
            .map(name -> fine.cells().property(name, 1))
            .toList();
    kinds =
        IntStream.range(0, faces.nodes)
            .mapToObj(cell -> kindOf(cell, regions.stream().map(numbers -> numbers[cell]).toList()))
            .toList();
  }

  public static Partition of(FineModel fine) {
    return new Merging(fine).partition();
  }

  private Kind kindOf(int cell, List<Double> regions) {
    CellState state = fine.initial().get(cell);
    Zone zone = state.sw() > 1 - TRACE ? Zone.WATER : state.sg() > TRACE ? Zone.GAS : Zone.OIL;
    int columns = zone == Zone.WATER ? COLUMNS_IN_WATER : COLUMNS;
    int layers = zone != Zone.WATER && fine.materials().phases().gas() ? LAYERS_WITH_GAS : LAYERS;
    int nz = fine.cells().dimensions().nz();
    int boxesInAColumn = (nz + layers - 1) / layers;
    return new Kind(
        zone,
        fine.index(cell, Axis.X) / columns,
        fine.index(cell, Axis.Y) / columns,
        fine.index(cell, Axis.Z) * boxesInAColumn / nz,
        regions);
  }

  private Partition partition() {
    Map<Boolean, List<Integer>> byOpenness =
        IntStream.range(0, faces.edges())
            .filter(face -> kinds.get(faces.from[face]).equals(kinds.get(faces.to[face])))
            .boxed()
            .collect(partitioningBy(this::isOpen));
    List<Integer> open = requireNonNull(byOpenness.get(true));
    int[] joined = components(open);
    // Cells that are joined around the end of a fault are merged within their columns only.
    Set<Integer> faulted =
        requireNonNull(byOpenness.get(false)).stream()
            .filter(face -> joined[faces.from[face]] == joined[faces.to[face]])
            .map(face -> joined[faces.from[face]])
            .collect(toSet());
    return new Partition(
        components(
            open.stream()
                .filter(
                    face ->
                        !faulted.contains(joined[faces.from[face]])
                            || fine.column(faces.from[face]) == fine.column(faces.to[face]))
                .toList()));
  }

  private boolean isOpen(int face) {
    return fine.axisOf(face)
        .filter(axis -> fine.builder().isContinuous(faces.from[face], faces.to[face], axis))
        .isPresent();
  }

  /** For each cell, one of the cells that these faces join it to, and the same for all of those. */
  private int[] components(List<Integer> joining) {
    int[] parent = IntStream.range(0, faces.nodes).toArray();
    for (int face : joining) {
      parent[root(parent, faces.to[face])] = root(parent, faces.from[face]);
    }
    return IntStream.range(0, faces.nodes).map(cell -> root(parent, cell)).toArray();
  }

  private static int root(int[] parent, int cell) {
    return parent[cell] == cell ? cell : root(parent, parent[cell]);
  }
}
