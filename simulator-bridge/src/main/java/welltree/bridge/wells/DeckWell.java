package welltree.bridge.wells;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.ScheduledWell;

/**
 * A well as a deck has it.
 *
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
 * @param trajectory from which a simulator finds connections
 * @param periods how the deck runs it, from its definition on
 */
public record DeckWell(
    String name,
    Column head,
    Column column,
    Bore bore,
    @Nullable Double referenceDepth,
    List<Connection> connections,
    List<Segments> segments,
    Map<String, DeckRecord> injectedWater,
    String connectionOrder,
    DeckRecord specification,
    DeckTrajectory trajectory,
    List<WellPeriod> periods) {

  /** Of a cell: from its centre to just short of its face. */
  private static final double NEARLY_HALF = 0.49;

  /** The records of a keyword such as WELSEGS that concern one well. */
  public record Segments(String keyword, List<DeckRecord> records) {
    boolean isTrajectory() {
      return keyword.endsWith("TRAJ");
    }
  }

  public DeckWell {
    connections = List.copyOf(connections);
    segments = List.copyOf(segments);
    injectedWater = Map.copyOf(injectedWater);
    periods = List.copyOf(periods);
  }

  /** How the deck runs it between two times, in seconds from its START or its restart. */
  public WellOperations between(double from, double to) {
    return new WellOperations(
        periods.stream().flatMap(period -> period.between(from, to).stream()).toList());
  }

  /**
   * The seconds from the deck's START until the deck opens it. If it never does, until it has a
   * control and a connection, or else a control, or else its definition.
   */
  public double readyAt() {
    Predicate<WellPeriod> controlled = period -> period.state().control() != null;
    return Stream.of(
            WellPeriod::flows,
            controlled.and(period -> period.state().perforations().anyOpen()),
            controlled,
            period -> true)
        .flatMap(ready -> periods.stream().filter(ready))
        .findFirst()
        .map(WellPeriod::start)
        .orElse(Double.POSITIVE_INFINITY);
  }

  public boolean hasTrajectory() {
    return !trajectory.records().isEmpty();
  }

  /** That of its first connection, whether COMPDAT or COMPTRAJ gives it. */
  public double skin() {
    return connections.stream().findFirst().map(Connection::skin).or(trajectory::skin).orElse(0.0);
  }

  public boolean deviated() {
    return hasTrajectory()
        || connections.stream()
            .anyMatch(
                connection ->
                    !connection.column().equals(column) || connection.direction() != Axis.Z);
  }

  /** Whether the deck gives a connection's factor or Kh, which hold in its own cell alone. */
  public boolean hasGivenFactors() {
    return connections.stream()
        .anyMatch(connection -> connection.factor() != null || connection.kh() != null);
  }

  public boolean multiSegment() {
    return !segments.isEmpty();
  }

  public boolean movable() {
    return !deviated() && !multiSegment();
  }

  /**
   * On the map, from where it enters its first active cell to where it leaves the one furthest from
   * that. Empty if it has no connection to an active cell.
   */
  public Optional<Line> section(Grid grid) {
    List<Connection> active =
        connections.stream().filter(open -> grid.isActive(open.cellIn(grid.dimensions()))).toList();
    if (active.isEmpty()) {
      return Optional.empty();
    }
    Function<Connection, Corners> cellOf = open -> grid.corners(open.cellIn(grid.dimensions()));
    Connection first = active.get(0);
    Vector heel = cellOf.apply(first).centre();
    Connection last =
        Collections.max(
            active, comparingDouble(open -> cellOf.apply(open).centre().minus(heel).length()));
    Vector toe = cellOf.apply(last).centre();
    Function<Connection, Vector> onwards =
        open -> {
          Vector span = open.direction().span(cellOf.apply(open));
          return span.times(span.dot(toe.minus(heel)) < 0 ? -NEARLY_HALF : NEARLY_HALF);
        };
    return Optional.of(
        new Line(
            grid.mapAxes().toMap(heel.minus(onwards.apply(first))),
            grid.mapAxes().toMap(toe.plus(onwards.apply(last)))));
  }

  /** Whether a scenario leaves this well where and as the deck has it. */
  public boolean isKeptBy(ScheduledWell well) {
    return well.asInDeck()
        || (well.section() == null
            && well.column().equals(column)
            && well.bore().layers().equals(bore.layers())
            && hasDiameterOf(well.bore()));
  }

  /** Whether a diameter is this well's, but for the rounding of a change of units. */
  public boolean hasDiameterOf(Bore other) {
    return Math.abs(other.diameter() - bore.diameter()) <= 1e-9 * bore.diameter();
  }
}
