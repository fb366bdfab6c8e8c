package welltree.persistence.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import welltree.engine.search.Trial;

/** What one branch has tried so far. */
public final class BranchHistory {
  private final List<HistoryRow> rows = new ArrayList<>();
  private int iterations;
  private int simulations;
  private OptionalDouble bestNpv = OptionalDouble.empty();

  BranchHistory() {}

  /** In the order proposed. */
  public List<HistoryRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  public int iterations() {
    return iterations;
  }

  /** Those that it has asked for, whether they were run, reused or failed. */
  public int simulations() {
    return simulations;
  }

  /** Of the designs that may be delivered. */
  public OptionalDouble bestNpv() {
    return bestNpv;
  }

  /** Values from before a restart cannot be compared with those to come. */
  void forgetTheBest() {
    bestNpv = OptionalDouble.empty();
  }

  void add(List<Trial> batch) {
    iterations++;
    for (Trial trial : batch) {
      rows.add(HistoryRow.of(iterations, trial));
      simulations += trial.simulations().size();
      if (trial instanceof Trial.Valued valued && valued.deliverable() != null) {
        double npv = valued.valuation().npv();
        bestNpv = OptionalDouble.of(Math.max(npv, bestNpv.orElse(npv)));
      }
    }
  }
}
