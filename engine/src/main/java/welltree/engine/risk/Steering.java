package welltree.engine.risk;

import java.util.List;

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

  /**
   * What an optimizer is told of each of a design's runs: its objective, if none strains a limit.
   * The worst run counts against all, or it would pay to give up one realization for the others.
   */
  public List<Double> scores(List<Performance> runs) {
    double factor = 1 + weight * runs.stream().mapToDouble(Performance::strain).max().orElse(0);
    return runs.stream()
        .map(run -> run.objective() > 0 ? run.objective() / factor : run.objective() * factor)
        .toList();
  }
}
