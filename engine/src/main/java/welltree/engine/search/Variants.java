package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.decision.PlacementSpace;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.Step;

/**
 * Layouts that keep some wells of a good one, and shift the others far enough to be distinct from
 * it. Where sketched layouts cannot compete, these are the way to a second plan.
 *
 * @param apart the level's {@code min-distance}
 */
record Variants(PlacementSpace space, Relocation.Settings relocation, double apart) {
  /** A longer shift than is needed only loses more. */
  private static final double GREATEST_EXCESS = 1.6;

  /** The field's outline, or another well, may cut a shift short. */
  private static final int DRAWS_PER_VARIANT = 30;

  /** There may be fewer than asked for. */
  List<Track> of(Design layout, int count, int designsKept, RandomGenerator random) {
    Point from = space.encode(layout);
    Design origin = space.decode(from);
    // The wells take turns, since some can go far at little cost and most cannot.
    return IntStream.range(0, count)
        .mapToObj(turn -> distinctFrom(origin, from, turn % space.wells(), random))
        .flatMap(Optional::stream)
        .distinct()
        .map(
            point -> {
              List<Integer> shifted = space.moved(origin, space.decode(point));
              return Track.ofVariant(point, relocation.moving(shifted, point), designsKept);
            })
        .toList();
  }

  private Optional<Point> distinctFrom(
      Design origin, Point from, int well, RandomGenerator random) {
    return Stream.generate(() -> space.feasible(shifted(from, well, random), from))
        .limit(DRAWS_PER_VARIANT)
        .filter(point -> space.separation(space.decode(point), origin) >= Basins.MARGIN * apart)
        .findFirst();
  }

  /** Shifts a well and some others of its role, which share the distance between them. */
  private Point shifted(Point from, int well, RandomGenerator random) {
    List<Integer> movers =
        IntStream.range(0, space.wells())
            .filter(
                other ->
                    other == well
                        || (space.roleOf(other) == space.roleOf(well) && random.nextBoolean()))
            .boxed()
            .toList();
    double cells = Basins.MARGIN * apart * space.wells() / movers.size();
    Point point = from;
    for (int mover : movers) {
      Step step =
          new Step(cells * random.nextDouble(1, GREATEST_EXCESS), random.nextDouble(2 * Math.PI));
      point = space.shifted(point, mover, step);
    }
    return point;
  }
}
