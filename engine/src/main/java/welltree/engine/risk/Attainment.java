package welltree.engine.risk;

import java.util.List;

/**
 * How a design meets aims that are more than the NPV.
 *
 * @param objective the value of the {@link Goal} over the realizations
 * @param breach on the worst of them, as in {@link Performance}
 * @param score what the search makes of both, under its {@code steering}
 * @param scores that on each realization
 */
public record Attainment(
    double objective, double breach, Steering steering, double score, List<Double> scores) {
  public Attainment {
    scores = List.copyOf(scores);
  }

  public boolean keepsLimits() {
    return breach == 0;
  }
}
