package welltree.builtin.blackoil.state;

/**
 * What crosses each face in a time step, from its lower-numbered cell to the other. A face's values
 * lie together, at {@code STRIDE * face} plus the constant that names each.
 */
public final class FaceFlows {
  public static final int STRIDE = 7;

  /** The transmissibility times the step; zero while a threshold pressure holds. */
  public static final int OPENING = 0;

  /** The reservoir volume of all phases, over the opening. Transport keeps it as it is. */
  public static final int DRIVE = 1;

  /** By how much water's drop in potential exceeds oil's, without the capillary pressures. */
  public static final int WATER_HEAD = 2;

  /** The same for gas. */
  public static final int GAS_HEAD = 3;

  /** Surface volumes of the components. */
  public static final int WATER = 4;

  public static final int OIL = 5;
  public static final int GAS = 6;

  public final double[] values;

  /** As the schedule has them for the time step. Shared with other runs, and never modified. */
  public double[] transmissibility = new double[0];

  /**
   * Each face's drive once more, for loops that need nothing else. It carries over to the next
   * step.
   */
  public final double[] drive;

  public FaceFlows(int faces) {
    drive = new double[faces];
    values = new double[STRIDE * faces];
  }
}
