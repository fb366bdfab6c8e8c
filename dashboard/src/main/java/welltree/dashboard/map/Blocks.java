package welltree.dashboard.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.engine.select.Position;

/** A grid's columns, gathered in squares of {@code stride} by {@code stride}. */
final class Blocks {
  /** More than a screen shows apart. */
  static final int MOST = 40_000;

  private static final MathContext DIGITS = new MathContext(5);

  private final Grid grid;
  private final Dimensions size;
  private final int stride;
  private final int across;

  /** For each block, how many of its columns hold an active cell. */
  private final int[] activeColumns;

  private Blocks(Grid grid, int stride) {
    this.grid = grid;
    this.size = grid.dimensions();
    this.stride = stride;
    this.across = count(size.nx(), stride);
    this.activeColumns = new int[across * count(size.ny(), stride)];
    for (int column = 0; column < size.columns(); column++) {
      if (activeCells(column).findAny().isPresent()) {
        activeColumns[blockOf(column)]++;
      }
    }
  }

  /** The finest division into no more than {@code most} blocks. */
  static Blocks of(Grid grid, int most) {
    Dimensions size = grid.dimensions();
    int stride = 1;
    while (count(size.nx(), stride) * count(size.ny(), stride) > most) {
      stride++;
    }
    return new Blocks(grid, stride);
  }

  int stride() {
    return stride;
  }

  List<Integer> active() {
    return IntStream.range(0, activeColumns.length)
        .filter(block -> activeColumns[block] > 0)
        .boxed()
        .toList();
  }

  /** From the top down. */
  IntStream activeCells(int column) {
    return IntStream.range(0, size.nz())
        .map(layer -> column + layer * size.columns())
        .filter(grid::isActive);
  }

  Corners highestCell(int column) {
    return grid.corners(activeCells(column).min().orElseThrow());
  }

  Corners lowestCell(int column) {
    return grid.corners(activeCells(column).max().orElseThrow());
  }

  /** As {@link #means}, to five digits. Empty unless every block has a finite value. */
  Optional<List<Double>> values(IntToDoubleFunction ofColumn) {
    double[] means = means(ofColumn);
    return Arrays.stream(means).allMatch(Double::isFinite)
        ? Optional.of(Arrays.stream(means).mapToObj(Blocks::rounded).toList())
        : Optional.empty();
  }

  static double rounded(double value) {
    return new BigDecimal(value, DIGITS).doubleValue();
  }

  Optional<FieldMap.Layer> layer(
      String name, String unit, String meaning, IntToDoubleFunction ofColumn) {
    return values(ofColumn).map(values -> new FieldMap.Layer(name, unit, meaning, values));
  }

  /** For each active block, the mean of a quantity over its active columns. */
  private double[] means(IntToDoubleFunction ofColumn) {
    double[] sums = new double[activeColumns.length];
    for (int column = 0; column < size.columns(); column++) {
      if (activeCells(column).findAny().isPresent()) {
        sums[blockOf(column)] += ofColumn.applyAsDouble(column);
      }
    }
    return active().stream().mapToDouble(block -> sums[block] / activeColumns[block]).toArray();
  }

  /** The corners of the blocks, with i running fastest. */
  List<Position> corners() {
    List<Position> corners = new ArrayList<>();
    for (int j = 0; j <= count(size.ny(), stride); j++) {
      for (int i = 0; i <= across; i++) {
        corners.add(pillar(Math.min(i * stride, size.nx()), Math.min(j * stride, size.ny())));
      }
    }
    return corners;
  }

  /** Pillars may lean, so one lies where the active cells around it do, or else at its top. */
  private Position pillar(int i, int j) {
    List<Position> active = new ArrayList<>();
    List<Position> tops = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      int own = corner;
      if (size.contains(i - corner % 2, j - corner / 2, 0)) {
        int column = size.cell(i - corner % 2, j - corner / 2, 0);
        activeCells(column).forEach(cell -> active.add(middleOfEdge(cell, own)));
        tops.add(middleOfEdge(column, corner));
      }
    }
    List<Position> around = active.isEmpty() ? tops : active;
    return new Position(
        around.stream().mapToDouble(Position::x).average().orElseThrow(),
        around.stream().mapToDouble(Position::y).average().orElseThrow());
  }

  private Position middleOfEdge(int cell, int topCorner) {
    Corners corners = grid.corners(cell);
    return new Position(
        (corners.x(topCorner) + corners.x(topCorner + 4)) / 2,
        (corners.y(topCorner) + corners.y(topCorner + 4)) / 2);
  }

  private int blockOf(int column) {
    return column % size.nx() / stride + across * (column / size.nx() / stride);
  }

  private static int count(int columns, int stride) {
    return (columns + stride - 1) / stride;
  }
}
