package welltree.engine.optimize;

import java.util.Arrays;
import java.util.List;

/** Between the lists that states are stored as and the arrays that sums are done in. */
final class Vectors {
  private Vectors() {}

  static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static List<Double> toList(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  static double length(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(x -> x * x).reduce(0, Double::sum));
  }

  static double largestComponent(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }
}
