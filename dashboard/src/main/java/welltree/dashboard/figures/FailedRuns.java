package welltree.dashboard.figures;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import welltree.persistence.query.StudyView;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.study.Failure;

/**
 * The simulations that gave no result.
 *
 * @param shown the one that paused the study, if any did, and then others
 */
public record FailedRuns(int count, List<Run> shown) {
  private static final int MOST_SHOWN = 20;
  private static final int MOST_LOG_CHARACTERS = 4000;

  /** A simulation's last attempt, with the end of its log. */
  public record Run(String simulation, int attempts, String node, String reason, String log) {}

  public static FailedRuns of(StudyView view) {
    Set<String> failed = view.failedSimulations();
    Failure pause = view.state().activity().failure();
    Stream<String> first = Stream.ofNullable(pause == null ? null : pause.simulation());
    return new FailedRuns(
        failed.size(),
        Stream.concat(first, failed.stream())
            .distinct()
            .limit(MOST_SHOWN)
            .flatMap(simulation -> lastAttempt(simulation, view).stream())
            .toList());
  }

  private static Optional<Run> lastAttempt(String simulation, StudyView view) {
    List<SimulationEvent.AttemptFailed> attempts = view.simulation(simulation).failures();
    if (attempts.isEmpty()) {
      return Optional.empty();
    }
    SimulationEvent.AttemptFailed last = attempts.get(attempts.size() - 1);
    String log = last.log().substring(Math.max(0, last.log().length() - MOST_LOG_CHARACTERS));
    return Optional.of(new Run(simulation, attempts.size(), last.node(), last.reason(), log));
  }
}
