package welltree.builtin.oilwater.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.oilwater.state.Flows;

class FlowOrderTest {
  private static final int NODES = 30;

  /** Random flows between random nodes are full of circles, fast and slow. */
  @Property(seed = "1", tries = 200)
  void everyFlowRunsForwardInTheOrderOrIsCut(@ForAll long seed) {
    Random random = new Random(seed);
    List<Mesh.Face> faces = new ArrayList<>();
    for (int node = 1; node < NODES; node++) {
      for (int other : random.ints(3, 0, node).toArray()) {
        faces.add(new Mesh.Face(other, node, 1));
      }
    }
    double[] pores = random.doubles(NODES, 1, 1e9).toArray();
    Flows flows = new Flows(new Mesh(pores, new double[NODES], faces), List.of());
    FlowOrder order = new FlowOrder(flows, pores);

    for (int round = 0; round < 2; round++) {
      Arrays.setAll(flows.flux, edge -> random.nextInt(-9, 10));
      order.sort();

      assertThat(Arrays.copyOf(order.nodes, NODES)).doesNotHaveDuplicates();
      double carried = 0;
      for (int link = 0; link < order.linkEnd[order.waves - 1]; link++) {
        assertThat(order.linkSource[link]).isLessThan(order.linkTarget[link]);
        carried += order.linkFlux[link];
      }
      for (int k = 0; k < order.cycles.cuts; k++) {
        carried += Math.abs(flows.flux[order.cycles.cut[k]]);
      }
      assertThat(carried).isEqualTo(Arrays.stream(flows.flux).map(Math::abs).sum());
    }
  }
}
