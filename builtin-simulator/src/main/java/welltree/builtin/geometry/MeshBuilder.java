package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Readers;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.KeywordHandlers;
import welltree.engine.geometry.Vector;

/** Finds every connection between two active cells, and its two-point transmissibility. */
public final class MeshBuilder {
  /** A face with a multiplier of no more than this is a barrier. */
  private static final double BARRIER = 0.5;

  /** In metres. A smaller step between two cells is taken for rounding. */
  private static final double LEAST_THROW = 0.1;

  private final Grid grid;
  private final Dimensions size;
  private final ActiveCells cells;
  private final Rock rock;
  private final Multipliers multipliers;
  private final RegionMultipliers regions;
  private final Pinchouts pinchouts;
  private final ConnectionEdits edits;

  /** NONNC: nothing flows across a fault's throw or a pinch-out. */
  private final boolean neighboursOnly;

  /** A cell of the grid with its corners. */
  private record Block(int cell, Corners corners) {}

  /** Reads the keywords on connections, and so finds all that can be wrong with them. */
  public MeshBuilder(Reservoir reservoir, ActiveCells cells, Rock rock) {
    this(reservoir, cells, () -> rock, Readers.AT_ONCE);
  }

  /** The same, but it reads all the parts that it can before it fails. */
  public MeshBuilder(Reservoir reservoir, ActiveCells cells, Supplier<Rock> rock, Readers readers) {
    Supplier<Multipliers> ofFaces =
        readers.attempt(Set.of("MULTFLT"), () -> new Multipliers(reservoir, cells));
    Supplier<RegionMultipliers> ofRegions =
        readers.attempt(Set.of("MULTREGT"), () -> new RegionMultipliers(reservoir, cells));
    Supplier<Pinchouts> pinched = readers.attempt(Set.of("PINCH"), () -> new Pinchouts(reservoir));
    edits =
        readers
            .attempt(
                Names.of("NNC EDITNNC EDITNNCR AQUCON"),
                () -> new ConnectionEdits(reservoir, cells, rock.get(), ofRegions.get()))
            .get();
    this.grid = reservoir.grid();
    this.size = grid.dimensions();
    this.cells = cells;
    this.rock = rock.get();
    multipliers = ofFaces.get();
    regions = ofRegions.get();
    pinchouts = pinched.get();
    // A fault in these shows now, and not in the middle of a run.
    multipliers.after(scheduledIn(reservoir.deck()));
    neighboursOnly = reservoir.deck().declares("NONNC");
    for (Keyword keyword : reservoir.deck().keywords()) {
      if (neighboursOnly && keyword.name().matches("NNC|AQUCON")) {
        throw keyword.error("NONNC in RUNSPEC forbids these connections. Remove one of the two.");
      }
    }
  }

  /** A deck's keywords that multiply transmissibilities during a run. */
  public static List<Keyword> scheduledIn(Deck deck) {
    Set<String> names = Names.of(KeywordHandlers.MULTIPLYING);
    return deck.keywords(Section.SCHEDULE).stream()
        .filter(keyword -> names.contains(keyword.name()))
        .toList();
  }

  private MeshBuilder(MeshBuilder other, Multipliers multipliers) {
    grid = other.grid;
    size = other.size;
    cells = other.cells;
    rock = other.rock;
    regions = other.regions;
    pinchouts = other.pinchouts;
    edits = other.edits;
    neighboursOnly = other.neighboursOnly;
    this.multipliers = multipliers;
  }

  /**
   * The transmissibility of each of the mesh's faces, after these multipliers of the SCHEDULE
   * section.
   */
  public double[] transmissibilities(Mesh mesh, List<Keyword> scheduled) {
    Map<CellPair, Double> connections =
        new MeshBuilder(this, multipliers.after(scheduled)).connections();
    return IntStream.range(0, mesh.faces.edges())
        .mapToObj(
            face ->
                CellPair.of(
                    cells.gridCell(mesh.faces.from[face]), cells.gridCell(mesh.faces.to[face])))
        .mapToDouble(pair -> connections.getOrDefault(pair, 0.0))
        .toArray();
  }

  private Map<CellPair, Double> connections() {
    Map<CellPair, Double> connections = new LinkedHashMap<>();
    for (int j = 0; j < size.ny(); j++) {
      for (int i = 0; i < size.nx(); i++) {
        List<Block> column = column(i, j);
        joinSideways(column, column(i + 1, j), Axis.X, connections);
        joinSideways(column, column(i, j + 1), Axis.Y, connections);
        column.forEach(block -> joinDownwards(block, connections));
      }
    }
    edits.applyTo(connections);
    return connections;
  }

  public Mesh build() {
    List<Mesh.Face> faces = new ArrayList<>();
    connections()
        .forEach(
            (pair, transmissibility) -> {
              if (transmissibility > 0) {
                faces.add(
                    new Mesh.Face(
                        cells.number(pair.low()), cells.number(pair.high()), transmissibility));
              }
            });
    return new Mesh(
        IntStream.range(0, cells.count()).mapToDouble(cells::poreVolume).toArray(),
        IntStream.range(0, cells.count())
            .mapToDouble(cell -> cells.corners(cell).depth())
            .toArray(),
        faces);
  }

  /**
   * Whether the rock goes on from one active cell into the next along an axis, with no throw and no
   * barrier between them.
   */
  public boolean isContinuous(int cell, int other, Axis axis) {
    CellPair pair = CellPair.of(cells.gridCell(cell), cells.gridCell(other));
    return cells.isReservoir(pair.low())
        && cells.isReservoir(pair.high())
        && multipliers.between(pair.low(), pair.high(), axis) * regions.across(pair, axis) > BARRIER
        && (axis == Axis.Z || (pair.areNeighbours(axis, size) && !hasThrow(pair, axis)));
  }

  private boolean hasThrow(CellPair pair, Axis axis) {
    List<Vector> face = axis.face(grid.corners(pair.low()), true);
    List<Vector> next = axis.face(grid.corners(pair.high()), false);
    return IntStream.range(0, face.size())
        .anyMatch(corner -> Math.abs(face.get(corner).z() - next.get(corner).z()) > LEAST_THROW);
  }

  private List<Block> column(int i, int j) {
    return IntStream.range(0, size.contains(i, j, 0) ? size.nz() : 0)
        .map(k -> size.cell(i, j, k))
        .filter(cells::isReservoir)
        .mapToObj(this::block)
        .toList();
  }

  private Block block(int cell) {
    return new Block(cell, grid.corners(cell));
  }

  /** Across a fault, a cell may touch any cells of the next column. */
  private void joinSideways(
      List<Block> column, List<Block> next, Axis axis, Map<CellPair, Double> connections) {
    List<List<Vector>> nearFaces =
        next.stream().map(block -> axis.face(block.corners, false)).toList();
    for (Block block : column) {
      List<Vector> face = axis.face(block.corners, true);
      for (int k = 0; k < next.size(); k++) {
        if (Overlap.exists(face, nearFaces.get(k))) {
          Block other = next.get(k);
          double transmissibility =
              multipliers.between(block.cell, other.cell, axis)
                  / resistance(block, other, axis, Overlap.area(face, nearFaces.get(k)));
          add(block, other, axis, transmissibility, connections);
        }
      }
    }
  }

  private void joinDownwards(Block upper, Map<CellPair, Double> connections) {
    int below = pinchouts.joinedBelow(upper.cell);
    if (below >= 0 && cells.isReservoir(below)) {
      Block lower = block(below);
      double transmissibility =
          pinchouts.bridgesInSeries(upper.cell, below)
              ? inSeries(upper, lower)
              : direct(upper, lower);
      add(upper, lower, Axis.Z, transmissibility, connections);
    }
  }

  /** As if nothing lay between two cells of a column. */
  private double direct(Block upper, Block lower) {
    double multiplier = multipliers.between(upper.cell, lower.cell, Axis.Z);
    if (pinchouts.takesLeastMultiplier()) {
      multiplier = Double.POSITIVE_INFINITY;
      for (int cell = upper.cell; cell < lower.cell; cell += size.columns()) {
        multiplier = Math.min(multiplier, multipliers.between(cell, cell + size.columns(), Axis.Z));
      }
    }
    return multiplier / resistance(upper, lower, Axis.Z, bottomOf(upper));
  }

  /** Through each of the inactive cells between two cells of a column; NaN if one has no rock. */
  private double inSeries(Block upper, Block lower) {
    double resistance = 0;
    for (Block block = upper; block.cell < lower.cell; ) {
      Block next = block(block.cell + size.columns());
      resistance +=
          resistance(block, next, Axis.Z, bottomOf(block))
              / multipliers.between(block.cell, next.cell, Axis.Z);
      block = next;
    }
    return 1 / resistance;
  }

  private double resistance(Block block, Block next, Axis axis, Vector area) {
    return 1 / rock.halfTransmissibility(block.cell, block.corners, axis, area)
        + 1 / rock.halfTransmissibility(next.cell, next.corners, axis, area);
  }

  private void add(
      Block block,
      Block next,
      Axis axis,
      double transmissibility,
      Map<CellPair, Double> connections) {
    CellPair pair = CellPair.of(block.cell, next.cell);
    if (!neighboursOnly || pair.areNeighbours(size)) {
      connections.put(
          pair, transmissibility > 0 ? transmissibility * regions.across(pair, axis) : 0);
    }
  }

  private static Vector bottomOf(Block block) {
    return Vector.area(Axis.Z.face(block.corners, true));
  }
}
