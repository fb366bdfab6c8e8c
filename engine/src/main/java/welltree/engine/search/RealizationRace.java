package welltree.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Objective;
import welltree.engine.simulation.SimulationRequest;

/**
 * Gives designs more realizations only while they may still win. Each method returns nothing while
 * it waits for a run, which the ledger then lists. What it returns in the end does not depend on
 * the order in which the runs have ended.
 */
record RealizationRace(RunLedger ledger, Objective objective) {
  private static final double GROWTH = 1.5;

  /** A stage beyond this share of the realizations would save too little for its wait. */
  private static final double LAST_CUT = 0.7;

  /** How many realizations a design has run on after each stage. */
  static List<Integer> stages(int realizations) {
    return Stream.concat(
            Stream.iterate(1, n -> n <= LAST_CUT * realizations, n -> (int) Math.ceil(GROWTH * n)),
            Stream.of(realizations))
        .toList();
  }

  /**
   * The standing of each design.
   *
   * @param racing null to run them all in full
   * @param incumbent the score to beat on each realization; none to race them against each other
   */
  Optional<List<Standing>> of(
      List<Experiment> designs, ProposalGroup.@Nullable Racing racing, List<Double> incumbent) {
    if (racing == null) {
      return all(designs, this::inFull);
    }
    return incumbent.isEmpty()
        ? byHalving(designs, racing)
        : all(designs, design -> against(incumbent, design, racing.order()));
  }

  Optional<Standing> inFull(Experiment design) {
    List<SimulationRequest> runs = design.runs();
    return standing(
        design, runs, scores -> runs.size() == 1 ? scores.get(0) : objective.of(scores));
  }

  /** A design stops as soon as it is not ahead on the realizations that it has run on. */
  private Optional<Standing> against(
      List<Double> incumbent, Experiment design, List<Integer> order) {
    double toBeat = objective.of(incumbent);
    for (int stage : stages(order.size())) {
      if (stage < order.size()) {
        List<Integer> part = order.subList(0, stage);
        Optional<Standing> sofar =
            standing(design, runsOn(part, design), scores -> estimate(incumbent, part, scores));
        if (sofar.map(Standing::score).filter(score -> score > toBeat).isEmpty()) {
          return sofar;
        }
      }
    }
    return inFull(design);
  }

  /** The objective if the design gained on the other realizations what it gains on these. */
  private double estimate(List<Double> incumbent, List<Integer> part, List<Double> scores) {
    double gain =
        Objective.MEAN.of(scores) - Objective.MEAN.of(part.stream().map(incumbent::get).toList());
    List<Double> expected = new ArrayList<>(incumbent);
    expected.replaceAll(score -> score + gain);
    IntStream.range(0, part.size())
        .forEach(index -> expected.set(part.get(index), scores.get(index)));
    return objective.of(expected);
  }

  /**
   * Successive halving: the better half goes on to each next stage, and the finalists to the last.
   */
  private Optional<List<Standing>> byHalving(
      List<Experiment> designs, ProposalGroup.Racing racing) {
    List<Integer> stages = stages(racing.order().size());
    var latest = new IdentityHashMap<Experiment, Standing>();
    List<Experiment> left = designs;
    for (int stage = 0; stage < stages.size() - 1 && left.size() > racing.finalists(); stage++) {
      List<Integer> part = racing.order().subList(0, stages.get(stage));
      Optional<List<Standing>> sofar =
          all(left, design -> standing(design, runsOn(part, design), Objective.MEAN::of));
      if (sofar.isEmpty()) {
        return sofar;
      }
      sofar.get().forEach(standing -> latest.put(standing.experiment(), standing));
      boolean isLastCut = stage == stages.size() - 2;
      left =
          sofar.get().stream()
              .filter(standing -> standing.score() != null)
              .sorted(Standing.BEST_FIRST)
              .limit(Math.max(racing.finalists(), isLastCut ? 0 : left.size() / 2))
              .map(Standing::experiment)
              .toList();
    }
    Optional<List<Standing>> finalists = all(left, this::inFull);
    finalists.ifPresent(
        all -> all.forEach(standing -> latest.put(standing.experiment(), standing)));
    return finalists.map(
        unused -> designs.stream().map(design -> requireNonNull(latest.get(design))).toList());
  }

  private Optional<Standing> standing(
      Experiment design, List<SimulationRequest> runs, Function<List<Double>, Double> value) {
    if (!ledger.has(design.design(), runs)) {
      return Optional.empty();
    }
    boolean failed = !ledger.failuresAmong(runs).isEmpty();
    return Optional.of(
        new Standing(design, runs, failed ? null : value.apply(ledger.scores(runs))));
  }

  private static List<SimulationRequest> runsOn(List<Integer> realizations, Experiment design) {
    return realizations.stream().map(design.runs()::get).toList();
  }

  /** Asks after every design, so that none waits for another. */
  private static Optional<List<Standing>> all(
      List<Experiment> designs, Function<Experiment, Optional<Standing>> standing) {
    List<Standing> known = designs.stream().map(standing).flatMap(Optional::stream).toList();
    return known.size() == designs.size() ? Optional.of(known) : Optional.empty();
  }
}
