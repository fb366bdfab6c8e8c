package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Placement;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.input.Entry;
import welltree.engine.study.Crowding;
import welltree.engine.study.Ground;
import welltree.engine.study.Level;
import welltree.engine.study.PathViolations;
import welltree.engine.study.Study;

/**
 * Where each movable well lies: its column, or the heel, the guide points and the toe of its path.
 */
final class WellPlacement implements Decision {
  @Override
  public Level.Variables level() {
    return Level.Variables.PLACEMENT;
  }

  @Override
  public long variables(Study study) {
    return study.wells().stream()
        .filter(Well::movable)
        .mapToLong(well -> 2L * well.siting().start().path().map(PathSpace::pairsOf).orElse(1))
        .sum();
  }

  @Override
  public String lack() {
    return "no well is movable. Add or unpin one";
  }

  @Override
  public SearchSpace space(Study study, Design start, Footprint footprint) {
    return new PlacementSpace(study, start, footprint);
  }

  @Override
  public List<String> violations(Design design, Study study, Footprint footprint) {
    return Stream.concat(
            design.wells().stream().flatMap(plan -> violation(plan, study, footprint).stream()),
            Crowding.in(design, study, footprint).stream()
                .map(pair -> pair.inWords(study.constraints())))
        .toList();
  }

  /** What is wrong with where one well lies, whatever the others do. */
  static Optional<String> violation(WellPlan plan, Study study, Footprint footprint) {
    Well well = study.well(plan.name());
    boolean leavesItsPin = !well.movable() && !plan.placement().equals(well.siting().start());
    Ground ground = new Ground(plan.name(), study, footprint);
    if (plan.placement() instanceof WellPath path) {
      return (leavesItsPin
              ? Optional.of("is pinned to another path")
              : PathViolations.of(path, well, ground, study, footprint))
          .map(rule -> plan.name() + " " + rule);
    }
    String subject = plan.name() + " at " + plan.column();
    if (leavesItsPin) {
      return Optional.of(subject + " is pinned to " + well.column());
    }
    // A pinned well may be deviated, and then its head need not stand over the reservoir.
    if (well.movable() && !footprint.connects(plan.column(), well.bore())) {
      return Optional.of(subject + " has no active cell in its layers");
    }
    return ground.breach(plan.placement()).map(rule -> subject + " " + rule);
  }

  /** The length follows from the others. It is allowed, so that a solution can be read. */
  @Override
  public List<String> keys() {
    return List.of("i", "j", "heel", "via", "toe", "length");
  }

  @Override
  public Map<String, Object> write(WellPlan plan, Design design, Study study) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("i", plan.column().i());
    values.put("j", plan.column().j());
    if (plan.placement() instanceof WellPath path) {
      double unit = study.units().length();
      values.put("heel", written(path.heel(), unit));
      if (!path.via().isEmpty()) {
        values.put("via", path.via().stream().map(point -> written(point, unit)).toList());
      }
      values.put("toe", written(path.toe(), unit));
      values.put(
          "length",
          DesignValues.written(
              study.drilling().paths().trajectory(plan.name(), path).measuredDepth(), unit));
    }
    return values;
  }

  @Override
  public Design read(Design design, Map<String, Entry> entries, StudyOnDeck onDeck) {
    return design.editing(entries, (plan, entry) -> plan.at(place(entry, plan, onDeck)));
  }

  @Override
  public Optional<String> change(Design from, Design to, Study study) {
    return Decisions.listed(
        Decisions.changed(from, to, WellPlan::placement),
        plan -> plan.name() + " " + plan.placement().inWords());
  }

  /**
   * The two wells that lie furthest from any of their role, since wells of one role can stand in
   * for each other.
   */
  @Override
  public Optional<String> contrast(Design from, Design to, Study study) {
    ToDoubleFunction<WellPlan> cellsAway =
        plan ->
            from.wells().stream()
                .filter(other -> study.well(other.name()).role() == study.well(plan.name()).role())
                .mapToDouble(other -> other.column().cellsTo(plan.column()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    return Decisions.listed(
        Decisions.changed(from, to, WellPlan::placement).stream()
            .sorted(comparingDouble(cellsAway).reversed())
            .limit(2)
            .toList(),
        plan -> plan.name() + " " + plan.placement().inWords());
  }

  private static Placement place(Entry entry, WellPlan usual, StudyOnDeck onDeck) {
    Footprint grid = onDeck.footprint();
    Entry i = entry.get("i");
    Entry j = entry.get("j");
    Column column =
        new Column(
            i.isGiven() ? DesignValues.index(i, grid.nx(), grid) : usual.column().i(),
            j.isGiven() ? DesignValues.index(j, grid.ny(), grid) : usual.column().j());
    boolean moves = !column.equals(usual.column());
    boolean givesEnds = Stream.of("heel", "via", "toe").anyMatch(key -> entry.get(key).isGiven());
    if (usual.placement() instanceof WellPath path) {
      // Beside a heel, i and j only say which column that is in, as they do in a solution.
      if (moves && !givesEnds) {
        throw entry.error(
            usual.name() + " follows a path. Give its heel and its toe in place of i and j.");
      }
      return onDeck.path(
          entry, usual.name(), targets(entry, path, onDeck.study().units().length()));
    }
    if (givesEnds) {
      throw entry.error(
          "Only a well that has a 'path' in the study takes a heel and a toe. Give "
              + usual.name()
              + " one there, or use i and j.");
    }
    if (moves) {
      onDeck.requireMovable(entry, usual, column);
    }
    return new Placement.Vertical(column);
  }

  /** The heel, the guide points and the toe. */
  private static List<Vector> targets(Entry entry, WellPath usual, double unit) {
    Entry via = entry.get("via");
    int count = usual.via().size();
    via.require(
        !via.isGiven() || via.items().size() == count,
        "a list of as many points as the well's path.via has in the study, which is " + count);
    List<Vector> targets = new ArrayList<>(List.of(point(entry.get("heel"), usual.heel(), unit)));
    for (int index = 0; index < count; index++) {
      targets.add(
          point(via.isGiven() ? via.items().get(index) : via, usual.via().get(index), unit));
    }
    targets.add(point(entry.get("toe"), usual.toe(), unit));
    return targets;
  }

  /** A point that the study gives in other units than the deck's comes back exactly. */
  private static Vector point(Entry entry, Vector usual, double unit) {
    if (!entry.isGiven()) {
      return usual;
    }
    Vector given =
        DesignValues.point(entry, entry.items().stream().mapToDouble(Entry::number)).times(unit);
    return written(given, unit).equals(written(usual, unit)) ? usual : given;
  }

  private static List<Double> written(Vector point, double unit) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(metres -> DesignValues.written(metres, unit))
        .toList();
  }
}
