package welltree.engine.geometry;

import java.util.Optional;

/**
 * Where a grid lies on the map, in metres. Depths are the same in both.
 *
 * @param xAxis the direction of the grid's x axis, of length 1; {@code yAxis} likewise
 */
public record MapAxes(Vector origin, Vector xAxis, Vector yAxis) {
  public static final MapAxes OF_THE_GRID =
      new MapAxes(Vector.ZERO, new Vector(1, 0, 0), new Vector(0, 1, 0));

  /**
   * Takes the items of MAPAXES: a point on the y axis, the origin, and a point on the x axis. Empty
   * unless they span a plane, since some programs export six zeros.
   */
  public static Optional<MapAxes> of(double[] items, double unit) {
    Vector origin = new Vector(items[2], items[3], 0);
    MapAxes axes =
        new MapAxes(
            origin.times(unit),
            new Vector(items[4], items[5], 0).minus(origin).unit(),
            new Vector(items[0], items[1], 0).minus(origin).unit());
    return Math.abs(axes.area()) > 1e-6 ? Optional.of(axes) : Optional.empty();
  }

  public Vector toMap(Vector inGrid) {
    return origin
        .plus(xAxis.times(inGrid.x()))
        .plus(yAxis.times(inGrid.y()))
        .plus(Vector.DOWN.times(inGrid.z()));
  }

  public Vector toGrid(Vector onMap) {
    Vector way = onMap.minus(origin);
    return new Vector(way.cross(yAxis).z() / area(), xAxis.cross(way).z() / area(), onMap.z());
  }

  public Line toGrid(Line onMap) {
    return new Line(toGrid(onMap.start()), toGrid(onMap.end()));
  }

  private double area() {
    return xAxis.cross(yAxis).z();
  }
}
