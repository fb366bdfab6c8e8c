package welltree.engine.select;

/**
 * How a branch picks its solutions.
 *
 * @param top the paper's p, as a fraction
 * @param matchRoles whether Algorithm 1 compares injectors only with injectors and producers only
 *     with producers; the paper's form does not
 */
public record SelectionSettings(double top, int maxClusters, boolean matchRoles) {
  public static final SelectionSettings DEFAULT = new SelectionSettings(0.2, 4, true);

  /** The most designs that are clustered: the cost of MDS grows with the cube of their number. */
  public static final int MAX_CANDIDATES = 500;
}
