package welltree.actors.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Waiting jobs. Studies take turns, the lanes of a study take turns, and a lane keeps its order.
 */
final class Backlog {
  /** By study, lane and job id. Insertion order is the order of turns. */
  private final Map<String, Map<String, Map<String, Job>>> studies = new LinkedHashMap<>();

  void add(Job job) {
    studies
        .computeIfAbsent(job.study(), unused -> new LinkedHashMap<>())
        .computeIfAbsent(job.lane(), unused -> new LinkedHashMap<>())
        .put(job.id(), job);
  }

  void remove(Job job) {
    studies.computeIfPresent(
        job.study(),
        (study, lanes) -> {
          lanes.computeIfPresent(
              job.lane(),
              (lane, jobs) -> {
                jobs.remove(job.id());
                return jobs.isEmpty() ? null : jobs;
              });
          return lanes.isEmpty() ? null : lanes;
        });
  }

  boolean isEmpty() {
    return studies.isEmpty();
  }

  /** Removes the suitable job whose turn it is, and sends its lane and study to the back. */
  Optional<Job> take(Predicate<Job> suitable) {
    for (Map<String, Map<String, Job>> lanes : studies.values()) {
      for (Map<String, Job> jobs : lanes.values()) {
        Optional<Job> found = jobs.values().stream().filter(suitable).findFirst();
        if (found.isPresent()) {
          Job job = found.get();
          toBack(lanes, job.lane());
          toBack(studies, job.study());
          remove(job);
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static <V> void toBack(Map<String, V> turns, String key) {
    turns.put(key, turns.remove(key));
  }
}
