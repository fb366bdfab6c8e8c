package welltree.engine.search;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import welltree.engine.design.Constraints;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;

/** The columns in which a well of one bore may stand: Algorithm 2's binary matrix. */
final class Sites {
  private final List<Column> columns = new ArrayList<>();
  private final Set<Column> lookup;

  Sites(Bore bore, Constraints constraints, Footprint footprint) {
    for (int j = 1; j <= footprint.ny(); j++) {
      for (int i = 1; i <= footprint.nx(); i++) {
        Column column = new Column(i, j);
        if (footprint.connects(column, bore) && !constraints.avoids(column)) {
          columns.add(column);
        }
      }
    }
    lookup = new HashSet<>(columns);
  }

  /** Algorithm 2. Of equally near columns, the first in the deck's order. */
  Column nearest(Column wanted) {
    return nearest(wanted, unused -> true).orElseThrow();
  }

  Optional<Column> nearest(Column wanted, Predicate<Column> acceptable) {
    if (lookup.contains(wanted) && acceptable.test(wanted)) {
      return Optional.of(wanted);
    }
    return columns.stream().filter(acceptable).min(comparingDouble(wanted::cellsTo));
  }

  /** The least and greatest value of one index over the columns. */
  Range extent(ToIntFunction<Column> index) {
    var values = columns.stream().mapToInt(index).summaryStatistics();
    return new Range(values.getMin(), values.getMax());
  }
}
