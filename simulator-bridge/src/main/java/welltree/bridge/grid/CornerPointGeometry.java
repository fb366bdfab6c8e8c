package welltree.bridge.grid;

/** Cells whose corners lie at the depths of ZCORN on the pillars of COORD. */
final class CornerPointGeometry implements Geometry {
  private final Dimensions size;
  private final double[] pillars;
  private final double[] depths;
  private final double unit;

  /** Takes the arrays over. {@code unit} is the length of their unit in metres. */
  CornerPointGeometry(Dimensions size, double[] pillars, double[] depths, double unit) {
    this.size = size;
    this.pillars = pillars;
    this.depths = depths;
    this.unit = unit;
    removeOverlaps();
  }

  static int pillarValues(Dimensions size) {
    return (int) Math.min(6L * (size.nx() + 1) * (size.ny() + 1), Integer.MAX_VALUE);
  }

  @Override
  public Corners corners(int cell) {
    int i = cell % size.nx();
    int j = cell / size.nx() % size.ny();
    int k = cell / size.columns();
    Corners corners = new Corners();
    for (int corner = 0; corner < 8; corner++) {
      int di = corner & 1;
      int dj = (corner >> 1) & 1;
      double z =
          depths[
              2 * i + di + 2 * size.nx() * (2 * j + dj + 2 * size.ny() * (2 * k + (corner >> 2)))];
      int top = 6 * (i + di + (size.nx() + 1) * (j + dj));
      double height = pillars[top + 5] - pillars[top + 2];
      double share = height == 0 ? 0 : (z - pillars[top + 2]) / height;
      corners.set(
          corner,
          unit * (pillars[top] + share * (pillars[top + 3] - pillars[top])),
          unit * (pillars[top + 1] + share * (pillars[top + 4] - pillars[top + 1])),
          unit * z);
    }
    return corners;
  }

  /** As Flow does, moves each corner that has crossed the one before it back to that one. */
  private void removeOverlaps() {
    int surface = 4 * size.columns();
    double direction = depths[0] <= depths[depths.length - surface] ? 1 : -1;
    for (int at = surface; at < depths.length; at++) {
      if (direction * (depths[at] - depths[at - surface]) < 0) {
        depths[at] = depths[at - surface];
      }
    }
  }
}
