package welltree.app.studyfile;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;

/** Walks a grid's columns. */
public final class Columns {
  private Columns() {}

  /** Every column, active or not, in the deck's order. */
  public static Stream<Column> of(Footprint grid) {
    return IntStream.range(0, grid.nx() * grid.ny())
        .mapToObj(index -> new Column(index % grid.nx() + 1, index / grid.nx() + 1));
  }
}
