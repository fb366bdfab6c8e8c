package welltree.engine.select;

/** A place in the plane onto which designs are projected. */
public record Position(double x, double y) {
  double distanceTo(Position other) {
    return StrictMath.hypot(x - other.x, y - other.y);
  }
}
