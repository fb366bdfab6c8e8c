package welltree.bridge.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.engine.input.BadInputException;

/** Cells given by their sizes along each axis and stacked under the top surface. */
final class BlockGeometry implements Geometry {
  private final Dimensions size;
  private final double unit;
  private final boolean radial;
  private final double[] dx;
  private final double[] dy;
  private final double[] dz;
  private final double[] x;
  private final double[] y;
  private final double[] belowTop;

  /** The top surface: at each node if {@link #topAtNodes}, else flat over each column. */
  private final double[] top;

  private final boolean topAtNodes;

  BlockGeometry(Deck deck, Dimensions size, CellProperties properties, double unit) {
    this.size = size;
    this.unit = unit;
    radial = deck.declares("RADIAL") || deck.declares("SPIDER");
    dx = sizes(deck, size, properties, radial ? "DR" : "DX", 1, size.nx());
    dy = sizes(deck, size, properties, radial ? "DTHETA" : "DY", size.nx(), size.ny());
    dz = sizes(deck, size, properties, "DZ", size.columns(), size.nz());
    double innerRadius = deck.last("INRAD").map(keyword -> keyword.record().number(1)).orElse(0.0);
    x = starts(dx, innerRadius, 1, size.nx());
    y = starts(dy, 0, size.nx(), size.ny());
    belowTop = starts(dz, 0, size.columns(), size.nz());
    topAtNodes = deck.has("DEPTHZ");
    top =
        deck.last("DEPTHZ")
            .map(keyword -> GridReader.exactly((size.nx() + 1) * (size.ny() + 1), keyword))
            .or(() -> properties.find("TOPS"))
            .orElseThrow(() -> missing(deck, "TOPS"));
    if (Arrays.stream(top, 0, size.columns()).anyMatch(Double::isNaN)) {
      throw missing(deck, "TOPS");
    }
  }

  @Override
  public Corners corners(int cell) {
    int column = cell % size.columns();
    Corners corners = new Corners();
    for (int corner = 0; corner < 8; corner++) {
      int di = corner & 1;
      int dj = (corner >> 1) & 1;
      int node = column + column / size.nx() + di + dj * (size.nx() + 1);
      double first = unit * (x[cell] + di * dx[cell]);
      double second = y[cell] + dj * dy[cell];
      double z =
          unit * (top[topAtNodes ? node : column] + (belowTop[cell] + (corner >> 2) * dz[cell]));
      if (radial) {
        double angle = Math.toRadians(second);
        corners.set(corner, first * StrictMath.cos(angle), first * StrictMath.sin(angle), z);
      } else {
        corners.set(corner, first, unit * second, z);
      }
    }
    return corners;
  }

  @Override
  public double volume(int cell) {
    double width = radial ? Math.toRadians(dy[cell]) * (x[cell] + dx[cell] / 2) : dy[cell];
    return dx[cell] * width * dz[cell] * unit * unit * unit;
  }

  /** Each cell's size along the axis that has {@code count} cells, {@code stride} apart. */
  private static double[] sizes(
      Deck deck, Dimensions size, CellProperties properties, String name, int stride, int count) {
    double[] sizes = properties.find(name).orElse(null);
    if (sizes == null) {
      double[] vector =
          GridReader.exactly(count, deck.last(name + "V").orElseThrow(() -> missing(deck, name)));
      sizes =
          IntStream.range(0, size.cells())
              .mapToDouble(cell -> vector[cell / stride % count])
              .toArray();
    }
    for (int cell = 0; cell < sizes.length; cell++) {
      if (Double.isNaN(sizes[cell]) && cell >= size.columns()) {
        sizes[cell] = sizes[cell - size.columns()];
      }
      if (!(sizes[cell] >= 0)) {
        throw deck.error(
            "%s is missing or negative in cell %s. Give every cell a size."
                .formatted(name, size.describe(cell)));
      }
    }
    return sizes;
  }

  private static double[] starts(double[] sizes, double origin, int stride, int count) {
    double[] starts = new double[sizes.length];
    for (int cell = 0; cell < sizes.length; cell++) {
      starts[cell] =
          cell / stride % count == 0 ? origin : starts[cell - stride] + sizes[cell - stride];
    }
    return starts;
  }

  private static BadInputException missing(Deck deck, String name) {
    return deck.error(
        "the grid lacks values of %s. Give DX, DY, DZ and TOPS, or COORD and ZCORN, or a GDFILE."
            .formatted(name));
  }
}
