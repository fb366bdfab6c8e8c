package welltree.bridge.grid;

import welltree.engine.geometry.Vector;

/**
 * The eight corners of a cell in metres, with z pointing down. Corner {@code di + 2 dj + 4 dk} lies
 * on the cell's far side along each axis whose d is 1.
 */
public final class Corners {
  private static final int Y = 8;
  private static final int Z = 16;

  private final double[] coordinates = new double[24];

  Corners() {}

  void set(int corner, double x, double y, double z) {
    coordinates[corner] = x;
    coordinates[Y + corner] = y;
    coordinates[Z + corner] = z;
  }

  public Vector at(int corner) {
    return new Vector(x(corner), y(corner), z(corner));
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

  public Vector centre() {
    return new Vector(centreX(), centreY(), depth());
  }

  double centreX() {
    return mean(0);
  }

  double centreY() {
    return mean(Y);
  }

  /** The same cell with its centre at another depth. */
  public Corners movedTo(double depth) {
    Corners moved = new Corners();
    double shift = depth - depth();
    for (int corner = 0; corner < 8; corner++) {
      moved.set(corner, x(corner), y(corner), z(corner) + shift);
    }
    return moved;
  }

  /** The depth of the middle of the top face. */
  public double top() {
    return (z(0) + z(1) + z(2) + z(3)) / 4;
  }

  /** The depth of the centre. */
  public double depth() {
    return mean(Z);
  }

  /**
   * The bulk volume: the exact integral of the Jacobian of the trilinear map from the cube [-1,
   * 1]³, whose coefficient of u is {@code u / 8}, of uv is {@code uv / 8}, and so on.
   */
  public double volume() {
    Vector i0 = edge(0, 1);
    Vector i2 = edge(2, 1);
    Vector i4 = edge(4, 1);
    Vector i6 = edge(6, 1);
    Vector k0 = edge(0, 4);
    Vector k1 = edge(1, 4);
    Vector k2 = edge(2, 4);
    Vector k3 = edge(3, 4);
    Vector u = i0.plus(i2).plus(i4.plus(i6));
    Vector v = edge(0, 2).plus(edge(1, 2)).plus(edge(4, 2).plus(edge(5, 2)));
    Vector uv = i2.plus(i6).minus(i0.plus(i4));
    // Each product below has one of these three, so a collapsed cell has no volume at all.
    Vector w = k0.plus(k1).plus(k2.plus(k3));
    Vector uw = k1.plus(k3).minus(k0.plus(k2));
    Vector vw = k2.plus(k3).minus(k0.plus(k1));
    return Math.abs(u.triple(v, w) + (u.triple(uv, uw) + uv.triple(v, vw) + uw.triple(vw, w)) / 3)
        / 64;
  }

  private Vector edge(int from, int along) {
    return at(from + along).minus(at(from));
  }

  private double mean(int coordinate) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      sum += coordinates[coordinate + corner];
    }
    return sum / 8;
  }
}
