package welltree.bridge.wells;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Dimensions;
import welltree.engine.field.Column;
import welltree.engine.units.UnitSystem;

/** One well's connections, followed through a schedule. */
public final class Perforations {
  /** A connection as it is now, with the number by which COMPLUMP and WELOPEN know it. */
  public record Perforation(Connection connection, int completion, boolean open) {}

  private static final class State {
    Connection connection;
    int completion;
    boolean open;
    @Nullable Connection asFirstOpened;

    State(Connection connection, int completion) {
      this.connection = connection;
      this.completion = completion;
    }

    void multiply(double factor) {
      connection = connection.with(connection.skin(), connection.multiplier() * factor);
    }
  }

  private final Dimensions size;
  private final Map<Integer, State> byCell = new LinkedHashMap<>();

  /** Of a step's multipliers for the whole well only the last counts, when the step is taken. */
  private double wellMultiplier = 1;

  private @Nullable DeckRecord lastShutBy;

  public Perforations(Dimensions size) {
    this.size = size;
  }

  /** Whether a record of WELOPEN concerns connections, and not the well as a whole. */
  public static boolean areSelectedBy(DeckRecord record) {
    return !IntStream.rangeClosed(3, 7).allMatch(record::isDefault);
  }

  /** In the deck's order. */
  public List<Perforation> present() {
    return byCell.values().stream()
        .map(state -> new Perforation(state.connection, state.completion, state.open))
        .toList();
  }

  /** COMPDAT. */
  public void define(DeckRecord record, Column head, UnitSystem units) {
    int i = record.integer(2, 0) > 0 ? record.integer(2) : head.i();
    int j = record.integer(3, 0) > 0 ? record.integer(3) : head.j();
    int top = record.integer(4);
    int bottom = record.integer(5);
    if (!size.contains(i - 1, j - 1, top - 1) || !size.contains(i - 1, j - 1, bottom - 1)) {
      throw record.error(
          "the connection lies outside the grid of " + size + " cells. Correct its indices.");
    }
    for (int k = top; k <= bottom; k++) {
      Connection connection =
          new Connection(
              i,
              j,
              k,
              Objects.requireNonNullElse(
                  positive(record, 9, units.length()), Connection.DEFAULT_DIAMETER),
              record.number(11, 0),
              positive(record, 8, Connection.factorUnit(units)),
              positive(record, 10, Connection.khUnit(units)),
              positive(record, 14, units.length()),
              direction(record),
              record.integer(7, 0),
              record.number(12, 0),
              1);
      int completion = byCell.size() + 1;
      State state =
          byCell.computeIfAbsent(
              connection.cellIn(size), cell -> new State(connection, completion));
      state.connection = connection;
      state.open = !record.word(6, "OPEN").equals("SHUT");
      lastShutBy = state.open ? lastShutBy : record;
    }
  }

  /** WELOPEN, which concerns the well as a whole unless it selects connections. */
  public void openOrShut(DeckRecord record) {
    if (areSelectedBy(record)) {
      boolean open = record.word(2, "OPEN").matches("OPEN|AUTO");
      selected(record).forEach(state -> state.open = open);
      lastShutBy = open ? lastShutBy : record;
    }
  }

  /** WPIMULT. */
  public void multiply(DeckRecord record) {
    double factor = record.number(2, 1);
    if (IntStream.rangeClosed(3, 7).allMatch(item -> record.integer(item, -1) < 0)) {
      wellMultiplier = factor;
    } else {
      selected(record).forEach(state -> state.multiply(factor));
    }
  }

  /** COMPLUMP. */
  public void lump(DeckRecord record) {
    inLayers(record).forEach(state -> state.completion = record.integer(6));
  }

  /** CSKIN. */
  public void setSkin(DeckRecord record) {
    inLayers(record)
        .forEach(
            state ->
                state.connection =
                    state.connection.with(record.number(6, 0), state.connection.multiplier()));
  }

  /** Notes the connections that are open as time moves on. */
  public void settle() {
    for (State state : byCell.values()) {
      state.multiply(wellMultiplier);
      if (state.open && state.asFirstOpened == null) {
        state.asFirstOpened = state.connection;
      }
    }
    wellMultiplier = 1;
  }

  boolean wereOpened() {
    return byCell.values().stream().anyMatch(state -> state.asFirstOpened != null);
  }

  /** The record that left no connection open; null if one is. */
  @Nullable DeckRecord allShutBy() {
    return byCell.values().stream().anyMatch(state -> state.open) ? null : lastShutBy;
  }

  /** In the deck's order. A well that is completed but never opened has all of its connections. */
  List<Connection> everOpened() {
    List<Connection> opened =
        byCell.values().stream().flatMap(state -> Stream.ofNullable(state.asFirstOpened)).toList();
    return opened.isEmpty()
        ? byCell.values().stream().map(state -> state.connection).toList()
        : opened;
  }

  private Stream<State> selected(DeckRecord record) {
    return byCell.values().stream()
        .filter(
            state ->
                between(record, 3, 3, state.connection.i())
                    && between(record, 4, 4, state.connection.j()))
        .filter(
            state ->
                between(record, 5, 5, state.connection.k())
                    && between(record, 6, 7, state.completion));
  }

  private Stream<State> inLayers(DeckRecord record) {
    return byCell.values().stream()
        .filter(
            state ->
                between(record, 2, 2, state.connection.i())
                    && between(record, 3, 3, state.connection.j()))
        .filter(state -> between(record, 4, 5, state.connection.k()));
  }

  /** Whether a value lies between two items, each of which is no limit unless it is positive. */
  private static boolean between(DeckRecord record, int lowItem, int highItem, int value) {
    int high = record.integer(highItem, 0);
    return value >= record.integer(lowItem, 0) && (high <= 0 || value <= high);
  }

  private static @Nullable Double positive(DeckRecord record, int item, double unit) {
    return record.number(item, 0) > 0 ? record.number(item) * unit : null;
  }

  private static Connection.Direction direction(DeckRecord record) {
    String axis = record.word(13, "Z");
    if (!axis.matches("[XYZ]")) {
      throw record.invalid(13, "X, Y or Z");
    }
    return Connection.Direction.valueOf(axis);
  }
}
