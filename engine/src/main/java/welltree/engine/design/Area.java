package welltree.engine.design;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.field.Column;

/** A circle that no well may enter. Its rim belongs to it. */
public record Area(Column centre, double radiusInCells) {
  public boolean contains(Column column) {
    return centre.cellsTo(column) <= radiusInCells;
  }

  Stream<Column> columns() {
    int reach = (int) radiusInCells;
    return IntStream.rangeClosed(Math.max(1, centre.i() - reach), centre.i() + reach)
        .boxed()
        .flatMap(
            i ->
                IntStream.rangeClosed(Math.max(1, centre.j() - reach), centre.j() + reach)
                    .mapToObj(j -> new Column(i, j)))
        .filter(this::contains);
  }
}
