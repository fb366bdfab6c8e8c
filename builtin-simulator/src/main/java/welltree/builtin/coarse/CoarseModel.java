package welltree.builtin.coarse;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import welltree.bridge.deck.Keyword;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.schedule.WellMapping;

/**
 * A model whose cells are the blocks of a finer one. Each block keeps the pores and the saturations
 * of its cells. Immutable.
 */
public final class CoarseModel {
  /** Raise it with any change to the coarsening that alters a result. */
  public static final String REVISION = "1";

  private final FineModel fine;
  private final Partition partition;
  private final Mesh mesh;

  /** For each face of the fine mesh, the coarse face of which it is a part; −1 within a block. */
  private final int[] coarseFace;

  private record Border(int low, int high) {}

  public CoarseModel(FineModel fine) {
    this.fine = fine;
    partition = Merging.of(fine);
    Mesh cells = fine.mesh();
    Upscaling upscaling = new Upscaling(fine, partition, cells.transmissibility);
    Map<Border, Double> borders = new LinkedHashMap<>();
    for (int face = 0; face < cells.faces.edges(); face++) {
      Border border = borderAt(face);
      if (border.low != border.high) {
        borders.merge(border, upscaling.shareOf(face), Double::sum);
      }
    }
    mesh =
        new Mesh(
            blocks().mapToDouble(block -> partition.sum(block, this::pores)).toArray(),
            blocks()
                .mapToDouble(block -> partition.mean(block, cell -> cells.depth[cell], this::pores))
                .toArray(),
            borders.entrySet().stream()
                .map(each -> new Mesh.Face(each.getKey().low, each.getKey().high, each.getValue()))
                .toList());
    Map<Border, Integer> numbers =
        IntStream.range(0, mesh.faces.edges())
            .boxed()
            .collect(
                toMap(
                    face -> new Border(mesh.faces.from[face], mesh.faces.to[face]), face -> face));
    coarseFace =
        IntStream.range(0, cells.faces.edges())
            .map(face -> numbers.getOrDefault(borderAt(face), -1))
            .toArray();
  }

  public FineModel fine() {
    return fine;
  }

  public Partition partition() {
    return partition;
  }

  public Mesh mesh() {
    return mesh;
  }

  public WellMapping wells() {
    return new CoarseWells(fine, partition);
  }

  public List<CellState> initial() {
    return blocks().mapToObj(this::stateOf).toList();
  }

  /**
   * A block has the curves of the cell whose water saturation is nearest its own, so that connate
   * water stays about as still as it was.
   */
  public CellMaterials materials() {
    int[] typical = blocks().map(this::typicalCell).toArray();
    CellMaterials all = fine.materials();
    return new CellMaterials(
        all.phases(),
        Arrays.stream(typical).mapToObj(all.fluids()::get).toList(),
        Arrays.stream(typical).mapToObj(all.rock()::get).toList(),
        all.saturation().of(typical));
  }

  /** Of each of the mesh's faces, after these multipliers of the SCHEDULE section. */
  public double[] transmissibilities(List<Keyword> scheduled) {
    Upscaling upscaling =
        new Upscaling(fine, partition, fine.builder().transmissibilities(fine.mesh(), scheduled));
    return byFace(upscaling::shareOf, Double::sum);
  }

  /** For each of the mesh's faces, the largest value among the fine faces that it is made of. */
  public double[] largest(double[] byFineFace) {
    return byFace(face -> byFineFace[face], Math::max);
  }

  private double[] byFace(IntToDoubleFunction ofFineFace, DoubleBinaryOperator combine) {
    double[] values = new double[mesh.faces.edges()];
    for (int face = 0; face < coarseFace.length; face++) {
      if (coarseFace[face] >= 0) {
        values[coarseFace[face]] =
            combine.applyAsDouble(values[coarseFace[face]], ofFineFace.applyAsDouble(face));
      }
    }
    return values;
  }

  private CellState stateOf(int block) {
    return new CellState(
        mean(block, CellState::pressure, state -> 1),
        mean(block, CellState::sw, state -> 1),
        mean(block, CellState::sg, state -> 1),
        mean(block, CellState::rs, state -> Math.max(0, 1 - state.sw() - state.sg())),
        mean(block, CellState::rv, CellState::sg));
  }

  /** The mean of a value over the part of a block's pores that {@code share} gives. */
  private double mean(
      int block, ToDoubleFunction<CellState> value, ToDoubleFunction<CellState> share) {
    List<CellState> states = fine.initial();
    return partition.mean(
        block,
        cell -> value.applyAsDouble(states.get(cell)),
        cell -> pores(cell) * share.applyAsDouble(states.get(cell)));
  }

  private int typicalCell(int block) {
    double sw = mean(block, CellState::sw, state -> 1);
    return partition
        .cellsOf(block)
        .boxed()
        .min(comparingDouble(cell -> Math.abs(fine.initial().get(cell).sw() - sw)))
        .orElseThrow();
  }

  private Border borderAt(int face) {
    int first = partition.blockOf(fine.mesh().faces.from[face]);
    int second = partition.blockOf(fine.mesh().faces.to[face]);
    return new Border(Math.min(first, second), Math.max(first, second));
  }

  private double pores(int cell) {
    return fine.mesh().poreVolume[cell];
  }

  private IntStream blocks() {
    return IntStream.range(0, partition.blocks());
  }
}
