package welltree.builtin.keywords;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.builtin.fluid.Phases;
import welltree.builtin.saturation.SaturationRegion;
import welltree.builtin.saturation.ThreePhaseModel;
import welltree.builtin.table.Curve;

/** SWOF and SGOF; or SWFN, SGFN and SOF3 or SOF2; and STONE1 or STONE2. */
final class RelativePermeabilityKeywords {
  /** A relative permeability up to TOLCRIT counts as none. This is its default. */
  private static final double TOLCRIT = 1e-6;

  private final Deck deck;
  private final Phases phases;
  private final double tolerance;

  RelativePermeabilityKeywords(Deck deck, Phases phases) {
    this.deck = deck;
    this.phases = phases;
    tolerance =
        deck.last("TOLCRIT").map(keyword -> keyword.record().number(1, TOLCRIT)).orElse(TOLCRIT);
  }

  ThreePhaseModel model() {
    if (!phases.oil() || !phases.gas() || !phases.water()) {
      return ThreePhaseModel.SEGREGATED;
    } else if (deck.has("STONE2") || deck.has("STONE")) {
      for (Keyword other : deck.all("STONE1")) {
        throw other.error("the deck asks for Stone's second model too. Remove one of the two.");
      }
      return ThreePhaseModel.STONE2;
    }
    return deck.has("STONE1") ? ThreePhaseModel.STONE1 : ThreePhaseModel.SEGREGATED;
  }

  /** One for each saturation region. */
  List<SaturationRegion> regions() {
    if (!phases.oil()) {
      return regions(this::gasWater, "SWFN", "SGFN");
    } else if (!phases.water()) {
      return deck.has("SGOF")
          ? regions(this::gasOilByPair, "SGOF")
          : regions(this::gasOilByPhase, "SGFN", "SOF2");
    } else if (deck.has("SWFN")) {
      return phases.gas()
          ? regions(this::byPhase, "SWFN", "SGFN", "SOF3")
          : regions(this::byPhase, "SWFN", "SOF2");
    }
    return phases.gas() ? regions(this::byPair, "SWOF", "SGOF") : regions(this::byPair, "SWOF");
  }

  private List<SaturationRegion> regions(IntFunction<SaturationRegion> reader, String... keywords) {
    int count =
        Stream.of(keywords)
            .mapToInt(name -> KeywordTable.regions(deck, name).size())
            .min()
            .orElse(0);
    return IntStream.range(0, count).mapToObj(reader).toList();
  }

  private SaturationRegion byPair(int region) {
    KeywordTable water = table("SWOF", region, 4);
    if (!phases.gas()) {
      return withoutGas(
          permeability(water, 2, 1), permeability(water, 3, -1), capillary(water, 4, -1));
    }
    KeywordTable gas = table("SGOF", region, 4);
    return new SaturationRegion(
        permeability(water, 2, 1),
        permeability(water, 3, -1),
        capillary(water, 4, -1),
        permeability(gas, 2, 1),
        permeability(gas, 3, -1),
        capillary(gas, 4, 1));
  }

  private SaturationRegion byPhase(int region) {
    KeywordTable water = table("SWFN", region, 3);
    Curve krw = permeability(water, 2, 1);
    if (!phases.gas()) {
      return withoutGas(krw, displaced(table("SOF2", region, 2), 2, 1), capillary(water, 3, -1));
    }
    KeywordTable gas = table("SGFN", region, 3);
    KeywordTable oil = table("SOF3", region, 3);
    return new SaturationRegion(
        krw,
        displaced(oil, 2, 1),
        capillary(water, 3, -1),
        permeability(gas, 2, 1),
        displaced(oil, 3, 1 - krw.firstX()),
        capillary(gas, 3, 1));
  }

  private SaturationRegion gasWater(int region) {
    KeywordTable water = table("SWFN", region, 3);
    KeywordTable gas = table("SGFN", region, 3);
    gas.requireBetween(3, 0, 0, "without oil, the capillary pressure belongs in SWFN");
    return new SaturationRegion(
        permeability(water, 2, 1),
        Curve.ZERO,
        capillary(water, 3, -1),
        permeability(gas, 2, 1),
        Curve.ZERO,
        Curve.ZERO);
  }

  private SaturationRegion gasOilByPair(int region) {
    KeywordTable gas = table("SGOF", region, 4);
    return withoutWater(permeability(gas, 2, 1), permeability(gas, 3, -1), capillary(gas, 4, 1));
  }

  private SaturationRegion gasOilByPhase(int region) {
    KeywordTable gas = table("SGFN", region, 3);
    return withoutWater(
        permeability(gas, 2, 1), displaced(table("SOF2", region, 2), 2, 1), capillary(gas, 3, 1));
  }

  private static SaturationRegion withoutWater(Curve krg, Curve krog, Curve pcgo) {
    return new SaturationRegion(
        Curve.ZERO, Curve.constant(krog.firstY()), Curve.ZERO, krg, krog, pcgo);
  }

  private static SaturationRegion withoutGas(Curve krw, Curve krow, Curve pcow) {
    return new SaturationRegion(krw, krow, pcow, Curve.ZERO, Curve.ZERO, Curve.ZERO);
  }

  private KeywordTable table(String keyword, int region, int width) {
    return new KeywordTable(KeywordTable.regions(deck, keyword).get(region), width);
  }

  private Curve permeability(KeywordTable table, int column, int direction) {
    return Curve.clamped(table.column(1, 1), trimmed(table, column, direction));
  }

  /** Oil's curve along the saturation of the phase that shares {@code room} with it. */
  private Curve displaced(KeywordTable table, int column, double room) {
    double[] others = Arrays.stream(table.column(1, 1)).map(so -> room - so).toArray();
    return Curve.clamped(reversed(others), reversed(trimmed(table, column, 1)));
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(at -> values[values.length - 1 - at])
        .toArray();
  }

  private double[] trimmed(KeywordTable table, int column, int direction) {
    table.requireRelativePermeability(column, direction);
    return Arrays.stream(table.column(column, 1)).map(kr -> kr > tolerance ? kr : 0).toArray();
  }

  private Curve capillary(KeywordTable table, int column, int direction) {
    table.requireMonotonic(column, direction, "the capillary pressure");
    double[] pressure = table.column(column, deck.units().pressure());
    return Arrays.stream(pressure).allMatch(value -> value == 0)
        ? Curve.ZERO
        : Curve.clamped(table.column(1, 1), pressure);
  }
}
