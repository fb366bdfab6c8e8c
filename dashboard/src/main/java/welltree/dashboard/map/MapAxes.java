package welltree.dashboard.map;

import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.select.Position;
import welltree.engine.units.Units;

/**
 * Where a grid lies on the map. Positions are in metres.
 *
 * @param xAxis the direction of the grid's x axis, of length 1; {@code yAxis} likewise
 */
record MapAxes(Position origin, Position xAxis, Position yAxis) {
  static final MapAxes OF_THE_GRID =
      new MapAxes(new Position(0, 0), new Position(1, 0), new Position(0, 1));

  /** Empty unless the deck has a MAPAXES that spans a plane. Some programs export six zeros. */
  static Optional<MapAxes> of(Deck deck) {
    return deck.last("MAPAXES")
        .map(keyword -> from(keyword.record(), unit(deck)))
        .filter(MapAxes::spansAPlane);
  }

  Position toMap(Position inGrid) {
    return new Position(
        origin.x() + inGrid.x() * xAxis.x() + inGrid.y() * yAxis.x(),
        origin.y() + inGrid.x() * xAxis.y() + inGrid.y() * yAxis.y());
  }

  /** The items are a point on the y axis, the origin, and a point on the x axis. */
  private static MapAxes from(DeckRecord items, double unit) {
    return new MapAxes(
        new Position(unit * items.number(3, 0), unit * items.number(4, 0)),
        directionTo(items, 5),
        directionTo(items, 1));
  }

  private static Position directionTo(DeckRecord items, int item) {
    double dx = items.number(item, 0) - items.number(3, 0);
    double dy = items.number(item + 1, 0) - items.number(4, 0);
    return new Position(dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy));
  }

  private static double unit(Deck deck) {
    String name = deck.last("MAPUNITS").map(units -> units.record().word(1, "METRES")).orElse("");
    return switch (name.strip()) {
      case "METRES" -> 1;
      case "FEET" -> Units.FOOT;
      case "CM" -> 0.01;
      default -> deck.units().length();
    };
  }

  private boolean spansAPlane() {
    return Math.abs(xAxis.x() * yAxis.y() - xAxis.y() * yAxis.x()) > 1e-6;
  }
}
