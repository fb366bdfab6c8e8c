package welltree.engine.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Simultaneous perturbation stochastic approximation, Eq. 3-8. A batch is the iterate followed by
 * pairs of opposite perturbations; a pair with a failure is dropped.
 *
 * <p>The gradient is normalized, since the paper does not say how it is scaled, and unscaled its
 * size is money.
 *
 * @param iterations how many there will be, from which the gain sequences are solved
 * @param k the iteration, from 0
 */
public record Spsa(SpsaSettings settings, int iterations, int k, Point iterate)
    implements Optimizer {
  private static final double STEP_DECAY = 0.602;
  private static final double PERTURBATION_DECAY = 0.101;
  private static final double STABILITY_SHARE = 0.1;

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random) {
    List<Proposal> batch = new ArrayList<>();
    batch.add(Proposal.ofIterate(iterate));
    for (int pair = 0; pair < settings.pairs(); pair++) {
      double[] delta = new double[iterate.dimension()];
      Arrays.setAll(delta, unused -> random.nextBoolean() ? 1 : -1);
      batch.add(Proposal.ofPerturbation(iterate.moved(perturbation(), delta)));
      batch.add(Proposal.ofPerturbation(iterate.moved(-perturbation(), delta)));
    }
    return List.copyOf(batch);
  }

  @Override
  public Spsa tell(List<Outcome> outcomes) {
    double[] gradient = gradient(outcomes.subList(1, outcomes.size()));
    double size = size(gradient);
    Point from = outcomes.get(0).point();
    Point next = size == 0 ? from : from.moved(step() / size, gradient);
    return new Spsa(settings, iterations, k + 1, next);
  }

  @Override
  public Spsa startedAt(Outcome.Evaluated start) {
    return new Spsa(settings, iterations, k, start.point());
  }

  /** Eq. 7, with {@code a} solved from the first step. */
  double step() {
    double stability = STABILITY_SHARE * iterations;
    return settings.firstStep() * StrictMath.pow((stability + 1) / (stability + k + 1), STEP_DECAY);
  }

  /** Eq. 8, with {@code c} solved from the last perturbation. */
  double perturbation() {
    return settings.lastPerturbation() * StrictMath.pow(iterations / (k + 1.0), PERTURBATION_DECAY);
  }

  /** Eq. 6 summed over the pairs. Constant factors are left out, since the result is rescaled. */
  private double[] gradient(List<Outcome> pairs) {
    double[] gradient = new double[iterate.dimension()];
    for (int first = 0; first < pairs.size(); first += 2) {
      if (pairs.get(first) instanceof Outcome.Evaluated plus
          && pairs.get(first + 1) instanceof Outcome.Evaluated minus) {
        for (int index = 0; index < gradient.length; index++) {
          // A bound clips one side at most, so the two sides still show the sign of Δ.
          double delta = Math.signum(plus.point().get(index) - minus.point().get(index));
          gradient[index] += (plus.value() - minus.value()) * delta;
        }
      }
    }
    return gradient;
  }

  private double size(double[] gradient) {
    return switch (settings.scaling()) {
      case LENGTH -> Vectors.length(gradient);
      case LARGEST_COMPONENT -> Vectors.largestComponent(gradient);
    };
  }
}
