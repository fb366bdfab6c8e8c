package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.drilling.DrillingOrders;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Reordering;
import welltree.engine.study.Repairs;
import welltree.engine.study.Study;

/**
 * Which wells are drilled, and in which order. Each well has two coordinates: the wells are drilled
 * in the order of the first, and an optional one only if the second is at least a half. Places and
 * controls stay as in the starting design.
 */
final class DrillingSpace implements SearchSpace {
  /** Well inside the cube, so that a gradient's small steps can reach the other answer. */
  private static final double DRILLED = 0.6;

  private static final double UNDRILLED = 0.4;

  private final Study study;
  private final DrillingOrders orders;
  private final List<String> names;

  private final Design start;

  /** Every well that may be drilled, where the study puts it. */
  private final Design everyWell;

  DrillingSpace(Study study, Design start) {
    this.study = study;
    this.orders = study.drillingOrders();
    this.names = study.drilling().names();
    this.start = start;
    this.everyWell = study.searchStart(study.everyWell());
  }

  @Override
  public Design start() {
    return start;
  }

  @Override
  public Point encode(Design design) {
    List<String> order = design.drillingOrder();
    List<String> undrilledLast = Stream.concat(order.stream(), names.stream()).distinct().toList();
    List<Double> coordinates = new ArrayList<>();
    for (String name : names) {
      coordinates.add((undrilledLast.indexOf(name) + 0.5) / names.size());
      coordinates.add(order.contains(name) ? DRILLED : UNDRILLED);
    }
    return new Point(coordinates);
  }

  @Override
  public Design decode(Point point, Design onto) {
    List<String> preference =
        names.stream().sorted(comparingDouble(name -> point.get(2 * names.indexOf(name)))).toList();
    Set<String> wanted =
        names.stream()
            .filter(name -> point.get(2 * names.indexOf(name) + 1) >= 0.5)
            .collect(toSet());
    return Repairs.all(
        study.drilledInOrder(withEveryWell(onto), orders.nearestTo(preference, wanted)), study);
  }

  /** With the wells that it leaves undrilled too. They have no turn. */
  Design withEveryWell(Design design) {
    return design.withWells(
        everyWell.wells().stream()
            .filter(plan -> names.contains(plan.name()) || design.well(plan.name()).isPresent())
            .map(plan -> design.well(plan.name()).orElse(plan.withOrder(null)))
            .toList());
  }

  @Override
  public Point admit(Point point) {
    return point;
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    Design design = decode(wanted);
    return orders.violations(design.drillingOrder()).isEmpty() ? encode(design) : from;
  }

  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    return Stream.generate(() -> encode(decode(Point.of(random.doubles(2L * wells()).toArray()))))
        .limit(count)
        .toList();
  }

  @Override
  public Point turned(Point from, int series, double spent, RandomGenerator random) {
    return Reordering.moved(from, series / 2, random);
  }

  @Override
  public int wells() {
    return names.size();
  }

  @Override
  public double grain(int coordinate) {
    return coordinate % 2 == 0 ? 1.0 / names.size() : DRILLED - UNDRILLED;
  }

  @Override
  public double distance(Design a, Design b) {
    return study.drilling().turnsApart(a, b);
  }
}
