package welltree.bridge.grid;

import java.util.List;
import welltree.engine.geometry.Vector;

/** A direction of the grid. A cell has a near and a far face along each. */
public enum Axis {
  X(1, 2, 4),
  Y(2, 1, 4),
  Z(4, 1, 2);

  /** What a corner's number gains along this axis, and along the other two. */
  private final int along;

  private final int across;
  private final int down;

  Axis(int along, int across, int down) {
    this.along = along;
    this.across = across;
    this.down = down;
  }

  /** A face's corners in order around it. For a side face, the top edge comes first. */
  public List<Vector> face(Corners cell, boolean far) {
    int first = far ? along : 0;
    return List.of(
        cell.at(first),
        cell.at(first + across),
        cell.at(first + across + down),
        cell.at(first + down));
  }

  /** From the centre of the near face to that of the far one. */
  public Vector span(Corners cell) {
    Vector sum = Vector.ZERO;
    for (int corner : new int[] {0, across, down, across + down}) {
      sum = sum.plus(cell.at(corner + along).minus(cell.at(corner)));
    }
    return sum.times(0.25);
  }

  /** A cell's size: horizontal along X and Y, vertical along Z. */
  public double extent(Corners cell) {
    Vector span = span(cell);
    return this == Z ? span.z() : Math.sqrt(span.x() * span.x() + span.y() * span.y());
  }
}
