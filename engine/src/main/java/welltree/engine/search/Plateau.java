package welltree.engine.search;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.Optional;
import welltree.engine.optimize.Outcome;
import welltree.engine.risk.Valuation;

/**
 * Whether a branch began where small changes to its controls change nothing, as when no well
 * reaches its rate. No optimizer finds a direction there, so the branch probes lower settings.
 */
public enum Plateau {
  /** No batch has had perturbations yet. */
  UNKNOWN,
  FOUND,
  /** There was none, or it has been probed. */
  PAST;

  /** Each probe keeps this share of how far the wells are open at the start. */
  static final List<Double> PROBES = List.of(0.75, 0.5, 0.25, 0.125, 0.06, 0.03);

  /** Takes the trials of the branch's first track in one batch. */
  Plateau after(List<Trial> trials) {
    List<Trial> valued = trials.stream().filter(trial -> !(trial instanceof Trial.Failed)).toList();
    if (this != UNKNOWN || valued.size() < 3) {
      return this;
    }
    Outcome first = valued.get(0).outcome();
    return valued.stream().allMatch(trial -> isLevelWith(first, trial)) ? FOUND : PAST;
  }

  /** The probe to go on from: the best, and of equals the last, which is nearest to the edge. */
  static Optional<Outcome.Evaluated> exit(List<Outcome> probes, double plateau) {
    List<Outcome.Evaluated> ranked = Outcome.ranked(probes);
    double top = ranked.isEmpty() ? plateau : Math.max(plateau, ranked.get(0).value());
    return ranked.stream()
        .filter(probe -> Valuation.isSame(probe.value(), top))
        .max(comparingInt(probes::indexOf));
  }

  private static boolean isLevelWith(Outcome first, Trial trial) {
    Integer only = trial.proposal().realization();
    return Valuation.isSame(
        trial.outcome().valueOr(0),
        only != null
                && first instanceof Outcome.Evaluated whole
                && only < whole.realizations().size()
            ? whole.realizations().get(only)
            : first.valueOr(0));
  }
}
