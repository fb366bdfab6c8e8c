package welltree.engine.risk;

/**
 * How a search is told of a broken limit. The value falls smoothly with the breach, so that of two
 * designs that both break a limit, the optimizer can tell which is nearer.
 */
public enum Steering {
  /**
   * Where a later level sets the controls, and can mend a breach. A design loses about what it
   * would if the whole field were throttled to the limit.
   */
  GENTLE(1),

  /** A breach of 1% halves a design's value. */
  FIRM(100);

  private final double weight;

  Steering(double weight) {
    this.weight = weight;
  }

  /** What an optimizer is told of one run: its objective, if it strains no limit. */
  public double score(Performance run) {
    double factor = 1 + weight * run.strain();
    return run.objective() > 0 ? run.objective() / factor : run.objective() * factor;
  }
}
