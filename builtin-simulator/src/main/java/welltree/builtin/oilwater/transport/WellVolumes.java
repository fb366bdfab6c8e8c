package welltree.builtin.oilwater.transport;

/** The surface volumes that have passed each wellhead. */
public final class WellVolumes {
  public final double[] oil;
  public final double[] water;
  public final double[] injected;

  public WellVolumes(int wells) {
    oil = new double[wells];
    water = new double[wells];
    injected = new double[wells];
  }
}
