package welltree.bridge.grid;

/**
 * The eight corners of a cell in metres, with z pointing down. Corner {@code di + 2 dj + 4 dk} lies
 * on the cell's far side along each axis whose d is 1.
 */
public final class Corners {
  private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6};
  private static final int Y = 8;
  private static final int Z = 16;

  private final double[] coordinates = new double[24];

  Corners() {}

  void set(int corner, double x, double y, double z) {
    coordinates[corner] = x;
    coordinates[Y + corner] = y;
    coordinates[Z + corner] = z;
  }

  public double x(int corner) {
    return coordinates[corner];
  }

  public double y(int corner) {
    return coordinates[Y + corner];
  }

  public double z(int corner) {
    return coordinates[Z + corner];
  }

  public double centreX() {
    return mean(0);
  }

  public double centreY() {
    return mean(Y);
  }

  /** The depth of the centre. */
  public double depth() {
    return mean(Z);
  }

  /** The bulk volume: the integral of the trilinear map's Jacobian, exact at 2 x 2 x 2 points. */
  public double volume() {
    double sum = 0;
    for (double u : GAUSS_POINTS) {
      for (double v : GAUSS_POINTS) {
        for (double w : GAUSS_POINTS) {
          double xv = slope(0, 2, 1, u, 4, w);
          double yv = slope(Y, 2, 1, u, 4, w);
          double zv = slope(Z, 2, 1, u, 4, w);
          double xw = slope(0, 4, 1, u, 2, v);
          double yw = slope(Y, 4, 1, u, 2, v);
          double zw = slope(Z, 4, 1, u, 2, v);
          sum +=
              slope(0, 1, 2, v, 4, w) * (yv * zw - zv * yw)
                  + slope(Y, 1, 2, v, 4, w) * (zv * xw - xv * zw)
                  + slope(Z, 1, 2, v, 4, w) * (xv * yw - yv * xw);
        }
      }
    }
    return Math.abs(sum) / 8;
  }

  /** A coordinate's derivative {@code along} one axis, at s and t on the axes a and b. */
  private double slope(int coordinate, int along, int a, double s, int b, double t) {
    return (1 - t) * ((1 - s) * edge(coordinate, along) + s * edge(coordinate + a, along))
        + t * ((1 - s) * edge(coordinate + b, along) + s * edge(coordinate + a + b, along));
  }

  private double edge(int from, int along) {
    return coordinates[from + along] - coordinates[from];
  }

  private double mean(int coordinate) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      sum += coordinates[coordinate + corner];
    }
    return sum / 8;
  }
}
