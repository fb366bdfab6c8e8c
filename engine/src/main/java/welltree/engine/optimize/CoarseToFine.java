package welltree.engine.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * An {@link Ascent} that turns one well, or all wells, up or down over a run of control steps. The
 * runs get shorter, and the changes finer, as the search goes on.
 *
 * @param k the iteration, from 0
 */
public record CoarseToFine(int batch, int iterations, int k, Ascent ascent) implements HillClimber {
  private static final double SHARE_FOR_ALL_WELLS = 0.2;

  /** As a part of a control's range, at first. Changes are log-uniform from there to the whole. */
  private static final double LEAST_CHANGE = 0.2;

  /** By the end, the least change has shrunk by this factor. */
  private static final double REFINEMENT = 0.2;

  /** So many designs are simulated at once. */
  public record Settings(int batch) implements OptimizerSettings {
    public static final Settings DEFAULT = new Settings(8);

    @Override
    public String label() {
      return "coarse-to-fine";
    }

    @Override
    public int batchCost(int realizations) {
      return batch * realizations;
    }

    @Override
    public CoarseToFine start(Problem problem) {
      return new CoarseToFine(batch, problem.iterations(), 0, Ascent.from(problem.start()));
    }
  }

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random) {
    return ask(
        domain, random, new Demand(batch, (double) k / Math.max(1, iterations), unused -> true));
  }

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random, Demand demand) {
    List<Integer> series = domain.series(ascent.best().dimension());
    int first = random.nextInt(series.size());
    return ascent.ask(
        domain,
        random,
        demand,
        (from, draw) ->
            domain.turned(from, (first + draw) % series.size(), demand.spent(), random));
  }

  @Override
  public CoarseToFine with(Ascent next) {
    return new CoarseToFine(batch, iterations, k + 1, next);
  }

  static Point move(
      Point from, List<Integer> series, int chosen, double spent, RandomGenerator random) {
    StepRun run = StepRun.draw(series.get(chosen), spent, random);
    boolean allWells = random.nextDouble() < SHARE_FOR_ALL_WELLS;
    double[] direction = new double[from.dimension()];
    int first = 0;
    for (int other = 0; other < series.size(); other++) {
      // Only series of one length cover the same steps.
      if (other == chosen || (allWells && series.get(other).equals(series.get(chosen)))) {
        Arrays.fill(direction, first + run.first(), first + run.end(), 1);
      }
      first += series.get(other);
    }
    double least = LEAST_CHANGE * StrictMath.pow(REFINEMENT, spent);
    double change = StrictMath.pow(least, random.nextDouble());
    return from.moved(random.nextBoolean() ? change : -change, direction);
  }
}
