package welltree.builtin.linear;

/** A ≈ (I − L) D (I − Lᵀ), with L on the edges of A alone: the multigrid's smoother. */
final class IncompleteCholesky {
  private final NetworkMatrix matrix;
  private final int[] from;
  private final int[] to;
  private final float[] lower;
  private final double[] inversePivot;

  IncompleteCholesky(NetworkMatrix matrix) {
    this.matrix = matrix;
    this.from = matrix.network.from;
    this.to = matrix.network.to;
    this.lower = new float[from.length];
    this.inversePivot = new double[matrix.network.nodes];
  }

  void factor() {
    double[] conductance = matrix.conductance;
    double[] pivot = inversePivot;
    System.arraycopy(matrix.storage, 0, pivot, 0, pivot.length);
    for (int e = 0; e < lower.length; e++) {
      pivot[from[e]] += conductance[e];
    }
    for (int e = 0; e < lower.length; e++) {
      double share = conductance[e] / pivot[from[e]];
      lower[e] = (float) share;
      pivot[to[e]] += conductance[e] * (1 - share);
    }
    for (int node = 0; node < pivot.length; node++) {
      inversePivot[node] = 1 / pivot[node];
    }
  }

  /** Replaces {@code x} by the approximation of A⁻¹ x. */
  void solve(double[] x) {
    for (int e = 0; e < lower.length; e++) {
      x[to[e]] += lower[e] * x[from[e]];
    }
    for (int node = 0; node < x.length; node++) {
      x[node] *= inversePivot[node];
    }
    for (int e = lower.length - 1; e >= 0; e--) {
      x[from[e]] += lower[e] * x[to[e]];
    }
  }
}
