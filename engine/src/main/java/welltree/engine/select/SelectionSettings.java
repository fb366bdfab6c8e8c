package welltree.engine.select;

/**
 * How solutions are picked.
 *
 * @param top the paper's p, as a fraction
 * @param matchRoles whether Algorithm 1 compares injectors only with injectors and producers only
 *     with producers; the paper's form does not
 * @param fallbackRadius in cells: a well's fallback has no well this close to where it stands
 */
public record SelectionSettings(
    double top, int maxClusters, boolean matchRoles, double fallbackRadius) {
  public static final SelectionSettings DEFAULT = new SelectionSettings(0.2, 4, true, 3);

  /** The most designs that are clustered: the cost of MDS grows with the cube of their number. */
  public static final int MAX_CANDIDATES = 500;
}
