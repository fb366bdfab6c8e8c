package welltree.engine.select;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The best distinct designs that a search has met, the best first; of equals, the earlier first.
 *
 * @param met how many distinct designs there were, those too poor to be kept included
 */
public record Shortlist(List<Candidate> best, int met, int capacity) {

  public Shortlist {
    best = List.copyOf(best);
  }

  public static Shortlist keeping(int capacity) {
    return new Shortlist(List.of(), 0, capacity);
  }

  public Shortlist with(Candidate candidate) {
    int rank = 0;
    for (;
        rank < best.size() && Candidate.BEST_FIRST.compare(best.get(rank), candidate) <= 0;
        rank++) {
      Candidate kept = best.get(rank);
      if (kept.score() == candidate.score() && kept.design().equals(candidate.design())) {
        return this;
      }
    }
    List<Candidate> longer = new ArrayList<>(best);
    longer.add(rank, candidate);
    return new Shortlist(longer.subList(0, Math.min(longer.size(), capacity)), met + 1, capacity);
  }

  /** The paper's top p%, rounded up. */
  public List<Candidate> top(double fraction) {
    // In decimal, so that 7% of 100 is 7 and not 7.000000000000001.
    BigDecimal share = BigDecimal.valueOf(fraction).multiply(BigDecimal.valueOf(met));
    int count = (int) Math.ceil(share.round(MathContext.DECIMAL32).doubleValue());
    return best.subList(0, Math.min(count, best.size()));
  }
}
