package welltree.engine.risk;

import java.util.List;

/**
 * The versions of the reservoir on which each design is simulated.
 *
 * @param names of the realizations; none for a study of its deck alone
 */
public record Ensemble(List<String> names, Objective objective) {
  public static final Ensemble NONE = new Ensemble(List.of(), Objective.MEAN);

  public Ensemble {
    names = List.copyOf(names);
  }

  /** How many simulations it takes to value a design. */
  public int size() {
    return Math.max(1, names.size());
  }

  /** Takes one NPV for each realization, so that a part of them can never pass for the whole. */
  public Valuation value(List<Double> npvs) {
    if (npvs.size() != size()) {
      throw new IllegalArgumentException("Expected " + size() + " NPVs, not " + npvs.size());
    }
    return new Valuation(objective.of(npvs), npvs);
  }
}
