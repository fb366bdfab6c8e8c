package welltree.engine.select;

import static java.util.Comparator.comparingDouble;

import java.util.Comparator;
import welltree.engine.design.Design;
import welltree.engine.risk.Valuation;

/** A design that may be delivered, and what it is worth. */
public record Candidate(Design design, Valuation valuation) {
  public static final Comparator<Candidate> BEST_FIRST = comparingDouble(Candidate::npv).reversed();

  /** In the study's currency. */
  public double npv() {
    return valuation.npv();
  }
}
