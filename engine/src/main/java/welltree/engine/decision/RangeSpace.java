package welltree.engine.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.field.Range;
import welltree.engine.optimize.Point;

/**
 * Numbers that each lie in a range, such as the wells' rates.
 *
 * @param repair makes a design keep the rules that tie several of them together
 */
record RangeSpace(List<Series> all, Design start, UnaryOperator<Design> repair)
    implements RepairingSpace {
  /** No valve is set finer than this part of its range, and round values read better. */
  private static final double SETTINGS_PER_RANGE = 10_000;

  /** One number of one well, or that number in each of several control steps. */
  interface Series {
    Range range();

    /** The value at which the well flows most. */
    double fullyOpen();

    List<Double> in(Design design);

    /** Takes new values by their places in the series. */
    Design with(Design design, Map<Integer, Double> changes);
  }

  @Override
  public Point encode(Design design) {
    return new Point(
        all.stream()
            .flatMap(series -> series.in(design).stream().map(series.range()::scale))
            .toList());
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    return admit(wanted);
  }

  /** Each series at a setting of its own, for all time. */
  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    Supplier<Point> draw =
        () ->
            new Point(
                lengths()
                    .flatMap(length -> Collections.nCopies(length, random.nextDouble()).stream())
                    .toList());
    return Stream.generate(draw).limit(count).map(this::admit).toList();
  }

  @Override
  public boolean hasPlateaus() {
    return true;
  }

  @Override
  public Point throttled(double share) {
    List<Double> coordinates = new ArrayList<>();
    for (Series series : all) {
      double shut = 1 - series.range().scale(series.fullyOpen());
      series
          .in(start)
          .forEach(value -> coordinates.add(shut + share * (series.range().scale(value) - shut)));
    }
    return new Point(coordinates);
  }

  @Override
  public int wells() {
    return all.size();
  }

  @Override
  public List<Integer> series(int dimension) {
    return lengths().toList();
  }

  @Override
  public double grain(int coordinate) {
    return 1 / SETTINGS_PER_RANGE;
  }

  @Override
  public double distance(Design a, Design b) {
    return encode(a).distanceTo(encode(b));
  }

  /** The mean difference of a number, as a share of its range. */
  @Override
  public double separation(Design a, Design b) {
    Point first = encode(a);
    Point second = encode(b);
    return IntStream.range(0, first.dimension())
            .mapToDouble(index -> Math.abs(first.get(index) - second.get(index)))
            .reduce(0, Double::sum)
        / Math.max(1, first.dimension());
  }

  private Stream<Integer> lengths() {
    return all.stream().map(series -> series.in(start).size());
  }

  @Override
  public Design asAsked(Point point, Design onto) {
    Design design = onto;
    Iterator<Double> coordinates = point.coordinates().iterator();
    for (Series series : all) {
      List<Double> before = series.in(start);
      Map<Integer, Double> changes = new HashMap<>();
      for (int index = 0; index < before.size(); index++) {
        double scaled = coordinates.next();
        // A setting that is left alone stays exactly as it was, however it came about.
        if (scaled != series.range().scale(before.get(index))) {
          changes.put(
              index,
              series.range().unscale(Math.rint(scaled * SETTINGS_PER_RANGE) / SETTINGS_PER_RANGE));
        }
      }
      design = series.with(design, changes);
    }
    return design;
  }

  /** The values of a series with changes, by their places in it. */
  static List<Double> changed(List<Double> values, Map<Integer, Double> changes) {
    return IntStream.range(0, values.size())
        .mapToObj(at -> changes.getOrDefault(at, values.get(at)))
        .toList();
  }
}
