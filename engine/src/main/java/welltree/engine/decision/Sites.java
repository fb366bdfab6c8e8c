package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.study.Ground;
import welltree.engine.study.Study;

/** The columns in which one well may stand: Algorithm 2's binary matrix. */
final class Sites {
  private final int nx;
  private final int ny;
  private final BitSet open = new BitSet();

  Sites(Bore bore, Predicate<Column> allowed, Footprint footprint) {
    nx = footprint.nx();
    ny = footprint.ny();
    for (int index = 0; index < nx * ny; index++) {
      Column column = column(index);
      open.set(index, footprint.connects(column, bore) && allowed.test(column));
    }
  }

  static Sites of(String well, Study study, Footprint footprint) {
    return new Sites(
        study.well(well).bore(), new Ground(well, study, footprint)::allows, footprint);
  }

  /** In the deck's order. */
  Stream<Column> columns() {
    return open.stream().mapToObj(this::column);
  }

  /** Algorithm 2. Of equally near columns, the first in the deck's order. */
  Column nearest(Column wanted) {
    return nearest(wanted, unused -> true).orElseThrow();
  }

  Optional<Column> nearest(Column wanted, Predicate<Column> acceptable) {
    // Squares of doubling size, since the answer is mostly close and the grid may be vast.
    long whole = (long) Math.abs(wanted.i()) + Math.abs(wanted.j()) + nx + ny;
    for (int reach = 0; ; reach = 2 * reach + 1) {
      Optional<Column> found =
          around(wanted, reach).filter(acceptable).min(comparingDouble(wanted::cellsTo));
      if (reach >= whole || (found.isPresent() && wanted.cellsTo(found.get()) <= reach)) {
        return found;
      }
    }
  }

  /** The least and greatest value of one index over the columns. */
  Range extent(ToIntFunction<Column> index) {
    var values = columns().mapToInt(index).summaryStatistics();
    return new Range(values.getMin(), values.getMax());
  }

  private Stream<Column> around(Column centre, int reach) {
    int left = Math.max(1, centre.i() - reach);
    int right = Math.min(nx, centre.i() + reach);
    return IntStream.rangeClosed(Math.max(1, centre.j() - reach), Math.min(ny, centre.j() + reach))
        .flatMap(j -> IntStream.rangeClosed(left, right).map(i -> i - 1 + (j - 1) * nx))
        .filter(open::get)
        .mapToObj(this::column);
  }

  private Column column(int index) {
    return new Column(index % nx + 1, index / nx + 1);
  }
}
