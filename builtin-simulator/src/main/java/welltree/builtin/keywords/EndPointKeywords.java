package welltree.builtin.keywords;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fluid.Phases;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.saturation.EndPoints;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationRegion;

/** ENDSCALE, SCALECRS, and the arrays that scale each cell's saturation functions. */
final class EndPointKeywords {
  static final List<String> ARRAYS =
      List.of("SWL SWCR SWU SGL SGCR SGU SOWCR SOGCR KRW KRO KRG PCW PCG SWATINIT".split(" "));

  /** A saturation may pass 0 or 1 by the rounding of a file in single precision. */
  private static final double SLACK = 1e-6;

  private final Deck deck;
  private final ActiveCells cells;
  private final Phases phases;
  private final SaturationFunctions functions;
  private final Map<String, double[]> arrays = new HashMap<>();
  private final Map<SaturationRegion, EndPoints> ofTables = new HashMap<>();

  EndPointKeywords(
      Reservoir reservoir, ActiveCells cells, Phases phases, SaturationFunctions functions) {
    this.deck = reservoir.deck();
    this.cells = cells;
    this.phases = phases;
    this.functions = functions;
    for (String name : ARRAYS) {
      reservoir.grid().properties().values(name).ifPresent(values -> arrays.put(name, values));
    }
    if (!arrays.isEmpty()) {
      requireModelled(
          ARRAYS.stream().filter(arrays::containsKey).findFirst().orElseThrow(), reservoir);
    }
  }

  private void requireModelled(String array, Reservoir reservoir) {
    Keyword first = Objects.requireNonNull(reservoir.grid().properties().names().get(array));
    // As in Flow, SWATINIT turns scaling on by itself.
    if (!deck.has("ENDSCALE") && !arrays.containsKey("SWATINIT")) {
      throw first.error(array + " needs ENDSCALE in RUNSPEC. Add it.");
    } else if (!phases.oil()) {
      throw first.error(SupportedKeywords.notModelled(array + " in a deck without oil"));
    }
    for (Keyword keyword : deck.all("ENDSCALE")) {
      DeckRecord record = keyword.record();
      if (!record.word(1, "NODIR").equals("NODIR")
          || !record.word(2, "REVERS").startsWith("REVER")) {
        throw keyword.error(
            SupportedKeywords.notModelled("end points that depend on the direction"));
      }
    }
  }

  /** Scales the saturation functions of every cell. */
  void scale() {
    if (arrays.isEmpty()) {
      return;
    }
    boolean threePoints =
        deck.last("SCALECRS")
            .map(keyword -> keyword.record().word(1, "NO").startsWith("Y"))
            .orElse(false);
    double pressure = deck.units().pressure();
    for (int cell = 0; cell < cells.count(); cell++) {
      functions.scaleSaturations(cell, of(cell), ofTables(cell), threePoints);
      functions.scaleValues(
          cell,
          largest("KRW", cell),
          largest("KRO", cell),
          largest("KRG", cell),
          largest("PCW", cell) * pressure,
          largest("PCG", cell) * pressure);
    }
  }

  /** A cell's end points: its tables', but for those that the deck gives. */
  EndPoints of(int cell) {
    EndPoints tables = ofTables(cell);
    return new EndPoints(
        saturation("SWL", cell, tables.swl()),
        saturation("SWCR", cell, tables.swcr()),
        saturation("SWU", cell, tables.swu()),
        phases.gas() ? saturation("SGL", cell, tables.sgl()) : 0,
        saturation("SGCR", cell, tables.sgcr()),
        saturation("SGU", cell, tables.sgu()),
        saturation("SOWCR", cell, tables.sowcr()),
        saturation("SOGCR", cell, tables.sogcr()));
  }

  /** A cell's SWATINIT, or NaN. */
  double givenWater(int cell) {
    return saturation("SWATINIT", cell, Double.NaN);
  }

  private EndPoints ofTables(int cell) {
    return ofTables.computeIfAbsent(functions.region(cell), SaturationRegion::endPoints);
  }

  private double saturation(String name, int cell, double byDefault) {
    double value = given(name, cell);
    if (value < -SLACK || value > 1 + SLACK) {
      throw cells.error(name, cell, "is " + value, "Give a fraction from 0 to 1.");
    }
    return Double.isNaN(value) ? byDefault : value;
  }

  private double largest(String name, int cell) {
    double value = given(name, cell);
    if (value < 0) {
      throw cells.error(name, cell, "is negative", "Give zero or more.");
    }
    return value;
  }

  private double given(String name, int cell) {
    double[] values = arrays.get(name);
    return values == null ? Double.NaN : values[cells.gridCell(cell)];
  }
}
