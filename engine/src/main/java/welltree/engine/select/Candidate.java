package welltree.engine.select;

import java.util.Comparator;
import welltree.engine.design.Design;
import welltree.engine.risk.Valuation;

/** A design that may be delivered, and what it is worth. */
public record Candidate(Design design, Valuation valuation, Throughput throughput) {
  public static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparing(Candidate::valuation, Valuation.BEST_FIRST);

  public Candidate(Design design, Valuation valuation) {
    this(design, valuation, Throughput.UNKNOWN);
  }

  /** In the study's currency. */
  public double npv() {
    return valuation.npv();
  }

  /** What the search goes by. */
  public double score() {
    return valuation.score();
  }
}
