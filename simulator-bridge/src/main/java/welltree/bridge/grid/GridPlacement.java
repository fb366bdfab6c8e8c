package welltree.bridge.grid;

import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.arrays.NamedArray;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.engine.geometry.MapAxes;
import welltree.engine.units.Units;

/** What a deck, or a grid file that it reads, says of the grid's unit and its place on the map. */
final class GridPlacement {
  private final Deck deck;
  private String gridUnit = "";
  private String mapUnit;
  private double[] axes;

  /** GRIDUNIT may say that the coordinates are the map's already. */
  private boolean onMap;

  GridPlacement(Deck deck) {
    this.deck = deck;
    mapUnit = deck.last("MAPUNITS").map(GridPlacement::unitOf).orElse("");
    axes =
        deck.last("MAPAXES")
            .map(
                given ->
                    IntStream.rangeClosed(1, 6)
                        .mapToDouble(item -> given.record().number(item, 0))
                        .toArray())
            .orElse(new double[0]);
  }

  /** The unit that GRIDUNIT or MAPUNITS names. */
  static String unitOf(Keyword keyword) {
    String unit = keyword.record().word(1, "METRES");
    if (!unit.matches("METRES|METERS|FEET|CM|")) {
      throw keyword.record().invalid(1, "METRES, FEET or CM");
    }
    return unit;
  }

  void acceptGridUnit(List<String> items) {
    gridUnit = items.get(0);
    onMap = items.size() > 1 && items.get(1).strip().equals("MAP");
  }

  /** Whether an array of a file is about the placement. The deck's own keywords go before it. */
  boolean accept(NamedArray array) {
    boolean hasText = !array.texts().isEmpty();
    if (array.name().equals("GRIDUNIT") && hasText) {
      acceptGridUnit(array.texts());
    } else if (array.name().equals("MAPUNITS") && hasText) {
      mapUnit = deck.has("MAPUNITS") ? mapUnit : array.texts().get(0);
    } else if (array.name().equals("MAPAXES")) {
      axes = deck.has("MAPAXES") ? axes : array.numbers();
    } else {
      return false;
    }
    return true;
  }

  /** In metres. */
  double gridUnit() {
    return metres(gridUnit);
  }

  /** In metres. Without MAPUNITS or MAPAXES, the map is the grid's own. */
  double mapUnit() {
    return onMap || (axes.length != 6 && mapUnit.isBlank()) ? gridUnit() : metres(mapUnit);
  }

  MapAxes axes() {
    return onMap || axes.length != 6
        ? MapAxes.OF_THE_GRID
        : MapAxes.of(axes, metres(mapUnit)).orElse(MapAxes.OF_THE_GRID);
  }

  private double metres(String unit) {
    return switch (unit.strip()) {
      case "METRES", "METERS" -> 1;
      case "FEET" -> Units.FOOT;
      case "CM" -> 0.01;
      default -> deck.units().length();
    };
  }
}
