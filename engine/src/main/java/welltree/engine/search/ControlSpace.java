package welltree.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.optimize.Point;
import welltree.engine.study.FieldRates;
import welltree.engine.study.Study;

/** Each control step of each well that has a range. The layout stays as in the starting design. */
final class ControlSpace implements SearchSpace {
  /** No valve is set finer than this part of its range, and round values read better. */
  private static final double SETTINGS_PER_RANGE = 10_000;

  private record Controlled(WellPlan plan, Well well) {
    Range range() {
      return well.controlRange();
    }

    double scaled(WellPlan of, int step) {
      return range().scale(of.setting(step, well));
    }
  }

  private final Study study;
  private final Design start;
  private final List<Controlled> wells;

  ControlSpace(Study study, Design start) {
    this.study = study;
    this.start = start;
    this.wells =
        start.wells().stream()
            .map(plan -> new Controlled(plan, study.well(plan.name())))
            .filter(well -> !well.range().isFixed())
            .toList();
  }

  @Override
  public Point encode(Design design) {
    List<Double> coordinates = new ArrayList<>();
    for (Controlled well : wells) {
      WellPlan plan = design.well(well.plan().name()).orElseThrow();
      for (int step = 0; step < plan.controls().size(); step++) {
        coordinates.add(well.scaled(plan, step));
      }
    }
    return new Point(coordinates);
  }

  @Override
  public Design decode(Point point) {
    return FieldRates.limit(asAsked(point), study);
  }

  private Design asAsked(Point point) {
    Design design = start;
    Iterator<Double> coordinates = point.coordinates().iterator();
    for (Controlled well : wells) {
      List<Double> controls = new ArrayList<>();
      for (int step = 0; step < well.plan().controls().size(); step++) {
        double scaled = coordinates.next();
        // A setting that is left alone stays exactly as it was, however it came about.
        double before = well.plan().controls().get(step);
        double rounded = Math.rint(scaled * SETTINGS_PER_RANGE) / SETTINGS_PER_RANGE;
        controls.add(
            scaled == well.scaled(well.plan(), step) ? before : well.range().unscale(rounded));
      }
      design = design.with(well.plan().withControls(controls));
    }
    return design;
  }

  @Override
  public Point admit(Point point) {
    Design limited = decode(point);
    return limited.equals(asAsked(point)) ? point : encode(limited);
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    return admit(wanted);
  }

  /** Each well at a setting of its own, for all time. */
  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    Supplier<Point> draw =
        () ->
            new Point(
                wells.stream()
                    .flatMap(
                        unused -> Collections.nCopies(stepsInTime(), random.nextDouble()).stream())
                    .toList());
    return Stream.generate(draw).limit(count).map(this::admit).toList();
  }

  /** The start, with each well only a share as far open. */
  Point throttled(double share) {
    List<Double> coordinates = new ArrayList<>();
    for (Controlled well : wells) {
      double shut = 1 - well.range().scale(well.well().fullyOpen());
      for (int step = 0; step < well.plan().controls().size(); step++) {
        coordinates.add(shut + share * (well.scaled(well.plan(), step) - shut));
      }
    }
    return new Point(coordinates);
  }

  @Override
  public int wells() {
    return wells.size();
  }

  @Override
  public int stepsInTime() {
    return study.schedule().controlSteps();
  }

  @Override
  public double grain(int coordinate) {
    return 1 / SETTINGS_PER_RANGE;
  }

  @Override
  public double distance(Design a, Design b) {
    return encode(a).distanceTo(encode(b));
  }

  /** The mean difference of a setting, as a share of its range. */
  @Override
  public double separation(Design a, Design b) {
    Point first = encode(a);
    Point second = encode(b);
    return IntStream.range(0, first.dimension())
            .mapToDouble(index -> Math.abs(first.get(index) - second.get(index)))
            .reduce(0, Double::sum)
        / Math.max(1, first.dimension());
  }
}
