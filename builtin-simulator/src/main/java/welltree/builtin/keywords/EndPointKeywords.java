package welltree.builtin.keywords;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fluid.Phases;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.saturation.CellCurves;
import welltree.builtin.saturation.EndPoints;
import welltree.builtin.saturation.SaturationRegion;

/**
 * ENDSCALE, SCALECRS, and the arrays that scale each cell's curves: those of drainage, or with an I
 * before their names those of imbibition.
 */
final class EndPointKeywords {
  static final List<String> ARRAYS =
      List.of(
          "SWL SWCR SWU SGL SGCR SGU SOWCR SOGCR KRW KRO KRG KRWR KRORW KRORG KRGR PCW PCG SWATINIT"
              .split(" "));

  /** The arrays that give a relative permeability's value at two saturations. */
  private record Heights(int curve, String residual, String largest) {}

  private static final List<Heights> HEIGHTS =
      List.of(
          new Heights(CellCurves.KRW, "KRWR", "KRW"),
          new Heights(CellCurves.KROW, "KRORW", "KRO"),
          new Heights(CellCurves.KRG, "KRGR", "KRG"),
          new Heights(CellCurves.KROG, "KRORG", "KRO"));

  /** A saturation may pass 0 or 1 by the rounding of a file in single precision. */
  private static final double SLACK = 1e-6;

  private final Deck deck;
  private final ActiveCells cells;
  private final Phases phases;
  private final CellCurves curves;
  private final String prefix;
  private final Map<String, double[]> arrays = new HashMap<>();
  private final Map<SaturationRegion, EndPoints> ofTables = new HashMap<>();

  /** Reads the arrays whose names begin with {@code prefix}, and scales the curves to them. */
  EndPointKeywords(
      Reservoir reservoir, ActiveCells cells, Phases phases, CellCurves curves, String prefix) {
    this.deck = reservoir.deck();
    this.cells = cells;
    this.phases = phases;
    this.curves = curves;
    this.prefix = prefix;
    for (String name : ARRAYS) {
      reservoir.grid().properties().values(prefix + name).ifPresent(it -> arrays.put(name, it));
    }
    boolean threePoints = deck.last("SCALECRS").filter(it -> it.record().isYes(1)).isPresent();
    Optional<DeckRecord> directional =
        deck.last("ENDSCALE").map(Keyword::record).filter(EndPointKeywords::isDirectional);
    if (arrays.isEmpty()) {
      return;
    } else if (directional.isPresent()) {
      throw directional
          .get()
          .error(SupportedKeywords.notModelled("end points that depend on the direction"));
    }
    requireModelled(
        prefix + ARRAYS.stream().filter(arrays::containsKey).findFirst().orElseThrow(), reservoir);
    for (int cell = 0; cell < cells.count(); cell++) {
      scale(cell, threePoints);
    }
  }

  private static boolean isDirectional(DeckRecord record) {
    boolean reversible = record.word(2, "REVERS").startsWith("REVER");
    return !record.word(1, "NODIR").equals("NODIR") || !reversible;
  }

  private void requireModelled(String array, Reservoir reservoir) {
    Map<String, Keyword> names = reservoir.grid().properties().names();
    Keyword first = requireNonNull(names.get(array));
    // As in Flow, SWATINIT turns scaling on by itself.
    if (!deck.has("ENDSCALE") && !names.containsKey("SWATINIT")) {
      throw first.error(array + " needs ENDSCALE in RUNSPEC. Add it.");
    } else if (!phases.oil()) {
      throw first.error(SupportedKeywords.notModelled(array + " in a deck without oil"));
    }
  }

  private void scale(int cell, boolean threePoints) {
    EndPoints own = of(cell);
    EndPoints tables = ofTables(cell);
    curves.scaleSaturations(cell, own, tables, threePoints);
    for (Heights heights : HEIGHTS) {
      double largest = height(heights.largest, cell);
      if (arrays.containsKey(heights.residual)) {
        curves.scaleByThreePoints(
            cell, heights.curve, own, tables, height(heights.residual, cell), largest);
      } else {
        curves.scaleLargest(cell, heights.curve, largest);
      }
    }
    curves.scaleLargest(cell, CellCurves.PCOW, height("PCW", cell) * deck.units().pressure());
    curves.scaleLargest(cell, CellCurves.PCGO, height("PCG", cell) * deck.units().pressure());
  }

  CellCurves curves() {
    return curves;
  }

  /** A cell's end points: its tables', but for those that the deck gives. */
  EndPoints of(int cell) {
    EndPoints tables = ofTables(cell);
    return new EndPoints(
        phases.water() ? saturation("SWL", cell, tables.swl()) : 0,
        saturation("SWCR", cell, tables.swcr()),
        phases.water() ? saturation("SWU", cell, tables.swu()) : 0,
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
    return ofTables.computeIfAbsent(curves.region(cell), SaturationRegion::endPoints);
  }

  private double saturation(String name, int cell, double byDefault) {
    double value = given(name, cell);
    if (value < -SLACK || value > 1 + SLACK) {
      throw cells.error(prefix + name, cell, "is " + value, "Give a fraction from 0 to 1.");
    }
    return Double.isNaN(value) ? byDefault : value;
  }

  private double height(String name, int cell) {
    double value = given(name, cell);
    if (value < 0) {
      throw cells.error(prefix + name, cell, "is negative", "Give zero or more.");
    }
    return value;
  }

  private double given(String name, int cell) {
    double[] values = arrays.get(name);
    return values == null ? Double.NaN : values[cells.gridCell(cell)];
  }
}
