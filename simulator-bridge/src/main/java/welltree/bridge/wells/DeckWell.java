package welltree.bridge.wells;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;

/**
 * A well as a deck has it.
 *
 * @param role what it first flows as; null if the deck never says
 * @param injectsGas whether it is an injector of something else than water
 * @param head as in WELSPECS
 * @param column where its first active connection lies
 * @param bore the layers of its connections and their first diameter
 * @param referenceDepth in metres; null for that of the first connection
 * @param connections each that the deck opens at some time, as first opened, in active cells or
 *     not, starting at the head
 * @param segments the keywords that describe its segments, if it has any
 * @param injectedWater by keyword, its first records on the temperature and salt of its water
 * @param connectionOrder as in COMPORD
 * @param specification its first record in WELSPECS
 */
public record DeckWell(
    String name,
    @Nullable Role role,
    boolean injectsGas,
    Column head,
    Column column,
    Bore bore,
    @Nullable Double referenceDepth,
    List<Connection> connections,
    List<Segments> segments,
    Map<String, DeckRecord> injectedWater,
    String connectionOrder,
    DeckRecord specification,
    Limits limits) {

  /** The records of a keyword such as WELSEGS that concern one well. */
  public record Segments(String keyword, List<DeckRecord> records) {}

  public DeckWell {
    connections = List.copyOf(connections);
    segments = List.copyOf(segments);
    injectedWater = Map.copyOf(injectedWater);
  }

  public boolean crossflow() {
    return !specification.word(10, "YES").startsWith("N");
  }

  public boolean deviated() {
    return connections.stream()
        .anyMatch(
            connection ->
                !connection.column().equals(column)
                    || connection.direction() != Connection.Direction.Z);
  }

  public boolean multiSegment() {
    return !segments.isEmpty();
  }

  public boolean movable() {
    return !deviated() && !multiSegment();
  }

  /** Whether a scenario leaves this well where and as the deck has it. */
  public boolean isKeptBy(ScheduledWell well) {
    return well.column().equals(column)
        && well.bore().layers().equals(bore.layers())
        && hasDiameterOf(well.bore());
  }

  /** Whether a diameter is this well's, but for the rounding of a change of units. */
  public boolean hasDiameterOf(Bore other) {
    return Math.abs(other.diameter() - bore.diameter()) <= 1e-9 * bore.diameter();
  }
}
