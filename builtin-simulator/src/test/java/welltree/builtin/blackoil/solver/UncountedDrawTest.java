package welltree.builtin.blackoil.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import welltree.builtin.linear.Hierarchy;
import welltree.builtin.linear.Multigrid;
import welltree.builtin.linear.Network;
import welltree.builtin.linear.NetworkMatrix;

class UncountedDrawTest {
  private static final int OIL = 0;
  private static final int GAS = 1;
  private static final int WELL = 2;

  /**
   * Two cells of storage 1, joined by a conductance of 1, feed a well on a liquid rate. Its
   * pressure follows the oil cell's alone, and the gas cell has a conductance of 8 to it. So 2 o −
   * g = 3 and 10 g − 9 o = 3, which gives 3 Pa everywhere. The matrix alone gives 1.7 and 0.5, and
   * the response is solved for only roughly.
   */
  @Test
  void gasFollowsTheWellsPressureButDoesNotSetIt() {
    NetworkMatrix matrix =
        new NetworkMatrix(new Network(3, new int[] {OIL, OIL}, new int[] {GAS, WELL}));
    matrix.conductance[0] = 1;
    matrix.conductance[1] = 2;
    matrix.storage[OIL] = 1;
    matrix.storage[GAS] = 1 + 8;
    Network cells = new Network(2, new int[] {OIL}, new int[] {GAS});
    Multigrid solver = new Multigrid(matrix, new Hierarchy(cells, new double[] {1}));
    solver.factor();
    double[] update = new double[3];
    solver.solve(new double[] {3, 3, 0}, update, 1e-9, 20);
    UncountedDraw draw = new UncountedDraw(WELL);
    draw.add(GAS, 8);

    draw.correct(update, solver, 20, new double[3]);

    assertThat(update).containsExactly(new double[] {3, 3, 3}, within(0.4));
  }
}
