package welltree.builtin.linear;

import java.util.Arrays;

/**
 * The coarsest level, solved exactly by eliminating one node after another. A pivot is a sum of
 * positive terms, never a difference, so a reservoir with hardly any storage loses no digits.
 */
final class DirectLevel implements MultigridLevel {
  private final NetworkMatrix matrix;

  /** Row i holds the conductances from node i to the nodes after it. */
  private final double[][] rows;

  private final double[] pivot;

  DirectLevel(NetworkMatrix matrix) {
    this.matrix = matrix;
    this.rows = new double[matrix.network.nodes][matrix.network.nodes];
    this.pivot = new double[matrix.network.nodes];
  }

  @Override
  public void factor() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    for (int e = 0; e < matrix.conductance.length; e++) {
      rows[matrix.network.from[e]][matrix.network.to[e]] += matrix.conductance[e];
    }
    double[] storage = matrix.storage.clone();
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      pivot[i] = storage[i];
      for (int j = i + 1; j < row.length; j++) {
        pivot[i] += row[j];
      }
      for (int j = i + 1; j < row.length; j++) {
        if (row[j] > 0) {
          double share = row[j] / pivot[i];
          storage[j] += share * storage[i];
          double[] later = rows[j];
          for (int k = j + 1; k < row.length; k++) {
            later[k] += share * row[k];
          }
        }
      }
    }
  }

  @Override
  public void approximate(double[] b, double[] x) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double scaled = b[i] / pivot[i];
      for (int j = i + 1; j < row.length; j++) {
        b[j] += row[j] * scaled;
      }
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      double sum = b[i];
      for (int j = i + 1; j < row.length; j++) {
        sum += row[j] * x[j];
      }
      x[i] = sum / pivot[i];
    }
  }
}
