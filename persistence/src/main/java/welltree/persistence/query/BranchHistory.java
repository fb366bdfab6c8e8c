package welltree.persistence.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Plateau;
import welltree.engine.search.Progress;
import welltree.engine.search.ProposalGroup;
import welltree.engine.search.ProposedBatch;
import welltree.engine.search.ScreenHistory;
import welltree.engine.search.Trial;

/** What one branch has tried so far. */
public final class BranchHistory {
  private final List<HistoryRow> rows = new ArrayList<>();
  private int iterations;
  private int simulations;
  private boolean beganOnAPlateau;
  private boolean surveying;
  private long surveyed;
  private ScreenHistory.@Nullable Verdict screenDropped;
  private @Nullable Valuation best;

  BranchHistory() {}

  /** In the order proposed, without the designs that only a screen has run. */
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

  /** That of the best design that may be delivered. */
  public OptionalDouble bestNpv() {
    return best == null ? OptionalDouble.empty() : OptionalDouble.of(best.npv());
  }

  /** Whether it began on a {@link Plateau}. */
  public boolean beganOnAPlateau() {
    return beganOnAPlateau;
  }

  /** Whether it is still on the screen alone. No row is of that time. */
  public boolean isSurveying() {
    return surveying;
  }

  /** The runs that its survey has asked of the screen. */
  public long surveyed() {
    return surveyed;
  }

  /** Why it has dropped its screen, if it has. */
  public Optional<ScreenHistory.Verdict> screenDropped() {
    return Optional.ofNullable(screenDropped);
  }

  void add(ProposedBatch batch) {
    beganOnAPlateau |= !surveying && batch.groups().stream().anyMatch(ProposalGroup::leavesPlateau);
    screenDropped = batch.screenDropped() == null ? screenDropped : batch.screenDropped();
  }

  /** Values from before a restart cannot be compared with those to come. */
  void begin(Progress beginning) {
    best = null;
    surveying = beginning.surveying();
  }

  void addSurveyed(int runs) {
    surveyed += runs;
  }

  void add(List<Trial> batch) {
    iterations++;
    for (Trial trial : batch) {
      if (!trial.simulations().isEmpty()) {
        rows.add(HistoryRow.of(iterations, trial));
      }
      simulations += trial.simulations().size();
      if (trial instanceof Trial.Valued valued
          && valued.deliverable() != null
          && valued.valuation().keepsLimits()
          && (best == null || valued.valuation().objective() > best.objective())) {
        best = valued.valuation();
      }
    }
  }
}
