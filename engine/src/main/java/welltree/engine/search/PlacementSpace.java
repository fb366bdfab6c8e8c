package welltree.engine.search;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.optimize.Point;
import welltree.engine.select.LayoutDistance;
import welltree.engine.study.Study;

/** The i and j of each movable well. Controls stay as in the starting design. */
final class PlacementSpace implements SearchSpace {
  private record Movable(WellPlan plan, Sites sites, Range i, Range j) {}

  private final Study study;
  private final Design start;
  private final Footprint footprint;
  private final List<Movable> movables = new ArrayList<>();

  PlacementSpace(Study study, Design start, Footprint footprint) {
    this.study = study;
    this.start = start;
    this.footprint = footprint;
    Map<List<Integer>, Sites> sitesByLayers = new HashMap<>();
    for (WellPlan plan : start.wells()) {
      Well well = study.well(plan.name());
      if (well.movable()) {
        Sites sites =
            sitesByLayers.computeIfAbsent(
                well.bore().layers(),
                unused -> new Sites(well.bore(), study.constraints(), footprint));
        movables.add(new Movable(plan, sites, sites.extent(Column::i), sites.extent(Column::j)));
      }
    }
  }

  @Override
  public Point encode(Design design) {
    List<Double> coordinates = new ArrayList<>();
    for (Movable well : movables) {
      Column column = design.well(well.plan().name()).orElseThrow().column();
      coordinates.add(well.i().scale(column.i()));
      coordinates.add(well.j().scale(column.j()));
    }
    return new Point(coordinates);
  }

  @Override
  public Design decode(Point point) {
    Design design = start;
    for (int index = 0; index < movables.size(); index++) {
      Movable well = movables.get(index);
      design = design.with(well.plan().at(well.sites().nearest(columnUnder(point, index))));
    }
    return design;
  }

  @Override
  public Point admit(Point point) {
    // Only displaced wells are rewritten: the others keep their place within the cell.
    List<Double> coordinates = new ArrayList<>(point.coordinates());
    for (int index = 0; index < movables.size(); index++) {
      Movable well = movables.get(index);
      Column wanted = columnUnder(point, index);
      Column given = well.sites().nearest(wanted);
      if (!given.equals(wanted)) {
        coordinates.set(2 * index, well.i().scale(given.i()));
        coordinates.set(2 * index + 1, well.j().scale(given.j()));
      }
    }
    return new Point(coordinates);
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    List<Column> columns = new ArrayList<>();
    IntStream.range(0, wells()).forEach(index -> columns.add(columnUnder(wanted, index)));
    return settled(columns, index -> columns.get(index).equals(columnUnder(from, index)));
  }

  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    if (count == 0) {
      return List.of();
    }
    List<Column> open =
        movables.stream()
            .map(Movable::sites)
            .distinct()
            .flatMap(Sites::columns)
            .distinct()
            .toList();
    FloodPatterns patterns = new FloodPatterns(open, footprint);
    List<LayoutDistance.Site> wells =
        LayoutDistance.sites(
            new Design(movables.stream().map(Movable::plan).toList()),
            name -> study.well(name).role());
    return Stream.generate(() -> settled(patterns.sketch(wells, random), unused -> false))
        .limit(count)
        .toList();
  }

  @Override
  public int wells() {
    return movables.size();
  }

  @Override
  public int stepsInTime() {
    return 1;
  }

  @Override
  public double grain(int coordinate) {
    Movable well = movables.get(coordinate / 2);
    Range range = coordinate % 2 == 0 ? well.i() : well.j();
    return 1 / Math.max(1, range.max() - range.min());
  }

  @Override
  public double distance(Design a, Design b) {
    return study.layoutDistance(a, b);
  }

  /** The movable wells, counted from 0, that stand elsewhere in one design than in the other. */
  List<Integer> moved(Design a, Design b) {
    return IntStream.range(0, wells())
        .filter(
            index ->
                !a.well(movables.get(index).plan().name())
                    .equals(b.well(movables.get(index).plan().name())))
        .boxed()
        .toList();
  }

  /** Puts each well in the nearest column with room for it, those that have right of way first. */
  private Point settled(List<Column> wanted, Predicate<Integer> hasRightOfWay) {
    List<Column> taken = new ArrayList<>();
    start.wells().stream()
        .filter(plan -> !study.well(plan.name()).movable())
        .map(WellPlan::column)
        .filter(footprint::contains)
        .forEach(taken::add);
    Predicate<Column> roomy = column -> study.constraints().leaveRoom(column, taken, footprint);
    Design design = start;
    for (int index :
        IntStream.range(0, wells())
            .boxed()
            .sorted(comparing(hasRightOfWay.negate()::test))
            .toList()) {
      Movable well = movables.get(index);
      Column column =
          well.sites()
              .nearest(wanted.get(index), roomy)
              .orElseGet(() -> well.sites().nearest(wanted.get(index)));
      taken.add(column);
      design = design.with(well.plan().at(column));
    }
    return encode(design);
  }

  private Column columnUnder(Point point, int index) {
    Movable well = movables.get(index);
    return new Column(
        (int) Math.round(well.i().unscale(point.get(2 * index))),
        (int) Math.round(well.j().unscale(point.get(2 * index + 1))));
  }
}
