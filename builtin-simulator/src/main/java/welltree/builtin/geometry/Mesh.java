package welltree.builtin.geometry;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.linear.Buckets;
import welltree.builtin.linear.Network;

/** The active cells and the faces through which they exchange fluid, in SI. Never modified. */
public final class Mesh {
  /** At the rock's reference pressure. */
  public final double[] poreVolume;

  /**
   * The scale for tolerances: the median cell's times their number, which an aquifer cannot swell.
   */
  public final double typicalPoreVolume;

  public final double[] depth;
  public final Network faces;
  public final double[] transmissibility;

  /** Two cells that touch, or that a pinch-out joins. */
  public record Face(int first, int second, double transmissibility) {
    int low() {
      return Math.min(first, second);
    }

    int high() {
      return Math.max(first, second);
    }
  }

  public Mesh(double[] poreVolume, double[] depth, List<Face> faces) {
    this.poreVolume = poreVolume;

    this.depth = depth;
    int cells = poreVolume.length;
    typicalPoreVolume = cells * Arrays.stream(poreVolume).sorted().toArray()[cells / 2];
    int[] high = faces.stream().mapToInt(Face::high).toArray();
    int[] low = faces.stream().mapToInt(Face::low).toArray();
    int[] byHigh = Buckets.of(high, cells).members;
    int[] sweep =
        Network.sweepOrder(cells, Network.select(low, byHigh), Network.select(high, byHigh));
    int[] order = Network.select(byHigh, sweep);
    this.faces = new Network(cells, Network.select(low, order), Network.select(high, order));
    this.transmissibility =
        Arrays.stream(order).mapToDouble(face -> faces.get(face).transmissibility()).toArray();
  }

  public int cells() {
    return poreVolume.length;
  }
}
