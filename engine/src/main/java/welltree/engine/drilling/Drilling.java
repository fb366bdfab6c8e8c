package welltree.engine.drilling;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.units.Units;

/**
 * The wells that a study drills, and the rigs that it has for them.
 *
 * @param wells in the base order
 * @param moveSeconds between two wells on one rig
 * @param maxWells the most that a plan drills
 * @param startEpochSecond the date of the plan's start, when drilling begins
 * @param dropped those that a what-if has given up
 * @param turns by the name of each that a what-if has in the ground, its place in the order from 1
 * @param past no other well is begun before its end
 * @param paths these also hold for wells that no rig drills
 */
public record Drilling(
    List<WellToDrill> wells,
    List<Rig> rigs,
    double moveSeconds,
    int maxWells,
    long startEpochSecond,
    Set<String> dropped,
    Map<String, Integer> turns,
    Past past,
    PathRules paths) {
  public static final Drilling NONE = withoutRigs(PathRules.NONE);

  public Drilling {
    wells = List.copyOf(wells);
    rigs = List.copyOf(rigs);
    dropped = Set.copyOf(dropped);
    turns = Map.copyOf(turns);
  }

  public static Drilling withoutRigs(PathRules paths) {
    return new Drilling(List.of(), List.of(), 0, 0, 0, Set.of(), Map.of(), Past.NONE, paths);
  }

  /** Of the wells that a plan may drill, in the base order. */
  public List<String> names() {
    return wells.stream().map(WellToDrill::name).filter(name -> !dropped.contains(name)).toList();
  }

  public Optional<WellToDrill> well(String name) {
    return wells.stream().filter(well -> well.name().equals(name)).findFirst();
  }

  /** The day in which a time falls. */
  public LocalDate dateAt(double seconds) {
    return LocalDate.ofEpochDay((long) Math.floor((startEpochSecond + seconds) / Units.DAY));
  }

  /** Gives each well in turn to the rig that can finish it first; of equals, the first listed. */
  public List<DrillingJob> schedule(List<String> order) {
    List<DrillingJob> jobs = new ArrayList<>();
    for (String name : order) {
      WellToDrill well = well(name).orElseThrow();
      Stream<DrillingJob> offers =
          rigs.stream().filter(rig -> rig.canDrill(name)).map(rig -> jobAfter(jobs, rig, well));
      jobs.add(
          past.jobOf(name).or(() -> offers.min(comparingDouble(DrillingJob::end))).orElseThrow());
    }
    return jobs;
  }

  /** By well, the seconds from the plan's start until it opens. */
  public Map<String, Double> openings(Design design) {
    return schedule(design.drillingOrder()).stream()
        .collect(toMap(DrillingJob::well, DrillingJob::end));
  }

  /**
   * The wells whose drilling has begun by the time that this one is finished, and so by when it may
   * have turned out to be impossible. Wells that no rig drills are there from the start. For one of
   * those, it is all the others of its kind.
   */
  public List<String> drilledBefore(String well, Design design) {
    List<DrillingJob> jobs = schedule(design.drillingOrder());
    double end =
        jobs.stream()
            .filter(job -> job.well().equals(well))
            .findFirst()
            .map(DrillingJob::end)
            .orElse(0.0);
    return design.wells().stream()
        .map(WellPlan::name)
        .filter(other -> !other.equals(well))
        .filter(
            other -> jobs.stream().noneMatch(job -> job.well().equals(other) && job.start() >= end))
        .toList();
  }

  /**
   * How unlike two programmes are: by how many turns of a rig the wells' openings differ, summed
   * over the wells. A well that only one of them drills counts as many turns as there are wells.
   */
  public double turnsApart(Design a, Design b) {
    Map<String, Double> inA = openings(a);
    Map<String, Double> inB = openings(b);
    double turn =
        wells.stream().mapToDouble(WellToDrill::seconds).average().orElse(0) + moveSeconds;
    double apart = 0;
    for (WellToDrill well : wells) {
      Double first = inA.get(well.name());
      Double second = inB.get(well.name());
      if (first != null && second != null) {
        apart += Math.abs(first - second) / turn;
      } else if (first != null || second != null) {
        apart += wells.size();
      }
    }
    return apart;
  }

  /**
   * On the day that a well of a design is finished, for the control steps that have begun by then.
   */
  public Drilling once(String well, Design design) {
    Map<String, Double> openings = openings(design);
    double day = Math.max(past.seconds(), openings.getOrDefault(well, 0.0));
    Set<String> running =
        design.wells().stream()
            .map(WellPlan::name)
            .filter(other -> openings.getOrDefault(other, 0.0) < day)
            .collect(toSet());
    return restricted(dropped, turns, new Past(day, past.jobs(), running));
  }

  /** As the study has it, without any what-if. */
  public Drilling unrestricted() {
    return restricted(Set.of(), Map.of(), Past.NONE);
  }

  /** With these restrictions of a what-if in place of any others. */
  public Drilling restricted(Set<String> givenUp, Map<String, Integer> fixedTurns, Past happened) {
    return new Drilling(
        wells, rigs, moveSeconds, maxWells, startEpochSecond, givenUp, fixedTurns, happened, paths);
  }

  private DrillingJob jobAfter(List<DrillingJob> earlier, Rig rig, WellToDrill well) {
    double ready = past.seconds();
    for (DrillingJob job : earlier) {
      if (job.rig().equals(rig.name())) {
        ready = Math.max(ready, job.end() + moveSeconds);
      } else if (well.after().contains(job.well())) {
        ready = Math.max(ready, job.end());
      }
    }
    double start = rig.earliestStart(ready, well.seconds());
    return new DrillingJob(well.name(), rig.name(), start, start + well.seconds());
  }
}
