package welltree.engine.risk;

import java.util.Collections;
import java.util.List;
import welltree.engine.simulation.Production;

/**
 * What a study maximizes, and the limits on what its simulations give.
 *
 * @param newWells those that it adds to a producing field, and so is to tell the worth of
 */
public record Aims(Goal goal, List<Limit> limits, List<String> newWells) {
  public static final Aims NPV = new Aims(Goal.NPV, List.of(), List.of());

  /**
   * Two simulators differ in how far a measure moves. Where one is to confirm the other, the search
   * stays inside each limit by this share of that.
   */
  private static final double CUSHION = 0.05;

  public Aims {
    limits = List.copyOf(limits);
    newWells = List.copyOf(newWells);
  }

  /** Whether the NPV is all that counts. */
  public boolean areNpvAlone() {
    return goal.isNpv() && limits.isEmpty();
  }

  /**
   * What one run comes to.
   *
   * @param isToBeVerified whether another simulator has the last word on the limits
   * @throws BadInputException if the simulator does not report a measure that counts
   */
  public Performance performance(double npv, Production untilTheStop, boolean isToBeVerified) {
    double breach = 0;
    double strain = 0;
    for (Limit limit : limits) {
      List<Double> values = limit.values(npv, untilTheStop);
      Limit.Reading reading = limit.read(values);
      breach += reading.breach();
      strain += reading.breachOf(isToBeVerified ? CUSHION * swing(limit.of(), values) : 0);
    }
    return new Performance(npv, goal.of(npv, untilTheStop), breach, strain);
  }

  /**
   * Takes one performance for each realization, or else one by itself and {@link Ensemble#NONE}.
   */
  public Valuation value(List<Performance> runs, Ensemble ensemble, Steering steering) {
    Valuation whole = overAll(runs, ensemble, steering);
    if (!ensemble.hasUnseen() || ensemble.awaitsChoice()) {
      return whole;
    }
    List<Performance> searched = ensemble.searched().stream().map(runs::get).toList();
    return new Valuation(
        whole.npv(),
        whole.realizations(),
        whole.attainment(),
        overAll(searched, ensemble.ofTheSearch(), steering));
  }

  private Valuation overAll(List<Performance> runs, Ensemble ensemble, Steering steering) {
    Valuation npv = ensemble.value(runs.stream().map(Performance::npv).toList());
    if (areNpvAlone()) {
      return npv;
    }
    List<Double> scores = steering.scores(runs);
    Objective overAll = ensemble.objective();
    return new Valuation(
        npv.npv(),
        npv.realizations(),
        new Attainment(
            overAll.of(runs.stream().map(Performance::objective).toList()),
            runs.stream().mapToDouble(Performance::breach).max().orElseThrow(),
            steering,
            overAll.of(scores),
            scores));
  }

  /** Whether a plan that keeps these limits keeps the other's too. */
  public boolean imply(Aims other) {
    return other.limits.stream().allMatch(limit -> limit.followsFrom(limits));
  }

  /** A total has moved from zero. */
  private static double swing(Measure measure, List<Double> values) {
    return measure.kind() == Measure.Kind.TOTAL
        ? Math.abs(values.get(0))
        : Collections.max(values) - Collections.min(values);
  }
}
