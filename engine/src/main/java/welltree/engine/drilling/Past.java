package welltree.engine.drilling;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What has happened by the day of a what-if, and so stays as it was.
 *
 * @param seconds from the plan's start until that day
 * @param jobs those that the rigs have finished or begun
 * @param running the wells that have opened before that day
 */
public record Past(double seconds, List<DrillingJob> jobs, Set<String> running) {
  public static final Past NONE = new Past(0, List.of(), Set.of());

  public Past {
    jobs = List.copyOf(jobs);
    running = Set.copyOf(running);
  }

  /** Whether the well is open, or a rig has begun it. */
  public boolean hasBegun(String well) {
    return running.contains(well) || jobOf(well).isPresent();
  }

  public Optional<DrillingJob> jobOf(String well) {
    return jobs.stream().filter(job -> job.well().equals(well)).findFirst();
  }
}
