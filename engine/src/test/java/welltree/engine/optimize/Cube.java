package welltree.engine.optimize;

import java.util.Collections;
import java.util.List;

/** A domain without constraints, whose grain is a hundredth. */
record Cube(int stepsInTime) implements Domain {
  static Outcome valued(Point point, double value) {
    return new Outcome.Evaluated(point, value, List.of(value));
  }

  @Override
  public List<Integer> series(int dimension) {
    return Collections.nCopies(dimension / stepsInTime, stepsInTime);
  }

  @Override
  public double grain(int coordinate) {
    return 0.01;
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    return wanted;
  }
}
