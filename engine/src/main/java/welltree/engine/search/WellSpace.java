package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;

/** The places that one movable well can take, as pairs of coordinates between 0 and 1. */
interface WellSpace {
  int pairs();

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
