package welltree.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Point;

/**
 * Decides how the designs of a batch are valued: raced over the realizations, screened, or simply
 * run.
 */
final class ValuingRules {
  private static final int MOST_SCREENED_PER_PICK = 64;
  private static final int PICKS_PER_AUDIT = 6;

  private final Assignment assignment;
  private final ScreenHistory screen;
  private final Budget budget;
  private final ScreenHistory.@Nullable Verdict objection;
  private final boolean hasScreen;
  private final boolean hasPassedTrial;

  ValuingRules(Assignment assignment, ScreenHistory screen, Budget budget) {
    this.assignment = assignment;
    this.screen = screen;
    this.budget = budget;
    objection = screen.objection().orElse(null);
    hasScreen = screen.dropped() == null && objection == null;
    hasPassedTrial = hasScreen && screen.isTrusted();
  }

  /** Why this batch is the first without the screen; null if it is not. */
  ScreenHistory.@Nullable Verdict objection() {
    return objection;
  }

  boolean hasDroppedScreen() {
    return !hasScreen;
  }

  /** So many that the two budgets run out together; 1 unless the screen has passed its trial. */
  int screenedPerPick() {
    return hasPassedTrial
        ? (int) Math.max(1, Math.min(MOST_SCREENED_PER_PICK, budget.screeningsPerSimulation()))
        : 1;
  }

  /** How many designs to propose, of which {@code picks} are to reach the real simulator. */
  int sizeFor(int picks, int perPick) {
    return (int) Math.max(picks, Math.min((long) picks * perPick, budget.screenable()));
  }

  ProposalGroup.@Nullable Racing racing(int finalists, String purpose) {
    if (!assignment.races()) {
      return null;
    }
    RandomGenerator random = assignment.random(purpose);
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, assignment.study().ensemble().size())
        .forEach(next -> order.add(random.nextInt(next + 1), next));
    return new ProposalGroup.Racing(order, finalists);
  }

  /** {@code turn} counts up from group to group, so that audits come round regularly. */
  ProposalGroup.@Nullable Screening screening(
      List<ProposalGroup.Entry> entries,
      Outcome.@Nullable Evaluated incumbent,
      int picks,
      int turn) {
    if (!hasScreen || entries.isEmpty() || entries.size() > budget.screenable()) {
      return null;
    }
    if (incumbent == null) {
      return new ProposalGroup.Screening(picks, false, Collections.nCopies(entries.size(), 0.0));
    }
    ToDoubleFunction<Point> error = screen.expectedError(entries.get(0).track());
    double atIncumbent = error.applyAsDouble(incumbent.point());
    return new ProposalGroup.Screening(
        picks,
        turn % PICKS_PER_AUDIT < picks,
        entries.stream()
            .map(it -> error.applyAsDouble(it.proposal().point()) - atIncumbent)
            .toList());
  }
}
