package welltree.builtin.blackoil.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import welltree.builtin.linear.Multigrid;

/**
 * The flow into a well that its rate limit does not count, such as free gas under a limit on
 * liquid.
 *
 * <p>That flow follows the bottom-hole pressure but does not set it, so its part of the Jacobian is
 * not symmetric. The matrix holds it as if the well's pressure were fixed, and this class adds what
 * the change of that pressure does, by the Sherman-Morrison formula.
 */
final class UncountedDraw {
  /** The response need only be good enough for a Newton iteration. */
  private static final double TOLERANCE = 0.02;

  /** Bounds the correction where the well's pressure nearly carries itself. */
  private static final double LEAST_DENOMINATOR = 0.05;

  private final int well;

  /** By cell, the volume that it gives up less for 1 Pa more in the well. */
  private final Map<Integer, Double> conductance = new LinkedHashMap<>();

  /** Each node's change of pressure by that. Empty until it is needed. */
  private double[] response = new double[0];

  /** Takes the well's node. */
  UncountedDraw(int well) {
    this.well = well;
  }

  /** Begins a Newton iteration. The response of the step's first is kept, as it changes little. */
  void clear() {
    conductance.clear();
  }

  void add(int cell, double volumePerPascal) {
    conductance.merge(cell, volumePerPascal, Double::sum);
  }

  /** Corrects the matrix's own solution, and overwrites {@code scratch}. */
  void correct(double[] update, Multigrid solver, int mostIterations, double[] scratch) {
    if (conductance.isEmpty()) {
      return;
    }
    if (response.length == 0) {
      Arrays.fill(scratch, 0);
      conductance.forEach((cell, value) -> scratch[cell] = value);
      double total = conductance.values().stream().reduce(0.0, Double::sum);
      response = new double[update.length];
      solver.solve(scratch, response, TOLERANCE * total, mostIterations);
    }
    double change = update[well] / Math.max(LEAST_DENOMINATOR, 1 - response[well]);
    for (int node = 0; node < update.length; node++) {
      update[node] += change * response[node];
    }
  }
}
