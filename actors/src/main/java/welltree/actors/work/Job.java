package welltree.actors.work;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Scenario;

/**
 * One attempt at one simulation.
 *
 * @param id the same whenever this attempt is submitted, and no other attempt's
 * @param lane the branch, or other part of the study, that takes turns with the others
 * @param expectedTime what the base case took on this simulator; zero if that is not known
 * @param keepsWellSteps whether its result is to have {@link Production#wellSteps}, which are large
 * @param failedOn the nodes of earlier attempts, which get the job only if no other can
 */
public record Job(
    String id,
    String study,
    String lane,
    SimulatorSetup setup,
    Scenario scenario,
    @Nullable Duration timeLimit,
    Duration expectedTime,
    boolean keepsWellSteps,
    List<String> failedOn) {
  public Job {
    failedOn = List.copyOf(failedOn);
  }
}
