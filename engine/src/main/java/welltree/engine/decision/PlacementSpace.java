package welltree.engine.decision;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Step;
import welltree.engine.select.LayoutDistance;
import welltree.engine.study.Study;

/** The column or the path of each movable well. Controls stay as in the starting design. */
public final class PlacementSpace implements SearchSpace {
  /** A well, and the first of its pairs of coordinates. */
  private record Movable(WellPlan plan, WellSpace space, int firstPair) {
    List<Double> in(Point point) {
      return point.coordinates().subList(2 * firstPair, 2 * (firstPair + space.pairs()));
    }

    IntStream pairs() {
      return IntStream.range(firstPair, firstPair + space.pairs());
    }
  }

  private final Study study;
  private final Design start;
  private final Footprint footprint;
  private final List<Movable> movables = new ArrayList<>();
  private final List<Movable> wellOfPair = new ArrayList<>();

  public PlacementSpace(Study study, Design start, Footprint footprint) {
    this.study = study;
    this.start = start;
    this.footprint = footprint;
    Map<WellSpace.SitesKey, Sites> sites = new HashMap<>();
    for (WellPlan plan : start.wells()) {
      if (study.well(plan.name()).movable()) {
        WellSpace space = WellSpace.of(plan, study, footprint, sites);
        Movable movable = new Movable(plan, space, wellOfPair.size());
        movables.add(movable);
        wellOfPair.addAll(Collections.nCopies(space.pairs(), movable));
      }
    }
  }

  @Override
  public Design start() {
    return start;
  }

  @Override
  public Point encode(Design design) {
    return point(well -> well.space().encode(design.well(well.plan().name()).orElseThrow()));
  }

  @Override
  public Design decode(Point point, Design onto) {
    Map<String, Movable> byName =
        movables.stream().collect(toMap(well -> well.plan().name(), well -> well));
    return onto.editing(
        byName, (plan, well) -> plan.at(well.space().decode(well.in(point)).placement()));
  }

  @Override
  public Point admit(Point point) {
    return point(well -> well.space().admit(well.in(point)));
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    return settled(
        well -> well.in(wanted), well -> well.space().isSamePlace(well.in(wanted), well.in(from)));
  }

  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    if (count == 0) {
      return List.of();
    }
    List<Column> open =
        movables.stream().flatMap(well -> well.space().columns()).distinct().toList();
    FloodPatterns patterns = new FloodPatterns(open, footprint);
    List<LayoutDistance.Site> wells =
        LayoutDistance.sites(
            new Design(movables.stream().map(Movable::plan).toList()),
            name -> study.well(name).role());
    return Stream.generate(() -> patterns.sketch(wells, random))
        .limit(count)
        .map(
            columns ->
                settled(
                    well -> well.space().around(columns.get(movables.indexOf(well)), random),
                    unused -> false))
        .toList();
  }

  @Override
  public int wells() {
    return movables.size();
  }

  @Override
  public double grain(int coordinate) {
    Movable well = wellOfPair.get(coordinate / 2);
    return well.space().grain(coordinate - 2 * well.firstPair());
  }

  @Override
  public List<Integer> movingWith(int pair) {
    Movable well = wellOfPair.get(pair);
    if (well.space().pairs() == 1) {
      return List.of();
    }
    // A heel or a toe may take the whole path along.
    boolean isAnEnd = pair < well.firstPair() + 2;
    return isAnEnd ? well.pairs().limit(well.space().points()).boxed().toList() : List.of(pair);
  }

  @Override
  public double distance(Design a, Design b) {
    return study.layoutDistance(a, b);
  }

  /** Of a movable well, counted from 0. */
  public Role roleOf(int well) {
    return study.well(movables.get(well).plan().name()).role();
  }

  /** The point with a whole well shifted, which may break a constraint. */
  public Point shifted(Point point, int well, Step step) {
    int first = movables.get(well).firstPair();
    List<Integer> ends = movingWith(first);
    return step.taken(point, ends.isEmpty() ? List.of(first) : ends, this);
  }

  /** The pairs, counted from 0, of the wells that lie elsewhere in one design than in the other. */
  public List<Integer> moved(Design a, Design b) {
    return movables.stream()
        .filter(well -> !a.well(well.plan().name()).equals(b.well(well.plan().name())))
        .flatMapToInt(Movable::pairs)
        .boxed()
        .toList();
  }

  /** Puts each well at the nearest place with room for it, those that have right of way first. */
  private Point settled(Function<Movable, List<Double>> wanted, Predicate<Movable> hasRightOfWay) {
    List<WellPlan> placed = new ArrayList<>(StartingLayout.pinned(start, study, footprint));
    Map<Integer, List<Double>> places = new HashMap<>();
    for (Movable well :
        movables.stream().sorted(comparing(hasRightOfWay.negate()::test)).toList()) {
      WellSpace space = well.space();
      List<Double> wish = wanted.apply(well);
      List<Double> place =
          space
              .nearest(wish, plan -> study.constraints().leaveRoom(plan, placed, footprint))
              .orElseGet(() -> space.encode(space.decode(wish)));
      placed.add(space.decode(place));
      places.put(well.firstPair(), place);
    }
    return point(well -> requireNonNull(places.get(well.firstPair())));
  }

  private Point point(Function<Movable, List<Double>> coordinatesOf) {
    return new Point(movables.stream().map(coordinatesOf).flatMap(List::stream).toList());
  }
}
