package welltree.engine.optimize;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * An {@link Ascent} over orders of drilling. A move swaps two wells, gives one another turn, or
 * drills one more or one less. Each well has a pair of coordinates: its turn, and whether it is
 * drilled.
 */
public record Reordering(int batch, Ascent ascent) implements HillClimber {
  private static final double SHARE_OF_SWAPS = 0.4;
  private static final double SHARE_OF_NEW_TURNS = 0.3;

  /** It ends once it has tried as many points as this many neighbourhoods hold, without a gain. */
  private static final int PATIENCE = 6;

  private static final int DRAWS_PER_FURTHER_MOVE = 6;

  /** So many designs are simulated at once. */
  public record Settings(int batch) implements OptimizerSettings {
    public static final Settings DEFAULT = new Settings(4);

    @Override
    public String label() {
      return "reordering";
    }

    @Override
    public int batchCost(int realizations) {
      return batch * realizations;
    }

    @Override
    public Reordering start(Problem problem) {
      return new Reordering(batch, Ascent.from(problem.start()));
    }
  }

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random, Demand demand) {
    int wells = ascent.best().dimension() / 2;
    // A design has about as many neighbours as there are pairs of wells. When those have failed,
    // several moves at once lead further away.
    int neighbourhoodsTried = ascent.fruitless() / Math.max(1, wells * wells);
    if (ascent.value() != null && neighbourhoodsTried >= PATIENCE) {
      return List.of();
    }
    return ascent.ask(
        domain,
        random,
        demand,
        (from, draw) -> {
          double[] moved = from.toArray();
          // A late draw means that the near neighbours have all been tried.
          int further = neighbourhoodsTried + draw / (DRAWS_PER_FURTHER_MOVE * demand.size());
          for (int moves = 1 + random.nextInt(1 + further); moves > 0; moves--) {
            move(moved, random.nextInt(wells), random.nextInt(wells), random);
          }
          return Point.of(moved);
        });
  }

  @Override
  public Reordering with(Ascent next) {
    return new Reordering(batch, next);
  }

  /** One move of a well, counted from 0. */
  public static Point moved(Point from, int well, RandomGenerator random) {
    double[] moved = from.toArray();
    move(moved, well, random.nextInt(from.dimension() / 2), random);
    return Point.of(moved);
  }

  private static void move(double[] point, int well, int other, RandomGenerator random) {
    double kind = random.nextDouble();
    if (kind < SHARE_OF_SWAPS) {
      swap(point, 2 * well, 2 * other);
      swap(point, 2 * well + 1, 2 * other + 1);
      return;
    }
    boolean isDrilled = point[2 * well + 1] >= 0.5;
    if (kind < SHARE_OF_SWAPS + SHARE_OF_NEW_TURNS || !isDrilled) {
      point[2 * well] = random.nextDouble();
      point[2 * well + 1] = 1;
    } else {
      point[2 * well + 1] = 0;
    }
  }

  private static void swap(double[] values, int first, int second) {
    double kept = values[first];
    values[first] = values[second];
    values[second] = kept;
  }
}
