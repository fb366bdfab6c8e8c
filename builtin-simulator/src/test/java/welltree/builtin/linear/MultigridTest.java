package welltree.builtin.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.geometry.Mesh;

class MultigridTest {
  /** A cube whose conductances span four decades, anchored at one corner alone. */
  @ParameterizedTest
  @ValueSource(ints = {2, 10, 30})
  void findsAKnownSolutionInFewIterationsAtAnySize(int side) {
    Random random = new Random(3);
    int nodes = side * side * side;
    List<Mesh.Face> faces = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      for (int stride = 1; stride < nodes; stride *= side) {
        if (node / stride % side > 0) {
          faces.add(new Mesh.Face(node - stride, node, Math.pow(10, random.nextDouble(4))));
        }
      }
    }
    double[] expected = random.doubles(nodes).toArray();
    double[] b = new double[nodes];
    b[0] = 1000 * expected[0];
    for (Mesh.Face face : faces) {
      double flow = face.transmissibility() * (expected[face.first()] - expected[face.second()]);
      b[face.first()] += flow;
      b[face.second()] -= flow;
    }
    Mesh mesh = new Mesh(new double[nodes], new double[nodes], faces);
    NetworkMatrix matrix = new NetworkMatrix(mesh.faces);
    System.arraycopy(mesh.transmissibility, 0, matrix.conductance, 0, faces.size());
    matrix.storage[0] = 1000;
    Multigrid multigrid = new Multigrid(matrix, new Hierarchy(mesh.faces, mesh.transmissibility));
    double[] x = new double[nodes];

    multigrid.factor();
    int iterations = multigrid.solve(b, x, 1e-7 * nodes, 500);

    assertThat(x).containsExactly(expected, within(1e-5));
    assertThat(iterations).isLessThan(100);
  }
}
