package welltree.engine.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import welltree.engine.design.Design;

/**
 * Classical multidimensional scaling onto a plane.
 *
 * @param varianceShare the part of the positive eigenvalues' sum that the two axes hold
 */
record Projection(List<Position> positions, double varianceShare) {
  /** Eigenvalues below this part of the largest are round-off. */
  private static final double NEGLIGIBLE = 1e-10;

  static Projection of(List<Candidate> candidates, ToDoubleBiFunction<Design, Design> distance) {
    double[][] distances = new double[candidates.size()][candidates.size()];
    for (int a = 0; a < distances.length; a++) {
      for (int b = 0; b < a; b++) {
        distances[a][b] =
            distance.applyAsDouble(candidates.get(a).design(), candidates.get(b).design());
        distances[b][a] = distances[a][b];
      }
    }
    return of(distances);
  }

  /** Projects points with the given symmetric distances. Points at distance 0 coincide exactly. */
  static Projection of(double[][] distances) {
    int count = distances.length;
    if (Arrays.stream(distances).flatMapToDouble(Arrays::stream).allMatch(d -> d == 0)) {
      return new Projection(Collections.nCopies(count, new Position(0, 0)), 1);
    }
    var eigen =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(innerProducts(distances)));
    double[] x = axis(eigen, 0);
    double[] y = axis(eigen, 1);
    List<Position> positions = new ArrayList<>();
    for (double[] row : distances) {
      int twin = IntStream.range(0, count).filter(other -> row[other] == 0).min().orElseThrow();
      positions.add(new Position(x[twin], y[twin]));
    }
    double[] variances = Arrays.stream(eigen.getEigenvalues()).map(v -> Math.max(0, v)).toArray();
    double share = (variances[0] + variances[1]) / Arrays.stream(variances).reduce(0, Double::sum);
    return new Projection(List.copyOf(positions), share);
  }

  /** B = -½ J D² J, where J removes the mean. */
  private static double[][] innerProducts(double[][] distances) {
    int count = distances.length;
    double[] rowMeans = new double[count];
    double mean = 0;
    for (int a = 0; a < count; a++) {
      for (double distance : distances[a]) {
        rowMeans[a] += distance * distance / count;
      }
      mean += rowMeans[a] / count;
    }
    double[][] products = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        double squared = distances[a][b] * distances[a][b];
        products[a][b] = (rowMeans[a] + rowMeans[b] - mean - squared) / 2;
        products[b][a] = products[a][b];
      }
    }
    return products;
  }

  private static double[] axis(EigenDecompositionSymmetric eigen, int rank) {
    double variance = eigen.getEigenvalue(rank);
    if (variance <= NEGLIGIBLE * eigen.getEigenvalue(0)) {
      return new double[eigen.getEigenvalues().length];
    }
    return eigen.getEigenvector(rank).mapMultiply(Math.sqrt(variance)).toArray();
  }
}
