package welltree.engine.optimize;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * An optimizer that tries moves from its best point. It needs no more than to know which moves
 * gain, so it can be asked for any number of points, be told estimates, and be told late.
 */
public sealed interface HillClimber extends Optimizer permits Relocation, Reordering, CoarseToFine {
  /**
   * What a batch is to be like.
   *
   * @param size the most points
   * @param spent the share of the search's budget that is used up
   * @param mayTry false for a point that is in flight, or that is left to another search
   */
  record Demand(int size, double spent, Predicate<Point> mayTry) {}

  /** The size of a batch where nothing else decides it. */
  int batch();

  Ascent ascent();

  /** This optimizer, one batch further on. */
  HillClimber with(Ascent next);

  List<Proposal> ask(Domain domain, RandomGenerator random, Demand demand);

  @Override
  default List<Proposal> ask(Domain domain, RandomGenerator random) {
    return ask(domain, random, new Demand(batch(), 0, unused -> true));
  }

  @Override
  default HillClimber tell(List<Outcome> outcomes) {
    return with(ascent().tell(outcomes, null));
  }

  @Override
  default HillClimber startedAt(Outcome.Evaluated start) {
    return with(Ascent.from(start.point()).tell(List.of(start), null));
  }

  /** This optimizer at its best point, of which it knows nothing. */
  default HillClimber forgetting() {
    return with(Ascent.from(ascent().best()));
  }
}
