package welltree.builtin.oilwater.state;

/** Picks the node that a flow comes from. */
public final class Upwind {
  private Upwind() {}

  /**
   * {@code first} if the flow is positive, else {@code second}. It uses the sign bit, because the
   * processor would mispredict a branch at every other face.
   */
  public static int source(double flow, int first, int second) {
    int negative = (int) (Double.doubleToRawLongBits(flow) >> 63);
    return first ^ ((first ^ second) & negative);
  }
}
