package welltree.files.driller;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.grid.CellCrossing;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Range;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Line;

/**
 * A stretch of a well that lies in cells to which it is connected, in metres.
 *
 * @param measured its measured depths; null where the well's course is not known
 * @param zone null for one that lies in none
 * @param open at some time of the plan
 */
record Perforated(
    @Nullable Range measured,
    double topDepth,
    double baseDepth,
    @Nullable String zone,
    boolean open,
    List<Integer> layers) {
  /** In metres. Stretches with less between them are one. */
  private static final double GAP = 0.05;

  /** A cell to which a well is connected. */
  record Cell(int index, int layer, @Nullable String zone, boolean open) {}

  /** Of a well that passes through each of its cells from top to base. */
  static List<Perforated> vertical(List<Cell> cells, Grid grid) {
    return joined(
        cells.stream()
            .map(
                cell -> {
                  Range depths = depthsOf(cell, grid);
                  return new Perforated(
                      depths,
                      depths.min(),
                      depths.max(),
                      cell.zone(),
                      cell.open(),
                      List.of(cell.layer()));
                })
            .sorted(comparingDouble(Perforated::topDepth))
            .toList());
  }

  /** Of a deviated well of the deck, which gives its cells but not its way through them. */
  static List<Perforated> somewhereIn(List<Cell> cells, Grid grid) {
    Map<List<?>, Perforated> byZone = new LinkedHashMap<>();
    for (Cell cell : cells) {
      Range depths = depthsOf(cell, grid);
      byZone.merge(
          Arrays.asList(cell.zone(), cell.open()),
          new Perforated(
              null, depths.min(), depths.max(), cell.zone(), cell.open(), List.of(cell.layer())),
          (a, b) ->
              new Perforated(
                  null,
                  Math.min(a.topDepth, b.topDepth),
                  Math.max(a.baseDepth, b.baseDepth),
                  a.zone,
                  a.open,
                  a.layersWith(b)));
    }
    return List.copyOf(byZone.values());
  }

  /** Of a path whose toe lies at this measured depth. */
  static List<Perforated> along(WellPath path, double toe, List<Cell> cells, Grid grid) {
    Map<Integer, Cell> connected = cells.stream().collect(toMap(Cell::index, cell -> cell));
    // The straight pieces that stand for an arc are a little shorter than it.
    double stretch = path.course().length() / path.lines().stream().mapToDouble(Line::length).sum();
    double reached = toe - path.course().length();
    List<Perforated> parts = new ArrayList<>();
    for (Line line : path.lines()) {
      double length = stretch * line.length();
      for (CellCrossing crossing : grid.crossings(grid.mapAxes().toGrid(line))) {
        Cell cell = connected.get(crossing.cell());
        double exit = crossing.entry() + crossing.length() / line.length();
        if (cell != null) {
          parts.add(
              new Perforated(
                  new Range(reached + crossing.entry() * length, reached + exit * length),
                  line.at(crossing.entry()).z(),
                  line.at(exit).z(),
                  cell.zone(),
                  cell.open(),
                  List.of(cell.layer())));
        }
      }
      reached += length;
    }
    return joined(parts);
  }

  /** Takes parts in the order of their measured depths. */
  private static List<Perforated> joined(List<Perforated> parts) {
    List<Perforated> joined = new ArrayList<>();
    for (Perforated next : parts) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).goesOnIn(next)) {
        joined.set(last, joined.get(last).andThen(next));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private boolean goesOnIn(Perforated next) {
    return Objects.equals(zone, next.zone)
        && open == next.open
        && requireNonNull(next.measured).min() - requireNonNull(measured).max() < GAP;
  }

  private Perforated andThen(Perforated next) {
    Perforated deeper =
        requireNonNull(next.measured).max() > requireNonNull(measured).max() ? next : this;
    return new Perforated(
        new Range(measured.min(), requireNonNull(deeper.measured).max()),
        topDepth,
        deeper.baseDepth,
        zone,
        open,
        layersWith(next));
  }

  private List<Integer> layersWith(Perforated other) {
    return Stream.concat(layers.stream(), other.layers.stream()).distinct().sorted().toList();
  }

  private static Range depthsOf(Cell cell, Grid grid) {
    Corners corners = grid.corners(cell.index());
    return new Range(corners.top(), 2 * corners.depth() - corners.top());
  }
}
