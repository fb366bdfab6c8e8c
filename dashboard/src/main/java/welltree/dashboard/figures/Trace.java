package welltree.dashboard.figures;

import java.util.ArrayList;
import java.util.List;
import welltree.persistence.query.HistoryRow;

/**
 * A branch's NPVs against its simulations.
 *
 * @param tried the designs that were valued on every realization, or an even sample of them
 * @param best each rise of the best NPV that could be delivered
 */
public record Trace(int simulations, List<Sample> tried, boolean sampled, List<Sample> best) {
  /** A design's NPV, known after {@code n} of the branch's simulations. */
  record Sample(int n, long npv) {}

  static Trace of(List<HistoryRow> rows, int mostSamples) {
    List<Sample> tried = new ArrayList<>();
    List<Sample> best = new ArrayList<>();
    int simulations = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (HistoryRow row : rows) {
      simulations += row.simulations().size();
      Double npv = row.npv();
      if (npv != null) {
        Sample sample = new Sample(simulations, Math.round(npv));
        tried.add(sample);
        if (row.deliverable() && npv > highest) {
          highest = npv;
          best.add(sample);
        }
      }
    }
    return new Trace(
        simulations,
        Thinning.evenly(tried, mostSamples),
        tried.size() > mostSamples,
        Thinning.evenly(best, mostSamples));
  }
}
