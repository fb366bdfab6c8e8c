package welltree.builtin.initial;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.grid.Corners;

/** A horizontal slice of a cell, with its share of the cell's volume. */
public record Slice(double depth, double share) {
  /** A tilted cell is measured as so many upright columns along each of its sides. */
  private static final int COLUMNS = 8;

  /** Equal slices of a level block with the cell's depth and mean thickness. */
  public static List<Slice> ofLevel(Corners corners, int count) {
    double thickness = 2 * (corners.depth() - corners.top());
    return IntStream.range(0, count)
        .mapToObj(
            at -> new Slice(corners.depth() + thickness * ((at + 0.5) / count - 0.5), 1.0 / count))
        .toList();
  }

  /** Slices of equal height from the cell's highest corner to its lowest. */
  public static List<Slice> ofTilted(Corners corners, int count) {
    DoubleSummaryStatistics depths =
        IntStream.range(0, 8).mapToDouble(corners::z).summaryStatistics();
    double height = (depths.getMax() - depths.getMin()) / count;
    double[] volumes = new double[count];
    for (int column = 0; column < COLUMNS * COLUMNS; column++) {
      int row = column / COLUMNS;
      double u = (column % COLUMNS + 0.5) / COLUMNS;
      double v = (row + 0.5) / COLUMNS;
      double top = onFace(corners, 0, u, v) - depths.getMin();
      double bottom = onFace(corners, 4, u, v) - depths.getMin();
      for (int at = 0; at < count; at++) {
        volumes[at] +=
            Math.max(0, Math.min(bottom, (at + 1) * height) - Math.max(top, at * height));
      }
    }
    double total = Arrays.stream(volumes).sum();
    return total == 0
        ? ofLevel(corners, 1)
        : IntStream.range(0, count)
            .mapToObj(at -> new Slice(depths.getMin() + (at + 0.5) * height, volumes[at] / total))
            .toList();
  }

  private static double onFace(Corners corners, int first, double u, double v) {
    return (1 - v) * ((1 - u) * corners.z(first) + u * corners.z(first + 1))
        + v * ((1 - u) * corners.z(first + 2) + u * corners.z(first + 3));
  }
}
