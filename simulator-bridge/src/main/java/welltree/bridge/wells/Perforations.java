package welltree.bridge.wells;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Column;
import welltree.engine.units.UnitSystem;

/**
 * One well's connections at one time. Immutable.
 *
 * @param all in the deck's order. A connection keeps its place
 * @param wellMultiplier of a step's multipliers for the whole well, the last, which alone counts
 */
public record Perforations(
    List<Perforation> all,
    double wellMultiplier,
    @Nullable DeckRecord lastOpenedBy,
    @Nullable DeckRecord lastShutBy) {

  static final Perforations NONE = new Perforations(List.of(), 1, null, null);

  /**
   * A connection with the record that defined it.
   *
   * @param completion the number by which WELOPEN knows it; 0 in an inactive cell, where simulators
   *     have no connection
   * @param openings how many records have opened it. Each undoes a simulator's workover
   * @param indexed whether a WELPI has come since it was defined, and so scales it
   */
  public record Perforation(
      Connection connection,
      DeckRecord source,
      int completion,
      boolean open,
      int openings,
      boolean indexed) {
    private boolean isActive() {
      return completion > 0;
    }

    private Perforation with(Connection other) {
      return new Perforation(other, source, completion, open, openings, indexed);
    }

    private Perforation numbered(int other) {
      return new Perforation(connection, source, other, open, openings, indexed);
    }

    private Perforation switched(boolean opens) {
      return new Perforation(
          connection, source, completion, opens, openings + (opens ? 1 : 0), indexed);
    }
  }

  public Stream<Perforation> open() {
    return all.stream().filter(Perforation::open);
  }

  /** Whether one in an active cell is open. */
  public boolean anyOpen() {
    return open().anyMatch(Perforation::isActive);
  }

  boolean anyActive() {
    return all.stream().anyMatch(Perforation::isActive);
  }

  /** The record that left no connection open; null if one is. */
  @Nullable DeckRecord allShutBy() {
    return anyOpen() ? null : lastShutBy;
  }

  /** Of some connections, those in active cells, from the heel to the toe as COMPORD has it. */
  public static List<Perforation> inOrder(List<Perforation> given, WellState well, Grid grid) {
    record Placed(Perforation perforation, Column column, double depth) {}
    List<Placed> rest = new ArrayList<>();
    for (Perforation perforation : given) {
      int cell = perforation.connection.cellIn(grid.dimensions());
      if (grid.isActive(cell)) {
        rest.add(
            new Placed(perforation, perforation.connection.column(), grid.corners(cell).depth()));
      }
    }
    String order = well.get(KeywordHandlers.COMPORD);
    if (order.equals("DEPTH")) {
      rest.sort(comparingDouble(Placed::depth));
    } else if (!order.equals("INPUT")) {
      // TRACK: each connection is the nearest to the one before it.
      for (int at = 0; at < rest.size(); at++) {
        Column from = at == 0 ? well.specification().head() : rest.get(at - 1).column;
        double depth = at == 0 ? 0 : rest.get(at - 1).depth;
        List<Placed> later = rest.subList(at, rest.size());
        Placed nearest =
            Collections.min(
                later,
                comparingDouble((Placed next) -> from.cellsTo(next.column))
                    .thenComparingDouble(next -> Math.abs(next.depth - depth)));
        Collections.rotate(later.subList(0, later.indexOf(nearest) + 1), 1);
      }
    }
    return rest.stream().map(Placed::perforation).toList();
  }

  /** Whether a record of WELOPEN or WPIMULT concerns connections, and not the well as a whole. */
  public static boolean areSelectedBy(DeckRecord record) {
    return IntStream.rangeClosed(3, 7).anyMatch(item -> record.integer(item, -1) >= 0);
  }

  /** COMPDAT. */
  Perforations defined(DeckRecord record, Column head, Grid grid, UnitSystem units) {
    Dimensions size = grid.dimensions();
    int i = record.integer(2, 0) > 0 ? record.integer(2) : head.i();
    int j = record.integer(3, 0) > 0 ? record.integer(3) : head.j();
    int top = record.integer(4);
    int bottom = record.integer(5);
    if (!size.contains(i - 1, j - 1, top - 1) || !size.contains(i - 1, j - 1, bottom - 1)) {
      throw record.error(
          "the connection lies outside the grid of " + size + " cells. Correct its indices.");
    }
    List<Connection> connections =
        IntStream.rangeClosed(top, bottom)
            .mapToObj(k -> Connection.of(record, i, j, k, units))
            .toList();
    return defined(connections, !record.word(6, "OPEN").equals("SHUT"), record, grid);
  }

  /** With these connections, each in place of any that is in its cell. */
  Perforations defined(List<Connection> connections, boolean open, DeckRecord record, Grid grid) {
    Dimensions size = grid.dimensions();
    List<Perforation> changed = new ArrayList<>(all);
    for (Connection connection : connections) {
      int at = 0;
      while (at < changed.size()
          && changed.get(at).connection.cellIn(size) != connection.cellIn(size)) {
        at++;
      }
      int next =
          grid.isActive(connection.cellIn(size))
              ? (int) changed.stream().filter(Perforation::isActive).count() + 1
              : 0;
      Perforation old =
          at < changed.size()
              ? changed.remove(at)
              : new Perforation(connection, record, next, false, 0, false);
      changed.add(
          at,
          new Perforation(connection, record, old.completion, false, old.openings, false)
              .switched(open));
    }
    return switched(List.copyOf(changed), open, record);
  }

  /** WELOPEN, where it selects connections. */
  Perforations openedOrShut(DeckRecord record) {
    boolean open = record.word(2, "OPEN").equals("OPEN") || record.word(2).equals("AUTO");
    return switched(changed(byCellOrNumber(record), it -> it.switched(open)).all, open, record);
  }

  /** WPIMULT. */
  Perforations multiplied(DeckRecord record) {
    double factor = record.number(2, 1);
    return !areSelectedBy(record)
        ? new Perforations(all, factor, lastOpenedBy, lastShutBy)
        : changed(byCellOrNumber(record), it -> it.with(it.connection.times(factor)));
  }

  /** WELPI. */
  Perforations indexed() {
    return changed(
        it -> true,
        it -> new Perforation(it.connection, it.source, it.completion, it.open, it.openings, true));
  }

  /** Once a simulator has found the factor that WELPI calls for. */
  Perforations scaled(double factor) {
    return changed(Perforation::indexed, it -> it.with(it.connection.times(factor)));
  }

  /** COMPLUMP. */
  Perforations lumped(DeckRecord record) {
    int number = record.integer(6);
    if (number < 1) {
      throw record.invalid(6, "a completion's number, from 1 on");
    }
    return changed(byLayers(record).and(Perforation::isActive), it -> it.numbered(number));
  }

  /** CSKIN. */
  Perforations withSkin(DeckRecord record, Grid grid) {
    double skin = record.number(6, 0);
    return changed(byLayers(record), it -> it.with(it.connection.withSkin(skin, record, grid)));
  }

  /** Once a report step has had all its keywords. */
  Perforations settled() {
    return wellMultiplier == 1
        ? this
        : new Perforations(all, 1, lastOpenedBy, lastShutBy)
            .changed(it -> true, it -> it.with(it.connection.times(wellMultiplier)));
  }

  private Perforations switched(List<Perforation> others, boolean open, DeckRecord cause) {
    return new Perforations(
        others, wellMultiplier, open ? cause : lastOpenedBy, open ? lastShutBy : cause);
  }

  private Perforations changed(Predicate<Perforation> selected, UnaryOperator<Perforation> change) {
    return new Perforations(
        all.stream().map(it -> selected.test(it) ? change.apply(it) : it).toList(),
        wellMultiplier,
        lastOpenedBy,
        lastShutBy);
  }

  private static Predicate<Perforation> byCellOrNumber(DeckRecord record) {
    return between(record, 3, 3, it -> it.connection.i())
        .and(between(record, 4, 4, it -> it.connection.j()))
        .and(between(record, 5, 5, it -> it.connection.k()))
        .and(between(record, 6, 7, Perforation::completion));
  }

  private static Predicate<Perforation> byLayers(DeckRecord record) {
    return between(record, 2, 2, it -> it.connection.i())
        .and(between(record, 3, 3, it -> it.connection.j()))
        .and(between(record, 4, 5, it -> it.connection.k()));
  }

  /** Those with an index between two items, each of which is no limit unless it is positive. */
  private static Predicate<Perforation> between(
      DeckRecord record, int lowItem, int highItem, ToIntFunction<Perforation> index) {
    int low = record.integer(lowItem, 0);
    int high = record.integer(highItem, 0);
    return it -> index.applyAsInt(it) >= low && (high <= 0 || index.applyAsInt(it) <= high);
  }
}
