package welltree.engine.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Region;
import welltree.engine.study.Study;

/** The places that one movable well can take, as pairs of coordinates between 0 and 1. */
interface WellSpace {
  /** All that decides in which columns a movable, vertical well may stand. */
  record SitesKey(List<Integer> layers, List<Region> within) {}

  /** {@code shared} keeps the sites that vertical wells have in common. */
  static WellSpace of(
      WellPlan plan, Study study, Footprint footprint, Map<SitesKey, Sites> shared) {
    if (plan.placement() instanceof WellPath path) {
      return new PathSpace(plan, path, study, footprint);
    }
    String name = plan.name();
    SitesKey key =
        new SitesKey(study.well(name).bore().layers(), study.constraints().land().around(name));
    return new ColumnSpace(
        plan, shared.computeIfAbsent(key, unused -> Sites.of(name, study, footprint)));
  }

  int pairs();

  /**
   * How many of its first pairs are places on the map: a column, or a heel, a toe and guide points.
   */
  int points();

  List<Double> encode(WellPlan plan);

  /** The well at the nearest place where it breaks no rule of its own. */
  WellPlan decode(List<Double> coordinates);

  /** These coordinates if {@link #decode} has nothing to mend, else those of what it gives. */
  List<Double> admit(List<Double> coordinates);

  /** Those of the nearest place that also has room for it; empty if there is none. */
  Optional<List<Double>> nearest(List<Double> wanted, Predicate<WellPlan> hasRoom);

  boolean isSamePlace(List<Double> a, List<Double> b);

  /** The least change of a coordinate that is worth a simulation. */
  double grain(int coordinate);

  /** Those in which it may lie. */
  Stream<Column> columns();

  /** Of a place around a column, which may yet break a rule. */
  List<Double> around(Column column, RandomGenerator random);
}
