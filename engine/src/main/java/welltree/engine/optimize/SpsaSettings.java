package welltree.engine.optimize;

/**
 * The tuning of SPSA.
 *
 * @param pairs how many two-sided gradient estimates an iteration averages
 * @param firstStep the paper's α₀
 * @param lastPerturbation the paper's c_min
 */
public record SpsaSettings(int pairs, double firstStep, double lastPerturbation, Scaling scaling)
    implements OptimizerSettings {
  public static final int DEFAULT_PAIRS = 1;
  public static final double DEFAULT_FIRST_STEP = 0.5;
  public static final double DEFAULT_LAST_PERTURBATION = 0.08;

  /** What the gradient is divided by, so that a step's size does not depend on money. */
  public enum Scaling {
    /** Its Euclidean length: the default for placement. */
    LENGTH,
    /** Its largest component: the default for controls. */
    LARGEST_COMPONENT
  }

  @Override
  public String label() {
    return "spsa";
  }

  @Override
  public int batchCost(int realizations) {
    return (1 + 2 * pairs) * realizations;
  }

  @Override
  public Spsa start(Problem problem) {
    return new Spsa(this, problem.iterations(), 0, problem.start());
  }
}
