package welltree.engine.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.SpsaSettings;

/**
 * One level of the tree: what its branches optimize, how, and for how long.
 *
 * @param screenings its budget on the study's screen; null for the usual multiple of {@code budget}
 * @param alongside the further kinds that it searches together with {@code optimize}
 */
public record Level(
    Variables optimize,
    OptimizerSettings optimizer,
    Budget budget,
    Breadth breadth,
    @Nullable Integer screenings,
    List<Variables> alongside) {

  /** The kinds of level. Each kind of decision says which of them searches it. */
  public enum Variables {
    PLACEMENT("L", 4, "cells per movable well"),
    CONTROLS("C", 0.1, "scaled settings per well"),
    DRILLING("D", 1, "turns of a rig per well"),
    COMPLETIONS("P", 1, "choices");

    private final String letter;
    private final double usualMinDistance;
    private final String distanceUnit;

    Variables(String letter, double usualMinDistance, String distanceUnit) {
      this.letter = letter;
      this.usualMinDistance = usualMinDistance;
      this.distanceUnit = distanceUnit;
    }

    /** As a study file spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** In the ids of its branches. */
    public String letter() {
      return letter;
    }

    /** That of the distances between its solutions. */
    public String distanceUnit() {
      return distanceUnit;
    }

    /** In that unit, how far apart two solutions lie unless the study says otherwise. */
    public double usualMinDistance() {
      return usualMinDistance;
    }
  }

  /** When a level's branches stop. */
  public sealed interface Budget {
    /** Each start of each branch makes this many iterations. */
    record Iterations(int perBranch) implements Budget {}

    /** The level's branches, in all cycles, share this many simulations and never exceed it. */
    record Simulations(int perLevel) implements Budget {}
  }

  public Level {
    alongside = List.copyOf(alongside);
  }

  public Level with(Budget other) {
    return new Level(optimize, optimizer, other, breadth, screenings, alongside);
  }

  /** All that it searches, starting with the kind that names its branches. */
  public List<Variables> kinds() {
    return Stream.concat(Stream.of(optimize), alongside.stream()).toList();
  }

  public boolean searches(Variables kind) {
    return optimize == kind || alongside.contains(kind);
  }

  /** Such as "placement", or "placement+controls". */
  public String label() {
    return kinds().stream().map(Variables::label).collect(joining("+"));
  }

  /** A level with the breadth that is usual for its optimizer. */
  public static Level of(Variables optimize, OptimizerSettings optimizer, Budget budget) {
    return new Level(
        optimize, optimizer, budget, Breadth.usualFor(optimize, optimizer), null, List.of());
  }

  /** The most simulations for one of {@code siblings} branches of a study with this level. */
  public long allowance(Study study, int siblings) {
    if (budget instanceof Budget.Simulations simulations) {
      return (simulations.perLevel() - fallbackAllowance(study)) / study.cycles().max() / siblings;
    }
    return leastAllowance(study)
        + (((Budget.Iterations) budget).perBranch() - 1) * iterationCost(study);
  }

  /** What a branch's first iteration takes, with the trial of its parent before a warm start. */
  public long leastAllowance(Study study) {
    return iterationCost(study) + (breadth.warmStart() ? study.ensemble().size() : 0);
  }

  /** The most simulations for fallbacks. With a budget of iterations they come on top. */
  public long fallbackAllowance(Study study) {
    long whole =
        budget instanceof Budget.Simulations simulations
            ? simulations.perLevel()
            : allowance(study, 1);
    return (long) (breadth.fallbackShare() * whole);
  }

  /**
   * Whether it is the paper's method: SPSA, and the best of each cluster, whatever that is worth.
   */
  public boolean followsThePaper() {
    return optimizer instanceof SpsaSettings && breadth.minDistance() == 0;
  }

  /** The ratio of its two budgets; 0 if the study has no screen, or this optimizer can use none. */
  public double screeningsPerSimulation(Study study) {
    if (!study.simulators().screened() || !optimizer.climbs()) {
      return 0;
    }
    return screenings != null && budget instanceof Budget.Simulations simulations
        ? (double) screenings / simulations.perLevel()
        : study.simulators().screen().usualRunsPerSimulation();
  }

  /** The simulations that one iteration of all of a branch's starts takes. */
  public long iterationCost(Study study) {
    return (long) Objects.requireNonNullElse(breadth.starts(), 1)
        * optimizer.batchCost(study.ensemble().size());
  }
}
