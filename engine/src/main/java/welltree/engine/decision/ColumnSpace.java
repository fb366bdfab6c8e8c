package welltree.engine.decision;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Range;

/** The i and j of a vertical well. */
record ColumnSpace(WellPlan start, Sites sites, Range i, Range j) implements WellSpace {
  ColumnSpace(WellPlan start, Sites sites) {
    this(start, sites, sites.extent(Column::i), sites.extent(Column::j));
  }

  @Override
  public int pairs() {
    return 1;
  }

  @Override
  public int points() {
    return 1;
  }

  @Override
  public List<Double> encode(WellPlan plan) {
    return encode(plan.column());
  }

  @Override
  public WellPlan decode(List<Double> coordinates) {
    return start.at(sites.nearest(columnUnder(coordinates)));
  }

  @Override
  public List<Double> admit(List<Double> coordinates) {
    // A well that is not displaced keeps its place within the cell.
    Column given = decode(coordinates).column();
    return given.equals(columnUnder(coordinates)) ? coordinates : encode(given);
  }

  @Override
  public Optional<List<Double>> nearest(List<Double> wanted, Predicate<WellPlan> hasRoom) {
    return sites
        .nearest(columnUnder(wanted), column -> hasRoom.test(start.at(column)))
        .map(this::encode);
  }

  @Override
  public boolean isSamePlace(List<Double> a, List<Double> b) {
    return columnUnder(a).equals(columnUnder(b));
  }

  @Override
  public double grain(int coordinate) {
    Range range = coordinate == 0 ? i : j;
    return 1 / Math.max(1, range.max() - range.min());
  }

  @Override
  public Stream<Column> columns() {
    return sites.columns();
  }

  @Override
  public List<Double> around(Column column, RandomGenerator random) {
    return encode(column);
  }

  private List<Double> encode(Column column) {
    return List.of(i.scale(column.i()), j.scale(column.j()));
  }

  private Column columnUnder(List<Double> coordinates) {
    return new Column(
        (int) Math.round(i.unscale(coordinates.get(0))),
        (int) Math.round(j.unscale(coordinates.get(1))));
  }
}
