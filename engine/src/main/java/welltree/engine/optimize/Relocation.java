package welltree.engine.optimize;

import static java.util.Comparator.comparingDouble;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * An {@link Ascent} that moves one well, or two neighbours, at a time. Coordinates come in pairs,
 * one pair for each vertical well and three or more for each path.
 *
 * <p>Directions are random, since steering a well by the oil or the water of a run gains nothing
 * once scouting has set injectors and producers apart.
 *
 * @param wells the pairs that it moves first, counted from 0. If they are not all, the other wells
 *     and decisions follow later
 */
public record Relocation(int batch, List<Integer> wells, Ascent ascent) implements HillClimber {
  /** The share of the budget from which the other wells and decisions follow. */
  public static final double FOLLOWING_FROM = 0.3;

  /** Of the moves from then on. */
  private static final double SHARE_OF_FOLLOWERS = 0.75;

  private static final double SHARE_OF_JUMPS = 0.08;
  private static final double SHARE_OF_PAIRS = 0.15;

  /** A path that is lengthened keeps the cells that it has, so that move gains most often. */
  private static final double SHARE_OF_EXTENSIONS = 0.35;

  private static final double SHARE_OF_CUTS = 0.1;

  /** The other moves of a path shift one of its ends in any direction. */
  private static final double SHARE_OF_WHOLE_PATHS = 0.25;

  /** In radians, to either side. */
  private static final double GREATEST_BEND = 0.35;

  /** As a part of the field's width. Lengths are log-uniform from one cell to this. */
  private static final double LONGEST_STEP = 0.25;

  /** Of the moves on a level that also searches other decisions than places. */
  private static final double MOST_FOR_OTHER_DECISIONS = 0.5;

  private static final int PATIENCE_PER_WELL = 8;

  /** So many designs are simulated at once. */
  public record Settings(int batch) implements OptimizerSettings {
    public static final Settings DEFAULT = new Settings(8);

    @Override
    public String label() {
      return "relocation";
    }

    @Override
    public int batchCost(int realizations) {
      return batch * realizations;
    }

    @Override
    public Relocation start(Problem problem) {
      return moving(
          IntStream.range(0, problem.start().dimension() / 2).boxed().toList(), problem.start());
    }

    /** A search that moves these wells first. */
    public Relocation moving(List<Integer> wells, Point start) {
      return new Relocation(batch, wells, Ascent.from(start));
    }
  }

  public Relocation {
    wells = List.copyOf(wells);
  }

  @Override
  public List<Proposal> ask(Domain domain, RandomGenerator random, Demand demand) {
    int places = domain.places(ascent.best().dimension());
    int others = domain.series(ascent.best().dimension()).size() - places;
    List<Integer> pairs = IntStream.range(0, places / 2).boxed().toList();
    Relocation placing = new Relocation(batch, pairs, ascent);
    double shareOfOthers =
        pairs.isEmpty()
            ? 1
            : Math.min(MOST_FOR_OTHER_DECISIONS, (double) others / (others + places));
    // The wells take turns, so that the moves of a batch can be combined.
    int first = random.nextInt(Math.max(1, pairs.size()));
    boolean hasFollowers = !wells.isEmpty() && wells.size() < ascent.best().dimension() / 2;
    double shareOfFollowers = demand.spent() < FOLLOWING_FROM ? 0 : SHARE_OF_FOLLOWERS;
    return ascent.ask(
        domain,
        random,
        demand,
        (from, draw) -> {
          if (hasFollowers && random.nextDouble() >= shareOfFollowers) {
            return move(from, wells.get((first + draw) % wells.size()), domain, random);
          }
          return others > 0 && random.nextDouble() < shareOfOthers
              ? domain.turned(from, places + random.nextInt(others), demand.spent(), random)
              : placing.move(from, pairs.get((first + draw) % pairs.size()), domain, random);
        });
  }

  @Override
  public Relocation with(Ascent next) {
    return new Relocation(batch, wells, next);
  }

  @Override
  public boolean hasStalled() {
    return ascent.fruitless() >= PATIENCE_PER_WELL * Math.max(ascent.best().dimension() / 2, 4);
  }

  private Point move(Point from, int well, Domain domain, RandomGenerator random) {
    double kind = random.nextDouble();
    List<Integer> path = domain.movingWith(well);
    if (kind < SHARE_OF_JUMPS) {
      return jump(from, well, path, random);
    }
    double width = 1 / Math.min(domain.grain(2 * well), domain.grain(2 * well + 1));
    double cells = StrictMath.pow(Math.max(2, LONGEST_STEP * width), random.nextDouble());
    Step step = new Step(cells, 2 * Math.PI * random.nextDouble());
    if (path.isEmpty()) {
      boolean inPair = kind > 1 - SHARE_OF_PAIRS;
      return step.taken(from, inPair ? withNeighbour(well, from, domain) : List.of(well), domain);
    }
    return path.size() == 1
        ? step.taken(from, path, domain)
        : moveEnd(from, well, step, domain, random);
  }

  private static Point jump(Point from, int well, List<Integer> path, RandomGenerator random) {
    double[] moved = from.toArray();
    for (int axis = 0; axis < 2; axis++) {
      double place = random.nextDouble();
      for (int mover : path) {
        moved[2 * mover + axis] += place - from.get(2 * well + axis);
      }
      moved[2 * well + axis] = place;
    }
    return Point.of(moved);
  }

  /** Moves a heel or a toe. */
  private static Point moveEnd(
      Point from, int end, Step step, Domain domain, RandomGenerator random) {
    List<Integer> ends = domain.movingWith(end);
    Step along = Step.between(from, ends.get(1 - ends.indexOf(end)), end, domain);
    double kind = random.nextDouble();
    if (kind < SHARE_OF_EXTENSIONS) {
      double heading = along.angle() + random.nextDouble(-GREATEST_BEND, GREATEST_BEND);
      return new Step(step.cells(), heading).taken(from, List.of(end), domain);
    }
    if (kind < SHARE_OF_EXTENSIONS + SHARE_OF_CUTS) {
      double cells = Math.min(step.cells(), along.cells() / 2);
      return new Step(-cells, along.angle()).taken(from, List.of(end), domain);
    }
    // A whole path that goes far gives up all its cells at once, and jumps try that already.
    return kind > 1 - SHARE_OF_WHOLE_PATHS
        ? new Step(Math.sqrt(step.cells()), step.angle()).taken(from, ends, domain)
        : step.taken(from, List.of(end), domain);
  }

  private List<Integer> withNeighbour(int well, Point layout, Domain domain) {
    Comparator<Integer> nearness =
        comparingDouble(
            other ->
                StrictMath.hypot(
                    layout.get(2 * other) - layout.get(2 * well),
                    layout.get(2 * other + 1) - layout.get(2 * well + 1)));
    return wells.stream()
        .filter(other -> domain.movingWith(other).isEmpty())
        .sorted(nearness)
        .limit(2)
        .toList();
  }
}
