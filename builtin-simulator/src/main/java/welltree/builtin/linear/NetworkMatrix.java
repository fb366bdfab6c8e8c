package welltree.builtin.linear;

/**
 * The symmetric matrix of a network: (A x)ᵢ = storageᵢ xᵢ + Σⱼ conductanceᵢⱼ (xᵢ − xⱼ). Callers
 * fill the two arrays, with values that are not negative.
 */
public final class NetworkMatrix {
  public final Network network;
  public final double[] conductance;
  public final double[] storage;

  public NetworkMatrix(Network network) {
    this.network = network;
    this.conductance = new double[network.edges()];
    this.storage = new double[network.nodes];
  }

  /** Sets {@code product} to A x. */
  public void multiply(double[] x, double[] product) {
    int[] from = network.from;
    int[] to = network.to;
    for (int node = 0; node < storage.length; node++) {
      product[node] = storage[node] * x[node];
    }
    for (int e = 0; e < conductance.length; e++) {
      int i = from[e];
      int j = to[e];
      double flow = conductance[e] * (x[i] - x[j]);
      product[i] += flow;
      product[j] -= flow;
    }
  }
}
