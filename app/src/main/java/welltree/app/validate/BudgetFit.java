package welltree.app.validate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Level;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.files.study.LevelSize;
import welltree.files.study.StudySize;

/** Finds the largest budgets with which a first study ends in time. */
public record BudgetFit(Study study, Pace pace) {
  /** The verifier gets at most one part in so many of the time. */
  private static final int PARTS = 3;

  /** The base case and one plan. */
  private static final int FEWEST_VERIFICATIONS = 2;

  private static final int MOST_SIMULATIONS = 10_000_000;

  /** Two significant digits, since the pace is known no better. */
  private static final MathContext ROUNDING = new MathContext(2, RoundingMode.DOWN);

  /**
   * The study with other counts. Its levels keep their proportions.
   *
   * @throws BadInputException if even the smallest search takes longer
   */
  public Study within(Duration time) {
    Study limited = withVerificationsWithin(time.dividedBy(PARTS));
    Study smallest = null;
    for (int simulations = MOST_SIMULATIONS;
        simulations > 0;
        simulations = nextBelow(simulations)) {
      Study scaled = scaled(limited, simulations);
      if (LevelSize.of(scaled).stream()
          .anyMatch(
              size ->
                  size.level().allowance(scaled, size.widest())
                      < size.level().leastAllowance(scaled))) {
        break;
      }
      if (pace.timeFor(scaled).compareTo(time) <= 0) {
        return scaled;
      }
      smallest = scaled;
    }
    throw new BadInputException(
        "--time is too short even for the smallest search. "
            + pace.inWords(requireNonNull(smallest))
            + " Give more time, or more --slots.");
  }

  private Study withVerificationsWithin(Duration time) {
    SimulatorSettings settings = study.simulators();
    SimulatorSpec verifier = settings.verifier();
    if (verifier == null) {
      return study;
    }
    long rounds = time.toMillis() / Math.max(1, pace.timeFor(verifier, 1).toMillis());
    long runs = Math.max(FEWEST_VERIFICATIONS, rounds * pace.slots());
    return runs >= StudySize.of(scaled(study, MOST_SIMULATIONS)).verifications()
        ? study
        : study.with(settings.verifyingAtMost((int) runs));
  }

  /** With so many simulations on its largest level. */
  private static Study scaled(Study study, int simulations) {
    long largest =
        LevelSize.of(study).stream().mapToLong(LevelSize::mostSimulations).max().orElseThrow();
    return study.withLevels(
        LevelSize.of(study).stream()
            .map(
                size ->
                    size.level()
                        .with(
                            new Level.Budget.Simulations(
                                (int) (size.mostSimulations() * simulations / largest))))
            .toList());
  }

  private static int nextBelow(int simulations) {
    return new BigDecimal(simulations - 1, ROUNDING).intValue();
  }
}
