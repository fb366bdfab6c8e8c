package welltree.engine.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The stochastic simplex approximate gradient of Fonseca et al. (2017). A batch is the iterate on
 * every realization, then perturbations on one realization each, which are compared only with the
 * iterate on that same realization. A step that loses is taken back and halved.
 *
 * @param k the iteration, from 0
 * @param anchor the best iterate so far; null until one has had a value
 */
public record Stosag(
    Settings settings, Problem problem, int k, Point iterate, double step, @Nullable Anchor anchor)
    implements Optimizer {
  private static final double GROWTH = 1.25;
  private static final double SHORTEST_STEP = 0.02;

  /** Relative to a perturbation's mean square; it keeps near copies from amplifying noise. */
  private static final double RIDGE = 0.01;

  /**
   * The tuning of StoSAG. Lengths are parts of a variable's range.
   *
   * @param perturbations in a batch; null for one for each realization, and ten without any
   * @param spread the standard deviation of a perturbation
   */
  public record Settings(@Nullable Integer perturbations, double spread, double firstStep)
      implements OptimizerSettings {
    public static final Settings DEFAULT = new Settings(null, 0.1, 0.2);

    private static final int PERTURBATIONS_ON_ONE_MODEL = 10;

    @Override
    public String label() {
      return "stosag";
    }

    @Override
    public int batchCost(int realizations) {
      return realizations + perturbationsFor(realizations);
    }

    @Override
    public Stosag start(Problem problem) {
      return new Stosag(this, problem, 0, problem.start(), firstStep, null);
    }

    private int perturbationsFor(int realizations) {
      return Objects.requireNonNullElse(
          perturbations, realizations > 1 ? realizations : PERTURBATIONS_ON_ONE_MODEL);
    }
  }

  /** A point, its value, and the mean of the gradients that were estimated at it and around it. */
  public record Anchor(Point point, double value, List<Double> gradient) {
    public Anchor {
      gradient = List.copyOf(gradient);
    }
  }

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random) {
    Point centre = domain.feasible(iterate, iterate);
    List<Integer> series = domain.series(iterate.dimension());
    List<Proposal> batch = new ArrayList<>(List.of(Proposal.ofIterate(centre)));
    for (int index = 0; index < settings.perturbationsFor(problem.realizations()); index++) {
      Point moved = centre.moved(settings.spread(), noise(series, random));
      Integer only = problem.realizations() > 1 ? realizationOf(index) : null;
      batch.add(new Proposal(domain.feasible(moved, centre), false, only));
    }
    return List.copyOf(batch);
  }

  @Override
  public Stosag tell(List<Outcome> outcomes) {
    if (!(outcomes.get(0) instanceof Outcome.Evaluated centre)) {
      return anchor == null
          ? new Stosag(settings, problem, k + 1, iterate, step, null)
          : from(anchor, shortened());
    }
    double[] gradient = gradient(centre, outcomes.subList(1, outcomes.size()));
    if (anchor == null) {
      return from(new Anchor(centre.point(), centre.value(), Vectors.toList(gradient)), step);
    }
    Arrays.setAll(gradient, index -> (gradient[index] + anchor.gradient().get(index)) / 2);
    return centre.value() > anchor.value()
        ? from(
            new Anchor(centre.point(), centre.value(), Vectors.toList(gradient)),
            Math.min(1, GROWTH * step))
        : from(new Anchor(anchor.point(), anchor.value(), Vectors.toList(gradient)), shortened());
  }

  @Override
  public Stosag startedAt(Outcome.Evaluated start) {
    return new Stosag(settings, problem, k, start.point(), settings.firstStep(), null);
  }

  private double shortened() {
    return Math.max(SHORTEST_STEP, step / 2);
  }

  /** The state that tries a step from {@code base}, along its gradient where no bound bars that. */
  private Stosag from(Anchor base, double length) {
    double[] direction = Vectors.toArray(base.gradient());
    Arrays.setAll(
        direction,
        index -> base.point().get(index) == (direction[index] > 0 ? 1 : 0) ? 0 : direction[index]);
    double largest = Vectors.largestComponent(direction);
    Point next = largest == 0 ? base.point() : base.point().moved(length / largest, direction);
    return new Stosag(settings, problem, k + 1, next, length, base);
  }

  private double[] noise(List<Integer> series, RandomGenerator random) {
    double[] noise = new double[iterate.dimension()];
    int first = 0;
    for (int steps : series) {
      TimeBlocks blocks = TimeBlocks.at(k, problem.iterations(), steps);
      for (int block = 0; block < blocks.count(); block++) {
        Arrays.fill(
            noise,
            first + blocks.start(block),
            first + blocks.start(block + 1),
            random.nextGaussian());
      }
      first += steps;
    }
    return noise;
  }

  private int realizationOf(int perturbation) {
    long before = (long) k * settings.perturbationsFor(problem.realizations());
    return (int) ((before + perturbation) % problem.realizations());
  }

  /** The shortest g with ΔU g ≈ ΔJ, which is ΔUᵀ (ΔU ΔUᵀ + λI)⁻¹ ΔJ. */
  private double[] gradient(Outcome.Evaluated centre, List<Outcome> perturbations) {
    List<double[]> moves = new ArrayList<>();
    List<Double> gains = new ArrayList<>();
    for (int index = 0; index < perturbations.size(); index++) {
      if (perturbations.get(index) instanceof Outcome.Evaluated moved
          && moved.point().distanceTo(centre.point()) > 0) {
        // What the objective would gain, were only this realization to change: that weighs risk.
        List<Double> values = new ArrayList<>(centre.realizations());
        values.set(realizationOf(index), moved.value());
        gains.add(problem.objective().of(values) - problem.objective().of(centre.realizations()));
        moves.add(moved.point().minus(centre.point()));
      }
    }
    if (moves.isEmpty()) {
      return new double[iterate.dimension()];
    }
    RealMatrix deltas = MatrixUtils.createRealMatrix(moves.toArray(double[][]::new));
    RealMatrix gram = deltas.multiplyTransposed(deltas);
    double ridge = RIDGE * gram.getTrace() / moves.size();
    IntStream.range(0, moves.size()).forEach(index -> gram.addToEntry(index, index, ridge));
    var weights =
        new LUDecomposition(gram, 0).getSolver().solve(new ArrayRealVector(Vectors.toArray(gains)));
    return deltas.preMultiply(weights).toArray();
  }
}
