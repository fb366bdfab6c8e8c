package welltree.builtin.blackoil.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.linear.Multigrid;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.WellNetwork;

/** The linear system of a Newton iteration for the pressures. */
final class PressureSystem extends WellNetwork {
  private static final int MOST_ITERATIONS = 60;

  final NetworkMatrix matrix = new NetworkMatrix(network);
  final double[] residual = new double[network.nodes];
  final double[] update = new double[network.nodes];
  private final Multigrid multigrid;

  /** For each well, in the present time step. */
  private final UncountedDraw[] draws;

  /** Takes the cells of each well. */
  PressureSystem(BlackOilModel model, List<List<Integer>> wells) {
    super(model.mesh.faces, wells);
    multigrid = new Multigrid(matrix, model.hierarchy);
    draws = new UncountedDraw[wells.size()];
  }

  void beginStep() {
    Arrays.setAll(draws, well -> new UncountedDraw(cells + well));
  }

  /** Sets the entries of a well, whose own equation is met, for a step of {@code seconds}. */
  void add(int index, WellEquation well, double seconds) {
    clear(index, matrix.conductance);
    List<CellConnection> perforations = well.setting().perforations();
    draws[index].clear();
    double total = 0;
    for (int k = 0; k < perforations.size(); k++) {
      int cell = perforations.get(k).cell();
      double whole = seconds * well.conductance(k);
      double counted = whole * well.countedShare(k);
      matrix.conductance[edgeOf(index, cell)] += counted;
      if (counted < whole) {
        matrix.storage[cell] += whole - counted;
        draws[index].add(cell, whole - counted);
      }
      total += well.conductance(k);
    }
    matrix.storage[cells + index] = total > 0 ? seconds * well.yielding() : 1;
    residual[cells + index] = 0;
  }

  /**
   * Sets the update to the change of each pressure that leaves residuals whose absolute values sum
   * to the tolerance.
   */
  void solve(double tolerance) {
    multigrid.factor();
    multigrid.solve(residual, update, tolerance, MOST_ITERATIONS);
    for (UncountedDraw draw : draws) {
      draw.correct(update, multigrid, MOST_ITERATIONS, residual);
    }
  }

  IntStream perforatedCells() {
    return Arrays.stream(network.from, firstEdge[0], network.edges());
  }
}
